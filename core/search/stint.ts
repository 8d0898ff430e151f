// A stretch of search on one thread, short enough for Stop to be heard after it.
import type { SearchKernel } from './kernel.ts';
import { KN } from './knobs.ts';
import { now } from './time.ts';

/** It ends at whichever is reached first. */
export interface Length {
  seconds: number;
  trials: number;
}

export interface Stint extends Length {
  /** The temperature falls geometrically from the first to the last. */
  firstTemperature: number;
  lastTemperature: number;
  /** Where overloads have a price: the share of routes to keep overloaded, and the e-folds by which the price may move. */
  overloads?: { share: number; reach: number };
  /** Makes it a squeeze, which works the left-out orders in with at most so many routes. */
  mostRoutes?: number;
}

const TRIALS_BETWEEN_CLOCK_READINGS = 16;

/** Returns the number of trials made. */
export function runStint({ calls }: SearchKernel, stint: Stint): number {
  const { firstTemperature, lastTemperature, mostRoutes, overloads } = stint;
  const began = now();
  let trials = 0;
  let steeredAt = 0;
  for (;;) {
    const done = Math.max(trials / stint.trials, (now() - began) / stint.seconds);
    if (done >= 1 || (mostRoutes !== undefined && calls.leftOutCount() === 0)) return trials;
    const temperature = firstTemperature * (lastTemperature / firstTemperature) ** done;
    if (overloads) {
      const change = (calls.overloadedShare() > overloads.share ? 1 : -KN[29]) * overloads.reach * (done - steeredAt);
      calls.setOverloadPrice(Math.max(temperature, calls.currentOverloadPrice() * Math.exp(change)));
      steeredAt = done;
    }
    const batch = Math.min(TRIALS_BETWEEN_CLOCK_READINGS, stint.trials - trials);
    if (mostRoutes === undefined) calls.anneal(batch, temperature);
    else calls.squeeze(batch, mostRoutes, temperature);
    trials += batch;
  }
}
