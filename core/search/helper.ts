import { type KernelOptions, type SearchKernel, startKernel, type Terms } from './kernel.ts';
import type { Part } from './part.ts';
import type { Routing } from './routing.ts';
import { runStint, type Stint } from './stint.ts';

export interface Shift {
  /** `null` goes on from where the last shift ended. */
  routing: Routing | null;
  terms: Terms;
  stint: Stint;
}

export interface ShiftResult {
  present: Routing;
  best: Routing | null;
  terms: Terms;
  trials: number;
}

/** A search kernel on another thread. */
export interface SearchHelper {
  load(part: Part, options: KernelOptions): Promise<void>;
  work(shift: Shift): Promise<ShiftResult>;
  /** Frees its copy of the matrix. */
  unload(): Promise<void>;
}

export function workShift(kernel: SearchKernel, { routing, terms, stint }: Shift): ShiftResult {
  kernel.setTerms(terms);
  if (routing) kernel.read(routing);
  const trials = runStint(kernel, stint);
  return { present: kernel.present(), best: kernel.best(), terms: kernel.terms(), trials };
}

export function createSearchHelper(): SearchHelper {
  // Calls arrive in order, but a load from a search that was stopped may still be under way.
  let loading: Promise<SearchKernel> | null = null;
  return {
    async load(part, options) {
      loading = startKernel(part, options);
      await loading;
    },
    async work(shift) {
      if (!loading) throw new Error('The search helper was given work before a problem.');
      return workShift(await loading, shift);
    },
    async unload() {
      loading = null;
    },
  };
}
