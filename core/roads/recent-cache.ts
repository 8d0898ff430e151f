/** Keeps the `capacity` entries that were last set, and at most as many older ones. */
export class RecentCache<Key, Value> {
  private recent = new Map<Key, Value>();
  private older = new Map<Key, Value>();

  constructor(public capacity: number) {}

  get(key: Key): Value | undefined {
    return this.recent.get(key) ?? this.older.get(key);
  }

  set(key: Key, value: Value): void {
    if (this.recent.size >= this.capacity && !this.recent.has(key))
      [this.older, this.recent] = [this.recent, new Map()];
    this.recent.set(key, value);
  }
}
