import base64 from '#kernels/roads';
import { instantiateKernel } from '../../kernel.ts';

type Address = number;

export type SeedLists = [lists: number, firstSeed: Address, seeds: Address];

/** See solver-as/roads/. */
export interface RoadsKernel {
  memory: WebAssembly.Memory;
  allocate(bytes: number): Address;
  mark(): Address;
  release(address: Address): void;
  beginOrder(
    junctions: number,
    segments: number,
    ends: Address,
    widths: Address,
    x: Address,
    y: Address,
    halves: Address,
  ): void;
  continueOrder(budget: number): number;
  beginLinks(nodes: number, rankOf: Address, nodeAt: Address, firstTurn: Address, turnHead: Address): void;
  continueLinks(budget: number): number;
  countLinks(): number;
  beginWeighing(metric: Address, turnCosts: Address): void;
  continueWeighing(budget: number): number;
  findPath(metric: Address, seeds: Address, departures: number, arrivals: number): number;
  pathNodes(): Address;
  selectTable(metric: Address, direction: number, ...originsAndTargets: [...SeedLists, ...SeedLists]): Address;
  singleRow(metric: Address, direction: number, seedCount: number, seeds: Address, ...targets: SeedLists): Address;
  openQueue(nodes: number): void;
  beginSweeps(selection: Address): Address;
  sweep(firstOrigin: number, count: number): void;
}

export function startKernel(): Promise<RoadsKernel> {
  return instantiateKernel<RoadsKernel>(base64);
}

/** Valid until the kernel next allocates. */
export function wordsAt(kernel: RoadsKernel, address: Address, length: number): Int32Array {
  return new Int32Array(kernel.memory.buffer, address >>> 0, length);
}

export function copyIn(kernel: RoadsKernel, words: ArrayLike<number>): Address {
  const address = kernel.allocate(4 * words.length);
  wordsAt(kernel, address, words.length).set(words);
  return address;
}

/** A selection begins with its length in bytes and its number of nodes; see solver-as/roads/selection.ts. */
export function copySelection(kernel: RoadsKernel, selection: Address): Int32Array {
  return wordsAt(kernel, selection, wordsAt(kernel, selection, 1)[0] / 4).slice();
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
