// The kernel of the contraction hierarchy, solver-as/roads. The host allocates and frees its memory.
import build, { type Calls } from '#kernels/roads';
import { instantiate } from './instantiate.ts';

type Address = number;

export type RoadsKernel = Calls;

export function startRoadsKernel(): Promise<RoadsKernel> {
  return instantiate(build);
}

/** Valid until the kernel next allocates. */
export function wordsAt(kernel: RoadsKernel, { address, length }: { address: Address; length: number }): Int32Array {
  return new Int32Array(kernel.memory.buffer, address, length);
}

export function copyIn(kernel: RoadsKernel, words: ArrayLike<number>): Address {
  const address = kernel.allocate(4 * words.length);
  wordsAt(kernel, { address, length: words.length }).set(words);
  return address;
}

/** A selection begins with its length in bytes and its number of nodes; see solver-as/roads/selection.ts. */
export function copySelection(kernel: RoadsKernel, selection: Address): Int32Array {
  const [bytes] = wordsAt(kernel, { address: selection, length: 1 });
  return wordsAt(kernel, { address: selection, length: bytes / 4 }).slice();
}

/** For a kernel that holds no hierarchy of its own. */
export function adoptSelection(kernel: RoadsKernel, copy: Int32Array): Address {
  kernel.openQueue(copy[1]);
  return copyIn(kernel, copy);
}

/** Frees what `work` allocates, also when it is aborted. */
export async function withScratch<Result>(kernel: RoadsKernel, work: () => Promise<Result>): Promise<Result> {
  const mark = kernel.mark();
  try {
    return await work();
  } finally {
    kernel.release(mark);
  }
}
