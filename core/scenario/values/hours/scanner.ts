/** Takes a text apart from the left, passing over spaces. */
export class Scanner {
  constructor(public rest: string) {}

  /** Takes what the pattern matches, if the rest begins with it. The pattern must begin with `^`. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length).trimStart();
    return match;
  }

  /** Takes nothing if `read` gives `null`. */
  attempt<Value>(read: () => Value | null): Value | null {
    const before = this.rest;
    const value = read();
    if (value === null) this.rest = before;
    return value;
  }

  /** Items parted by commas or spaces. A comma before anything else is left. */
  list<Item>(read: () => Item | null): Item[] {
    const items: Item[] = [];
    for (;;) {
      const item = this.attempt(() => {
        if (items.length > 0) this.take(/^,/);
        return read();
      });
      if (item === null) return items;
      items.push(item);
    }
  }
}
