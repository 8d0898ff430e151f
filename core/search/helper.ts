import type { Routing } from '../kernel/routing.ts';
import type { KernelOptions, Relaxation, SearchKernel } from '../kernel/search.ts';
import { type Epoch, runEpoch } from './epoch.ts';
import { startKernel } from './kernel.ts';
import type { Part } from './part.ts';
import { isStrained } from './penalties.ts';

/** One epoch of work for one worker. */
export interface Task {
  /** `null` goes on from where the last task ended. */
  routing: Routing | null;
  relaxation: Relaxation;
  epoch: Epoch;
}

export interface TaskResult {
  current: Routing;
  best: Routing | null;
  relaxation: Relaxation;
  /** The current plan has an overload or warp. */
  isStrained: boolean;
  iterations: number;
}

/** A search kernel on another thread. */
export interface SearchHelper {
  load(part: Part, options: KernelOptions): Promise<void>;
  work(task: Task): Promise<TaskResult>;
  /** Frees its copy of the matrix. */
  unload(): Promise<void>;
}

export function runTask(kernel: SearchKernel, { routing, relaxation, epoch }: Task): TaskResult {
  kernel.relax(relaxation);
  if (routing) kernel.read(routing);
  const iterations = runEpoch(kernel, epoch);
  return {
    current: kernel.current(),
    best: kernel.best(),
    relaxation: kernel.relaxation(),
    isStrained: isStrained(kernel),
    iterations,
  };
}

export function createSearchHelper(): SearchHelper {
  // Calls arrive in order, but a load from a search that was stopped may still be under way.
  let loading: Promise<SearchKernel> | null = null;
  return {
    async load(part, options) {
      loading = startKernel(part, options);
      await loading;
    },
    async work(task) {
      if (!loading) throw new Error('The search helper was given work before a problem.');
      return runTask(await loading, task);
    },
    async unload() {
      loading = null;
    },
  };
}
