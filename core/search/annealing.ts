// One cooling of the plan, on as many threads as are ready.

import type { Routing } from '../kernel/routing.ts';
import { type Epoch, runEpoch } from './epoch.ts';
import { annealInShares, annealSideBySide, chooseThreads } from './parallel.ts';
import type { Search } from './search.ts';

export interface Cooling {
  /** The share of the budget at which it ends. */
  until: number;
  firstTemperature: number;
  lastTemperature: number;
  /** Whether it may overload routes and rebate fixed costs. Only a long cooling has time to undo that. */
  relaxes: boolean;
  /** The plan that it starts from, if not the best. */
  start?: Routing;
}

/** Threads that each have the whole plan restart from the incumbent this many times in a cooling. */
const RESTARTS = 10;
/** The share of the routes that is kept overloaded at first. */
const OVERLOADED_SHARE = 0.05;
/** That share falls to none by this point of the cooling. */
const OVERLOADS_UNTIL = 0.85;
/** The most that the logarithm of the overload penalty can move in one cooling. */
const OVERLOAD_PENALTY_REACH = 60;
const FIRST_OVERLOAD_PENALTY_IN_TEMPERATURES = 3;
/** Routes under this share of the mean size pay only part of their fixed cost. */
const FULL_COST_SHARE = 0.6;
/** Those rebates end at this point of the cooling. */
const REBATES_UNTIL = 0.6;
/** No rebates if fixed costs pass this many times the cost of driving: they would outweigh all else. */
const MOST_FIXED_COST_TO_REBATE = 3;

function mayRebate({ incumbent, orderCount }: Search): boolean {
  const { fixedCosts, drivingCostPerOrder, ordersOut } = incumbent.measures;
  return fixedCosts > 0 && fixedCosts < MOST_FIXED_COST_TO_REBATE * drivingCostPerOrder * (orderCount - ordersOut);
}

function fullCostOrdersOf({ kernel, incumbent, orderCount }: Search): number {
  return (FULL_COST_SHARE * (orderCount - incumbent.measures.ordersOut)) / Math.max(1, kernel.calls.routesUsed());
}

/** Not while an order is left out: serving it outranks any penalty, so it would overload a route for good. */
function mayOverload({ kernel, incumbent, scope, ordersMissing }: Search): boolean {
  const owed = scope.part.instance.problem.goals.skipUnprofitable ? incumbent.measures.pinnedOut : ordersMissing;
  return owed === 0 && kernel.calls.mayOverload();
}

export async function anneal(search: Search, cooling: Cooling): Promise<void> {
  const { kernel } = search;
  const { firstTemperature, lastTemperature, relaxes } = cooling;
  const [from, until] = [search.done, Math.min(1, cooling.until)];
  const progressAt = (done: number): number => Math.min(1, (done - from) / (until - from));
  const temperatureAt = (progress: number): number =>
    firstTemperature * (lastTemperature / firstTemperature) ** progress;
  const rebates = relaxes && mayRebate(search);
  const overloads = relaxes && mayOverload(search);
  search.resume(cooling.start);
  if (overloads) kernel.relax({ overloadPenalty: firstTemperature * FIRST_OVERLOAD_PENALTY_IN_TEMPERATURES });

  for (let round = 0, restarts = 0; search.goesOnUntil(until); round++) {
    const threading = chooseThreads(search);
    const { endsAt, ...length } = search.nextSlice(until, threading.threads, threading.slices);
    const [begin, end] = [progressAt(search.done), progressAt(endsAt)];
    const epoch: Epoch = { ...length, firstTemperature: temperatureAt(begin), lastTemperature: temperatureAt(end) };
    const share = OVERLOADED_SHARE * Math.max(0, 1 - end / OVERLOADS_UNTIL);
    if (overloads) epoch.overloads = { share, reach: OVERLOAD_PENALTY_REACH * (end - begin) };
    kernel.relax({ fullCostOrders: rebates && (begin + end) / 2 < REBATES_UNTIL ? fullCostOrdersOf(search) : 0 });

    if (threading.threads === 1) {
      search.iterations += runEpoch(kernel, epoch);
      search.noteBest();
    } else if (threading.inShares) await annealInShares(search, epoch, threading, round);
    else {
      await annealSideBySide(search, epoch, begin * RESTARTS >= restarts);
      restarts = Math.floor(begin * RESTARTS) + 1;
    }
    await search.pause();
  }
  search.resume();
}
