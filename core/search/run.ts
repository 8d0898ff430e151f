// One search from end to end: a first plan, the phases that improve it, and a last look.

import type { KernelOptions } from '../kernel/search.ts';
import { runEpoch } from './epoch.ts';
import type { SearchHelper } from './helper.ts';
import { startKernel } from './kernel.ts';
import { runPhases } from './phases.ts';
import { scopeOf } from './scope.ts';
import { Search } from './search.ts';
import { isSmall } from './sizes.ts';
import { now } from './time.ts';
import type { SearchListeners, SearchRequest, SearchResult } from './types.ts';
import { Workers } from './workers.ts';

export interface SearchOptions extends SearchListeners {
  helpers?: SearchHelper[];
  /** Another build of the kernel, such as the one with assertions. */
  kernelBuild?: KernelOptions['build'];
}

const NEGLIGIBLE_EXCESS_FACTOR = 0.001;
const ITERATIONS_BEFORE_GIVING_UP = 2000;
/** A small problem gets this many iterations even if starting the kernel took all its time. */
const LEAST_ITERATIONS_WHEN_SMALL = 500;
const FILL_BATCH = 8;
const SECONDS_BETWEEN_PAUSES = 0.04;
/** The last look may run so long past the budget. */
const LAST_LOOK_GRACE_SECONDS = 0.1;

/** Inserts what is left out, greedily. The first plan is always finished, however short the time. */
async function fill(search: Search, lastLook: boolean): Promise<void> {
  const { calls } = search.kernel;
  const { began, seconds } = search.budget;
  const deadline = lastLook ? Math.max(now(), began + seconds) + LAST_LOOK_GRACE_SECONDS : Infinity;
  calls.beginFill();
  for (let paused = now(); calls.fill({ orders: FILL_BATCH, lastLook }) > 0 && !search.stopped && now() < deadline; ) {
    if (now() - paused < SECONDS_BETWEEN_PAUSES) continue;
    await search.pause();
    paused = now();
  }
  search.noteBest();
}

/** Inserts left-out orders until none fits into the plan as it stands. */
async function takeLastLook(search: Search): Promise<void> {
  for (let before = null; search.incumbent !== before && search.ordersMissing > 0 && !search.stopped; ) {
    before = search.incumbent;
    search.resume();
    await fill(search, true);
  }
}

/** With no order served, a few iterations tell whether there is any hope. */
function servesNone(search: Search): boolean {
  if (search.incumbent.measures.ordersOut < search.orderCount) return false;
  if (search.scope.part.instance.problem.goals.skipUnprofitable) return false;
  const epoch = { seconds: Infinity, iterations: ITERATIONS_BEFORE_GIVING_UP, firstTemperature: 1, lastTemperature: 1 };
  search.iterations += runEpoch(search.kernel, epoch);
  search.noteBest();
  return search.incumbent.measures.ordersOut === search.orderCount;
}

async function improve(search: Search, warm: boolean): Promise<void> {
  if (servesNone(search)) return;
  if (!isSmall(search.orderCount)) {
    const started = search.workers.start();
    // A search that is counted in iterations must not depend on when a thread happens to be ready.
    if (Number.isFinite(search.budget.iterations)) await started;
  }
  await runPhases(search, warm);
}

export async function runSearch(request: SearchRequest, options: SearchOptions = {}): Promise<SearchResult> {
  const began = now();
  const { seconds = Infinity, iterations = Infinity } = request;
  const scope = scopeOf(request.instance, request.start);
  const { vehicles, goals } = scope.part.instance.problem;
  const { orderCount } = scope;
  const leastIterations = isSmall(orderCount) && seconds > 0 ? LEAST_ITERATIONS_WHEN_SMALL : 0;
  const budget = { began, seconds, iterations, leastIterations };
  const overlookExcess = goals.excessTransitFactor <= NEGLIGIBLE_EXCESS_FACTOR && !isSmall(orderCount);
  const kernelOptions = { seed: request.seed, overlookExcess, build: options.kernelBuild };
  const workers = new Workers(options.helpers ?? [], scope.part, kernelOptions);
  const search = new Search(scope, await startKernel(scope.part, kernelOptions), workers, budget, options);
  try {
    const start = search.incumbent;
    const warm = search.ordersMissing < orderCount / 10;
    await fill(search, false);
    if (search.incumbent === start) search.announce();
    if (orderCount > 0 && vehicles.length > 0 && search.goesOnUntil(1)) await improve(search, warm);
    await takeLastLook(search);
  } finally {
    workers.stop();
  }
  const { routing, score } = search.incumbent;
  return { assignment: scope.toAssignment(routing), score, iterations: search.iterations, seconds: now() - began };
}
