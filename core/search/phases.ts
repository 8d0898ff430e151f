// How the time is spent between the first plan and the last look: coolings, and the squeezes between them.

import type { Routing } from '../kernel/routing.ts';
import { anneal, type Cooling } from './annealing.ts';
import { exchangeRoutes, mayExchange } from './exchange.ts';
import { shrinkFleet, tightenFleet, vehiclesAreDear } from './fleet.ts';
import { mayAllFit, pressLatenessOut, workLeftOutIn } from './full-days.ts';
import type { Search } from './search.ts';

/** Shares of the budget, and first and last temperatures as multiples of the cost scale. */
const QUICK = { share: 0.02, first: 0.15, last: 0.02 };
const MIDDLE = { share: 0.07, first: 0.5, last: 0.04 };
/** Under rich rules, or with optional orders, good plans lie further apart, so the search starts hotter. */
const LONG = { first: 2, firstIfRich: 6, firstIfOptional: 4.5, firstFromGivenPlan: 0.5, last: 0.04 };
/** With several long coolings, the later ones start at `heat` times the hottest temperature. FINISH follows them. */
const REPEATED = { heat: 0.55, last: 0.08, most: 6 };
const FINISH = { share: 0.1, first: 0.3, last: 0.03 };
/** `n` long coolings need time for `n * n` times this many iterations per order. */
const ITERATIONS_PER_ORDER_FOR_ONE = 450;
/** Where plans can trade routes: `share` of the time goes to coolings that are each a fresh start, and counted likewise. */
const ELITE = {
  leastIterationsPerOrder: 1200,
  leastPerOrderSquared: 4.5,
  iterationsPerOrderForOne: 130,
  most: 10,
  share: 0.6,
  finish: 0.05,
  firstOfFinish: 0.2,
};
const SQUEEZE_UNTIL = 0.3;
const PRESS_UNTIL = 0.7;
const LATENESS_SHARE = 0.08;
/** `patience` is the largest share of the budget that is spent on emptying one route. */
const SHRINK = { until: 0.5, patience: 0.25 };
/** Where one vehicle less is worth far more than any annealing. */
const LONG_SHRINK = { until: 0.82, patience: 0.7, fixedCostsAgainstDriving: 3 };
const SHRINK_HEAT = 2;
const TIGHTEN_SHARE = 0.03;
const LAST_LOOK_SHARE = 0.02;

type CoolingOptions = Pick<Cooling, 'relaxes' | 'start' | 'warm'>;

/** What a typical step of the search gains or loses. Temperatures are multiples of it, so they need no units. */
function costScale({ incumbent, orderCount }: Search): number {
  const { legCost, drivingCostPerOrder, fixedCosts, ordersOut, objective } = incumbent.measures;
  const fixedCostPerOrder = fixedCosts / Math.max(1, orderCount - ordersOut);
  const costPerOrder = drivingCostPerOrder + Math.min(drivingCostPerOrder, fixedCostPerOrder);
  return Math.sqrt((legCost || drivingCostPerOrder) * costPerOrder) || objective * 1e-3 || 1;
}

function cool(
  search: Search,
  until: number,
  first: number,
  last: number,
  options: CoolingOptions,
): Promise<Routing | null> {
  const scale = costScale(search);
  return anneal(search, { until, firstTemperature: scale * first, lastTemperature: scale * last, ...options });
}

/** How many are still to come by `until`, at the pace so far. */
function iterationsPerOrder({ iterations, done, orderCount }: Search, until: number): number {
  return ((iterations / done) * Math.max(0, until - done)) / orderCount || 0;
}

/** With plenty of time, several coolings find better plans than one slow one. */
function countLongCoolings(search: Search, until: number): number {
  return Math.min(
    REPEATED.most,
    Math.floor(Math.sqrt(iterationsPerOrder(search, until) / ITERATIONS_PER_ORDER_FOR_ONE)),
  );
}

