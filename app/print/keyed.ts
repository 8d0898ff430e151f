/** Stops and lines of directions have no identity but their place in a list that never changes. */
export function keyed<Item>(items: Item[]): [key: number, item: Item][] {
  return [...items.entries()];
}
