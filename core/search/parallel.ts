// The two ways in which threads share one epoch of annealing.

import { join, type Routing } from '../kernel/routing.ts';
import { type Epoch, runEpoch, sliceOf } from './epoch.ts';
import { runTask, type TaskResult } from './helper.ts';
import { meanPenalties } from './penalties.ts';
import type { Search } from './search.ts';
import { split } from './split.ts';
import { yieldToEvents } from './time.ts';

export interface Threading {
  threads: number;
  /** Each thread has its own group of routes. Otherwise each has the whole plan. */
  inShares: boolean;
  /** The length of an epoch, in slices. */
  slices: number;
}

const FEWEST_ROUTES_A_SHARE = 4;
/** Where a worker is sent its legs with each task, it gets about this many nodes. */
const MOST_NODES_TO_SEND = 3500;
/** Sending legs is slow, so such a task is long. */
const SLICES_A_TASK_WITH_LEGS = 60;

export function chooseThreads({ workers, incumbent, scope }: Search): Threading {
  // Balancing ties every route to all the others.
  const groups = scope.part.instance.weights.balancing > 0 ? 1 : incumbent.measures.routesUsed / FEWEST_ROUTES_A_SHARE;
  const shares = Math.min(workers.size + 1, Math.floor(groups));
  if (shares > 1)
    return { threads: shares, inShares: true, slices: workers.holdsWholeProblem ? 1 : SLICES_A_TASK_WITH_LEGS };
  return { threads: workers.holdsWholeProblem ? workers.size + 1 : 1, inShares: false, slices: 1 };
}

/** Gives each helper its routing. The results come inside an object, so that awaiting this does not wait for them. */
export async function dispatch(
  { kernel, workers }: Search,
  routings: (Routing | null)[],
  epoch: Epoch,
): Promise<{ results: Promise<TaskResult[]> }> {
  const relaxation = kernel.relaxation();
  const results = Promise.all(routings.map((routing, worker) => workers.work(worker, { routing, relaxation, epoch })));
  // A failure is thrown where the results are awaited, which a search that is stopped may never do.
  results.catch(() => {});
  // The tasks must be on their way before this thread gets busy.
  if (routings.length > 0) await yieldToEvents();
  return { results };
}

/** This thread's part of a long epoch, in slices so that Stop is heard. */
async function workInSlices(search: Search, epoch: Epoch, slices: number, others: Promise<unknown>): Promise<number> {
  let othersAreBusy = !Number.isFinite(epoch.iterations);
  const note = (): void => {
    othersAreBusy = false;
  };
  others.then(note, note);
  let iterations = 0;
  // The helpers end late by the time that they took to load, and this thread need not stand idle meanwhile.
  for (let slice = 0; search.goesOnUntil(1) && (slice < slices || othersAreBusy); slice++) {
    iterations += runEpoch(search.kernel, sliceOf(epoch, Math.min(slice, slices - 1), slices));
    if (slices > 1) await search.pause();
    else break;
  }
  return iterations;
}

/** Each thread improves its own group of routes, and the groups are put together again. */
export async function annealInShares(search: Search, epoch: Epoch, threading: Threading, round: number): Promise<void> {
  const { kernel, workers, scope } = search;
  const fewestGroups = workers.holdsWholeProblem ? 0 : Math.ceil(scope.part.legs.nodes.length / MOST_NODES_TO_SEND);
  const groups = split(scope.part, kernel.current(), Math.max(threading.threads, fewestGroups), round);
  const given = groups.slice(0, threading.threads - 1);
  const { results } = await dispatch(search, given, epoch);
  kernel.read(join(groups.slice(given.length)));
  const iterations = await workInSlices(search, epoch, threading.slices, results);

  const own = { current: kernel.current(), best: kernel.best(), relaxation: kernel.relaxation(), iterations };
  const asGiven = given.map((routing) => ({ ...own, current: routing, best: routing, iterations: 0 }));
  const all = [own, ...(search.stopped && threading.slices > 1 ? asGiven : await results)];
  search.iterations += all.reduce((sum, task) => sum + task.iterations, 0);
  const bests = all.flatMap(({ best }) => best ?? []);
  if (bests.length === all.length) {
    kernel.read(join(bests));
    search.noteBest();
  }
  kernel.relax(meanPenalties(all.map(({ relaxation }) => relaxation)));
  kernel.read(join(all.map(({ current }) => current)));
}

/** Each thread improves the whole plan. At a restart all go on from the incumbent. */
export async function annealSideBySide(search: Search, epoch: Epoch, restart: boolean): Promise<void> {
  const { kernel, workers } = search;
  const routing = restart ? search.incumbent.routing : null;
  const { results } = await dispatch(search, new Array(workers.size).fill(routing), epoch);
  const own = runTask(kernel, { routing, relaxation: kernel.relaxation(), epoch });
  for (const { best, iterations } of [own, ...(await results)]) {
    search.iterations += iterations;
    if (!best) continue;
    kernel.read(best);
    search.noteBest();
  }
  kernel.read(own.current);
}
