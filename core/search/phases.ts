// How the time is spent between the first plan and the last look: coolings, and the squeezes between them.
import { anneal, type Cooling } from './annealing.ts';
import type { Search } from './search.ts';
import { shrinkFleet, squeezeLeftOutIn, tightenFleet } from './squeezing.ts';

/** Shares of the budget, and first and last temperatures as multiples of the cost scale. */
const QUICK = { share: 0.02, first: 0.15, last: 0.02 };
const MIDDLE = { share: 0.07, first: 0.5, last: 0.04 };
/** Under rich rules good plans lie further apart, so the search starts hotter. */
const LONG = { first: 2, firstIfRich: 6, firstFromGivenPlan: 0.5, last: 0.04 };
/** With several long coolings, the later ones start at `heat` times the hottest temperature. FINISH follows them. */
const REPEATED = { heat: 0.55, last: 0.08, most: 6 };
const FINISH = { share: 0.1, first: 0.3, last: 0.03 };
/** `n` long coolings need time for `n * n` times this many iterations per order. */
const ITERATIONS_PER_ORDER_FOR_ONE = 450;
const SQUEEZE_UNTIL = 0.3;
const SHRINK_UNTIL = 0.5;
/** The largest share of the budget that is spent on emptying one route. */
const SHRINK_PATIENCE = 0.25;
const TIGHTEN_SHARE = 0.03;
const LAST_LOOK_SHARE = 0.02;

type CoolingOptions = Pick<Cooling, 'relaxes' | 'start'>;

/** What a typical step of the search gains or loses. Temperatures are multiples of it, so they need no units. */
function costScale({ incumbent, orderCount }: Search): number {
  const { legCost, drivingCostPerOrder, fixedCosts, ordersOut, objective } = incumbent.measures;
  const fixedCostPerOrder = fixedCosts / Math.max(1, orderCount - ordersOut);
  const costPerOrder = drivingCostPerOrder + Math.min(drivingCostPerOrder, fixedCostPerOrder);
  return Math.sqrt((legCost || drivingCostPerOrder) * costPerOrder) || objective * 1e-3 || 1;
}

function cool(search: Search, until: number, first: number, last: number, options: CoolingOptions): Promise<void> {
  const scale = costScale(search);
  return anneal(search, { until, firstTemperature: scale * first, lastTemperature: scale * last, ...options });
}

/** With plenty of time, several coolings find better plans than one slow one. */
function countLongCoolings({ iterations, done, orderCount }: Search, until: number): number {
  const iterationsPerOrder = ((iterations / done) * Math.max(0, until - done)) / orderCount || 0;
  return Math.min(REPEATED.most, Math.floor(Math.sqrt(iterationsPerOrder / ITERATIONS_PER_ORDER_FOR_ONE)));
}

async function coolAtLength(search: Search, until: number, warm: boolean): Promise<void> {
  const coolings = countLongCoolings(search, until);
  const hottest = search.kernel.calls.isRich() ? LONG.firstIfRich : LONG.first;
  const first = warm ? LONG.firstFromGivenPlan : hottest;
  const start = warm ? undefined : await tightenFleet(search, costScale(search), search.done + TIGHTEN_SHARE);
  if (coolings < 2) return cool(search, until, first, LONG.last, { relaxes: true, start });

  const endOfOne = (left: number): number => search.done + (until - FINISH.share - search.done) / left;
  await cool(search, endOfOne(coolings), first, REPEATED.last, { relaxes: true, start });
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
  await squeezeLeftOutIn(search, costScale(search), SQUEEZE_UNTIL);
  await shrinkFleet(search, costScale(search), SHRINK_UNTIL, SHRINK_PATIENCE);
  await cool(search, search.done + MIDDLE.share, MIDDLE.first, MIDDLE.last, { relaxes: false });
  await coolAtLength(search, search.ordersMissing > 0 ? 1 - LAST_LOOK_SHARE : 1, warm);
}
