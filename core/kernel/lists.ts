// Copies lists of numbers into the memory of the scheduler or the search. Each function returns the address.
import type { Calls } from '#kernels/schedule';

type ListCalls = Pick<Calls, 'memory' | 'newDoubles' | 'newInts' | 'openInbox'>;

/** The kernel keeps it for good. */
export function doubles(calls: ListCalls, values: ArrayLike<number>): number {
  const address = calls.newDoubles(values.length);
  if (values.length > 0) new Float64Array(calls.memory.buffer, address, values.length).set(values);
  return address;
}

/** The kernel keeps it for good. */
export function ints(calls: ListCalls, values: ArrayLike<number>): number {
  const address = calls.newInts(values.length);
  if (values.length > 0) new Int32Array(calls.memory.buffer, address, values.length).set(values);
  return address;
}

/** Doubles that the next `post` overwrites. */
export function post(calls: ListCalls, values: ArrayLike<number>): number {
  const address = calls.openInbox(values.length);
  new Float64Array(calls.memory.buffer, address, values.length).set(values);
  return address;
}
