// One search from end to end: a first plan, the course that improves it, and a last look.
import { followCourse } from './course.ts';
import { Crew } from './crew.ts';
import type { SearchHelper } from './helper.ts';
import { startKernel } from './kernel.ts';

import { scopeOf } from './scope.ts';
import { Search } from './search.ts';

import { runStint } from './stint.ts';
import { now } from './time.ts';
import type { SearchListeners, SearchRequest, SearchResult } from './types.ts';

export interface SearchOptions extends SearchListeners {
  helpers?: SearchHelper[];
  /** Another build of the kernel, such as the one with assertions. */
  kernelBase64?: string;
}

/** Below this many orders a second thread is not worth starting, and the least penalty is worth following. */
const SMALL_PROBLEM = 30;
const NEGLIGIBLE_EXCESS_FACTOR = 0.001;
const TRIALS_BEFORE_GIVING_UP = 2000;
/** Starting the kernel can take all of a short time, and a small problem then still gets so many trials. */
const LEAST_TRIALS_WHEN_SMALL = 500;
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
  for (let paused = now(); calls.fill(FILL_BATCH, lastLook) > 0 && !search.stopped && now() < deadline; ) {
    if (now() - paused < SECONDS_BETWEEN_PAUSES) continue;
    await search.pause();
    paused = now();
  }
  search.noteBest();
}

/** No order is left out that would fit into the plan as it stands. */
async function takeLastLook(search: Search): Promise<void> {
  for (let before = null; search.champion !== before && search.champion.measures.ordersOut > 0 && !search.stopped; ) {
    before = search.champion;
    search.resume();
    await fill(search, true);
  }
}

/** With no order served, a few trials tell whether there is any hope. */
function isHopeless(search: Search): boolean {
  if (search.champion.measures.ordersOut < search.orderCount) return false;
  if (search.scope.part.instance.problem.goals.skipUnprofitable) return false;
  const stint = { seconds: Infinity, trials: TRIALS_BEFORE_GIVING_UP, firstTemperature: 1, lastTemperature: 1 };
  search.trials += runStint(search.kernel, stint);
  search.noteBest();
  return search.champion.measures.ordersOut === search.orderCount;
}

async function improve(search: Search, warm: boolean): Promise<void> {
  if (isHopeless(search)) return;
  if (search.orderCount >= SMALL_PROBLEM) {
    const called = search.crew.call();
    // A search that is counted in trials must not depend on when a thread happens to be ready.
    if (Number.isFinite(search.budget.trials)) await called;
  }
  await followCourse(search, warm);
}

export async function runSearch(request: SearchRequest, options: SearchOptions = {}): Promise<SearchResult> {
  const began = now();
  const { seconds = Infinity, iterations: trials = Infinity } = request;
  const scope = scopeOf(request.instance, request.start);
  const { orders, vehicles, goals } = scope.part.instance.problem;
  const leastTrials = orders.length < SMALL_PROBLEM && seconds > 0 ? LEAST_TRIALS_WHEN_SMALL : 0;
  const budget = { began, seconds, trials, leastTrials };
  const overlookExcess = goals.excessTransitFactor <= NEGLIGIBLE_EXCESS_FACTOR && orders.length >= SMALL_PROBLEM;
  const kernelOptions = { seed: request.seed, overlookExcess, base64: options.kernelBase64 };
  const crew = new Crew(options.helpers ?? [], scope.part, kernelOptions);
  const search = new Search(scope, await startKernel(scope.part, kernelOptions), crew, budget, options);
  try {
    const start = search.champion;
    await fill(search, false);
    if (search.champion === start) search.announce();
    const warm = start.measures.ordersOut < orders.length / 10;
    if (orders.length > 0 && vehicles.length > 0 && search.goesOnUntil(1)) await improve(search, warm);
    await takeLastLook(search);
  } finally {
    crew.dismiss();
  }
  const { routing, score } = search.champion;
  return { assignment: scope.toAssignment(routing), score, iterations: search.trials, seconds: now() - began };
}
