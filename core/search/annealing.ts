// One cooling of the plan, on as many threads as are ready.

import type { Routing } from '../kernel/routing.ts';
import { type Epoch, runEpoch } from './epoch.ts';
import { incentivesOf, NO_INCENTIVES } from './incentives.ts';
import { annealInShares, annealSideBySide, chooseThreads } from './parallel.ts';
import { isStrained } from './penalties.ts';
import { firstRelaxation, ordersToSetAside, ticksPerOrder } from './relaxing.ts';
import type { Search } from './search.ts';

export interface Cooling {
  /** The share of the budget at which it ends. */
  until: number;
  firstTemperature: number;
  lastTemperature: number;
  /** Whether it may overload and warp routes, and bend prices. Only a long cooling has time to undo that. */
  relaxes: boolean;
  /** It improves on a plan that the search was given. */
  warm?: boolean;
  /** The plan that it starts from, if not the best. */
  start?: Routing;
}

/** Threads that each have the whole plan restart from the incumbent this many times in a cooling. */
const RESTARTS = 10;
/** The shares of the routes that are kept overloaded, and warped, at first. */
const OVERLOADED_SHARE = 0.04;
const WARPED_SHARE = 0.25;
/** They fall to none by this point of the cooling. */
const STRAINS_UNTIL = 0.85;
/** The most that the logarithm of a penalty can move in one cooling. */
const PENALTY_REACH = 60;
const COOL_FROM = 0.7;

/** Returns the last valid plan of its cool end, which may be worse than the incumbent, or `null` if there was none. */
export async function anneal(search: Search, cooling: Cooling): Promise<Routing | null> {
  if (search.stopped) return null;
  const { kernel } = search;
  const { firstTemperature, lastTemperature, relaxes } = cooling;
  const [from, until] = [search.done, Math.min(1, cooling.until)];
  const progressAt = (done: number): number => Math.min(1, (done - from) / (until - from));
  const temperatureAt = (progress: number): number =>
    firstTemperature * (lastTemperature / firstTemperature) ** progress;
  const incentivesAt = relaxes ? incentivesOf(search, cooling.warm === true) : () => NO_INCENTIVES;
  const setAside = relaxes ? ordersToSetAside(search) : null;
  search.resume(cooling.start);
  const punctual = search.incumbent.measures.lateRoutes === 0;
  if (setAside) kernel.relax(firstRelaxation(search, firstTemperature, punctual, setAside));

  let reached: Routing | null = null;
  for (let round = 0, restarts = 0; search.goesOnUntil(until); round++) {
    const threading = chooseThreads(search);
    const { endsAt, ...length } = search.nextSlice(until, threading.threads, threading.slices);
    const [begin, end] = [progressAt(search.done), progressAt(endsAt)];
    const epoch: Epoch = { ...length, firstTemperature: temperatureAt(begin), lastTemperature: temperatureAt(end) };
    const strain = Math.max(0, 1 - end / STRAINS_UNTIL);
    const shares = { overloaded: OVERLOADED_SHARE * strain, warped: WARPED_SHARE * strain };
    if (setAside)
      epoch.steering = { ...shares, reach: PENALTY_REACH * (end - begin), ticksPerOrder: ticksPerOrder(search) };
    kernel.relax(incentivesAt((begin + end) / 2));

    if (threading.threads === 1) {
      search.iterations += runEpoch(kernel, epoch);
      search.noteBest();
    } else if (threading.inShares) await annealInShares(search, epoch, threading, round);
    else {
      await annealSideBySide(search, epoch, begin * RESTARTS >= restarts);
      restarts = Math.floor(begin * RESTARTS) + 1;
    }
    if (end > COOL_FROM && !isStrained(kernel)) reached = kernel.current();
    await search.pause();
  }
  search.resume();
  return reached;
}