/** The larger the day, the more one slow cooling gains over several quick ones. */
function hasTimeToBreed(search: Search, until: number): boolean {
  const least = Math.max(ELITE.leastIterationsPerOrder, ELITE.leastPerOrderSquared * search.orderCount);
  return iterationsPerOrder(search, until) >= least;
}

async function breed(search: Search, until: number, hottest: number, warm: boolean, start?: Routing): Promise<void> {
  const count = Math.min(
    ELITE.most,
    Math.round(Math.sqrt(iterationsPerOrder(search, until) / ELITE.iterationsPerOrderForOne)),
  );
  const end = search.done + (until - search.done) * ELITE.share;
  const plans = warm ? [search.incumbent.routing] : [];
  for (let left = count; left > 0; left--) {
    const reached = await cool(search, search.done + (end - search.done) / left, hottest, REPEATED.last, {
      relaxes: true,
      start,
    });
    plans.push(reached ?? search.incumbent.routing);
  }
  await exchangeRoutes(search, plans, costScale(search), until - ELITE.finish);
  // The exchange ends early once the plans are alike.
  if (search.goesOnUntil(until - 2 * ELITE.finish))
    await cool(search, until - ELITE.finish, hottest * REPEATED.heat, REPEATED.last, { relaxes: true });
  await cool(search, until, ELITE.firstOfFinish, FINISH.last, { relaxes: false });
}

async function coolAtLength(search: Search, until: number, warm: boolean): Promise<void> {
  const coolings = countLongCoolings(search, until);
  const { skipUnprofitable } = search.scope.part.instance.problem.goals;
  const hottest = search.kernel.calls.isRich()
    ? LONG.firstIfRich
    : skipUnprofitable
      ? LONG.firstIfOptional
      : LONG.first;
  const first = warm ? LONG.firstFromGivenPlan : hottest;
  const start = warm ? undefined : await tightenFleet(search, costScale(search), search.done + TIGHTEN_SHARE);
  if (hasTimeToBreed(search, until) && mayExchange(search)) {
    await breed(search, until, hottest, warm, start);
    return;
  }
  if (coolings < 2) {
    await cool(search, until, first, LONG.last, { relaxes: true, start, warm });
    return;
  }

  const endOfOne = (left: number): number => search.done + (until - FINISH.share - search.done) / left;
  await cool(search, endOfOne(coolings), first, REPEATED.last, { relaxes: true, start, warm });
  for (let left = coolings - 1; left > 0; left--) {
    await cool(search, endOfOne(left), hottest * REPEATED.heat, REPEATED.last, { relaxes: true });
  }
  await cool(search, until, FINISH.first, FINISH.last, { relaxes: false });
}

/**
 * While the plan is hot no better one is found, so short coolings come first and give something to stop with. `warm`
 * says that the search was given a plan.
 */
export async function runPhases(search: Search, warm: boolean): Promise<void> {
  await cool(search, search.done + QUICK.share, QUICK.first, QUICK.last, { relaxes: false });
  if (!mayAllFit(search)) await cool(search, search.done + MIDDLE.share, MIDDLE.first, MIDDLE.last, { relaxes: false });
  await workLeftOutIn(search, costScale(search), SQUEEZE_UNTIL, PRESS_UNTIL);
  await pressLatenessOut(search, costScale(search), search.done + LATENESS_SHARE);
  const shrinking = vehiclesAreDear(search, LONG_SHRINK.fixedCostsAgainstDriving) ? LONG_SHRINK : SHRINK;
  await shrinkFleet(search, costScale(search) * SHRINK_HEAT, shrinking.until, shrinking.patience);
  await cool(search, search.done + MIDDLE.share, MIDDLE.first, MIDDLE.last, { relaxes: false });
  await coolAtLength(search, search.ordersMissing > 0 ? 1 - LAST_LOOK_SHARE : 1, warm);
}
