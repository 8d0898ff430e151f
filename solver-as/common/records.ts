import { reserve } from './arrays';

/** Records that lie side by side. */
@unmanaged
export class Records<T> {
  static of<T>(length: i32): Records<T> {
    return changetype<Records<T>>(reserve(usize(length) * Records.stride<T>()));
  }

  @inline
  static stride<T>(): usize {
    return (offsetof<T>() + 7) & ~7;
  }

  @inline
  @operator('[]')
  get(index: i32): T {
    return changetype<T>(changetype<usize>(this) + usize(index) * Records.stride<T>());
  }
}
