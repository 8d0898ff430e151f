/** A list as it crosses to another thread: a number stands for the item at that index of the list sent before. */
export type ListChanges<Item> = (Item | number)[];

/** Items are matched by identity, so none may be altered once it has been sent. */
export function listChanges<Item extends object>(before: Item[], after: Item[]): ListChanges<Item> {
  let indices: Map<Item, number> | undefined;
  return after.map((item, index) => {
    if (item === before[index]) return index;
    indices ??= new Map(before.map((known, at) => [known, at]));
    return indices.get(item) ?? item;
  });
}

export function withListChanges<Item extends object>(before: Item[], changes: ListChanges<Item>): Item[] {
  return changes.map((change) => (typeof change === 'number' ? before[change] : change));
}
