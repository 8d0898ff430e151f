// The course of a search: a first plan, a quick cooling, the squeezes, two longer coolings and a last look.
import { anneal } from './annealing.ts';
import { Crew } from './crew.ts';
import type { SearchHelper } from './helper.ts';
import { startKernel } from './kernel.ts';

import { scopeOf } from './scope.ts';
import { Search } from './search.ts';
import { shrinkFleet, squeezeLeftOutIn } from './squeezing.ts';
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
/** Shares of the budget, and first and last temperatures as multiples of the cost scale. */
const QUICK = { share: 0.02, temperatures: [0.15, 0.02] };
const MIDDLE = { share: 0.07, temperatures: [0.5, 0.04] };
const LONG = { temperatures: [2, 0.04], fromGivenPlan: [0.5, 0.04] };
const SQUEEZE_UNTIL = 0.3;
const SHRINK_UNTIL = 0.5;
/** The most that is spent on one route fewer. */
const SHRINK_PATIENCE = 0.25;
const LAST_LOOK_SHARE = 0.02;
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

/** What a typical step of the search gains or loses. Temperatures are multiples of it, so they need no units. */
function costScale({ champion, orderCount }: Search): number {
  const { legCost, drivingCostPerOrder, fixedCosts, ordersOut, objective } = champion.measures;
  const fixedCostPerOrder = fixedCosts / Math.max(1, orderCount - ordersOut);
  const costPerOrder = drivingCostPerOrder + Math.min(drivingCostPerOrder, fixedCostPerOrder);
  return Math.sqrt((legCost || drivingCostPerOrder) * costPerOrder) || objective * 1e-3 || 1;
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

/** While the plan is hot no better one is found, so short coolings come first and give something to stop with. */
async function improve(search: Search, warm: boolean): Promise<void> {
  if (isHopeless(search)) return;
  if (search.orderCount >= SMALL_PROBLEM) {
    const called = search.crew.call();
    // A search that is counted in trials must not depend on when a thread happens to be ready.
    if (Number.isFinite(search.budget.trials)) await called;
  }
  const cool = (until: number, [first, last]: number[], roams: boolean): Promise<void> => {
    const scale = costScale(search);
    return anneal(search, { until, firstTemperature: scale * first, lastTemperature: scale * last, roams });
  };
  await cool(search.done + QUICK.share, QUICK.temperatures, false);
  await squeezeLeftOutIn(search, costScale(search), SQUEEZE_UNTIL);
  await shrinkFleet(search, costScale(search), SHRINK_UNTIL, SHRINK_PATIENCE);
  await cool(search.done + MIDDLE.share, MIDDLE.temperatures, false);
  const until = search.champion.measures.ordersOut > 0 ? 1 - LAST_LOOK_SHARE : 1;
  await cool(until, warm ? LONG.fromGivenPlan : LONG.temperatures, true);
}

export async function runSearch(request: SearchRequest, options: SearchOptions = {}): Promise<SearchResult> {
  const budget = { began: now(), seconds: request.seconds ?? Infinity, trials: request.iterations ?? Infinity };
  const scope = scopeOf(request.instance, request.start);
  const { orders, vehicles, goals } = scope.part.instance.problem;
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
  return { assignment: scope.toAssignment(routing), score, iterations: search.trials, seconds: now() - budget.began };
}
