// Copies lists of numbers into the memory of the scheduler or the search. Each function returns the address.
import type { Calls } from '#kernels/schedule';

type ListCalls = Pick<Calls, 'memory' | 'newDoubles' | 'newInts' | 'openInbox'>;

const views = new WeakMap<WebAssembly.Memory, { doubles: Float64Array; ints: Int32Array }>();

/** A problem has thousands of short lists, and a view costs more than a copy. Growing the memory empties its views. */
function viewsOf({ memory }: ListCalls): { doubles: Float64Array; ints: Int32Array } {
  const known = views.get(memory);
  if (known?.ints.length) return known;
  const made = { doubles: new Float64Array(memory.buffer), ints: new Int32Array(memory.buffer) };
  views.set(memory, made);
  return made;
}

/** The kernel keeps it for good. */
export function doubles(calls: ListCalls, values: ArrayLike<number>): number {
  const address = calls.newDoubles(values.length);
  viewsOf(calls).doubles.set(values, address >>> 3);
  return address;
}

/** The kernel keeps it for good. */
export function ints(calls: ListCalls, values: ArrayLike<number>): number {
  const address = calls.newInts(values.length);
  viewsOf(calls).ints.set(values, address >>> 2);
  return address;
}

/** Doubles that the next `post` overwrites. */
export function post(calls: ListCalls, values: ArrayLike<number>): number {
  const address = calls.openInbox(values.length);
  viewsOf(calls).doubles.set(values, address >>> 3);
  return address;
}
