// Flat arrays without bounds or garbage. A value of these types is the address of element 0.

/**
 * Zeroed, and with room for a vector to be read or written at the last element. Nothing is ever freed, so the memory is
 * fresh, and what is never written to takes no room.
 */
export function reserve(bytes: usize): usize {
  return heap.alloc(bytes + 16);
}

@unmanaged
export class Flat<T> {
  static of<T>(length: i32): Flat<T> {
    return changetype<Flat<T>>(reserve(usize(length) * sizeof<T>()));
  }

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + (usize(index) << alignof<T>()));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + (usize(index) << alignof<T>()), value);
  }

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }

  /** The same memory, counted from `index`. */
  @inline
  from(index: i32): Flat<T> {
    return changetype<Flat<T>>(this.address(index));
  }
}

export type Ints = Flat<i32>;
export type Doubles = Flat<f64>;
