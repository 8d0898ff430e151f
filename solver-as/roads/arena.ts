// Memory is a stack: what lasts lies at the bottom, and each stage gives its scratch back.
import { Flat } from '../common/arrays';

const PAGE_BITS = 16;
const CACHE_LINE: usize = 64;

let top: usize = (__heap_base + CACHE_LINE) & ~(CACHE_LINE - 1);

export function mark(): usize {
  return top;
}

/** Frees all that was allocated from `address` on. */
export function release(address: usize): void {
  top = address;
}

/** Not zeroed. Blocks taken one after another adjoin, but for rounding up to a cache line. */
export function allocate(bytes: usize): usize {
  const address = top;
  const end = (u64(top) + u64(bytes) + CACHE_LINE - 1) & ~u64(CACHE_LINE - 1);
  const missingPages = i32(end >> PAGE_BITS) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(max(missingPages, 64)) < 0) abort('The streets do not fit in memory.');
  top = usize(end);
  return address;
}

export function take<T>(length: i32): Flat<T> {
  return changetype<Flat<T>>(allocate(usize(length) * sizeof<T>()));
}

export function takeZeroed<T>(length: i32): Flat<T> {
  const array = take<T>(length);
  memory.fill(array.address(0), 0, usize(length) * sizeof<T>());
  return array;
}
