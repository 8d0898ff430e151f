// One cooling of the plan, on as many threads as are ready.

import type { Routing } from './routing.ts';
import type { Search } from './search.ts';
import { runStint, type Stint } from './stint.ts';
import { annealInShares, annealSideBySide, planThreads } from './together.ts';

export interface Cooling {
  /** The share of the budget at which it ends. */
  until: number;
  firstTemperature: number;
  lastTemperature: number;
  /** It may pass through overloaded routes and rebated fixed costs, for it has the time to get back. */
  roams: boolean;
  /** The plan that it starts from, if not the best. */
  start?: Routing;
}

/** How often threads that each have the whole plan go on from the best of all. */
const TRADES = 10;
/** The share of the routes that is kept overloaded falls from this to none, at that share of the cooling. */
const OVERLOADED_SHARE = 0.05;
const OVERLOADS_UNTIL = 0.85;
/** The e-folds by which the price of overloads can move in one cooling. */
const OVERLOAD_PRICE_REACH = 60;
const FIRST_OVERLOAD_PRICE_IN_TEMPERATURES = 3;
/** Routes under this share of the mean size pay less of their fixed cost, until that share of the cooling. */
const FULL_FARE_SHARE = 0.6;
const REBATES_UNTIL = 0.6;
/** Past this many times the cost of driving, rebates would drown all else. The fleet is then shrunk beforehand. */
const MOST_FIXED_COST_TO_REBATE = 3;

function mayRebate({ champion, orderCount }: Search): boolean {
  const { fixedCosts, drivingCostPerOrder, ordersOut } = champion.measures;
  return fixedCosts > 0 && fixedCosts < MOST_FIXED_COST_TO_REBATE * drivingCostPerOrder * (orderCount - ordersOut);
}

function fullFareOrdersOf({ kernel, champion, orderCount }: Search): number {
  return (FULL_FARE_SHARE * (orderCount - champion.measures.ordersOut)) / Math.max(1, kernel.calls.routesUsed());
}

/** An order that is left out would be let in at any price, and the plan would never be valid again. */
function mayOverload({ kernel, champion, scope }: Search): boolean {
  const { ordersOut, pinnedOut } = champion.measures;
  const owed = scope.part.instance.problem.goals.skipUnprofitable ? pinnedOut : ordersOut;
  return owed === 0 && kernel.calls.mayOverload() !== 0;
}

export async function anneal(search: Search, cooling: Cooling): Promise<void> {
  const { kernel } = search;
  const { firstTemperature, lastTemperature, roams } = cooling;
  const [from, until] = [search.done, Math.min(1, cooling.until)];
  const progressAt = (done: number): number => Math.min(1, (done - from) / (until - from));
  const temperatureAt = (progress: number): number =>
    firstTemperature * (lastTemperature / firstTemperature) ** progress;
  const rebates = roams && mayRebate(search);
  const overloads = roams && mayOverload(search);
  search.resume(cooling.start);
  if (overloads) kernel.setTerms({ overloadPrice: firstTemperature * FIRST_OVERLOAD_PRICE_IN_TEMPERATURES });

  for (let round = 0, trades = 0; search.goesOnUntil(until); round++) {
    const team = planThreads(search);
    const { endsAt, ...length } = search.nextSlice(until, team.threads, team.slices);
    const [begin, end] = [progressAt(search.done), progressAt(endsAt)];
    const stint: Stint = { ...length, firstTemperature: temperatureAt(begin), lastTemperature: temperatureAt(end) };
    const share = OVERLOADED_SHARE * Math.max(0, 1 - end / OVERLOADS_UNTIL);
    if (overloads) stint.overloads = { share, reach: OVERLOAD_PRICE_REACH * (end - begin) };
    kernel.setTerms({ fullFareOrders: rebates && (begin + end) / 2 < REBATES_UNTIL ? fullFareOrdersOf(search) : 0 });

    if (team.threads === 1) {
      search.trials += runStint(kernel, stint);
      search.noteBest();
    } else if (team.inShares) await annealInShares(search, stint, team, round);
    else {
      await annealSideBySide(search, stint, begin * TRADES >= trades);
      trades = Math.floor(begin * TRADES) + 1;
    }
    await search.pause();
  }
  search.resume();
}
