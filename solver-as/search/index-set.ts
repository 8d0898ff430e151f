import { Flat, Ints, reserve } from '../common/arrays';

/** A set of small numbers that is cleared in constant time (Briggs and Torczon 1993). */
@unmanaged
export class IndexSet {
  size: i32;
  members: Ints;
  slots: Ints;

  static below(limit: i32): IndexSet {
    const set = changetype<IndexSet>(reserve(offsetof<IndexSet>()));
    set.members = Flat.of<i32>(limit);
    set.slots = Flat.of<i32>(limit);
    return set;
  }

  @inline
  at(index: i32): i32 {
    return this.members[index];
  }

  @inline
  has(value: i32): bool {
    const slot = this.slots[value];
    return (i32(slot < this.size) & i32(this.members[slot] === value)) !== 0;
  }

  /** It must not be there yet. */
  @inline
  add(value: i32): void {
    this.slots[value] = this.size;
    this.members[this.size++] = value;
  }

  @inline
  include(value: i32): void {
    if (!this.has(value)) this.add(value);
  }

  @inline
  remove(value: i32): void {
    if (this.has(value)) {
      const last = this.members[--this.size];
      this.members[this.slots[value]] = last;
      this.slots[last] = this.slots[value];
    }
  }

  @inline
  clear(): void {
    this.size = 0;
  }
}
