// A stretch of search on one thread, short enough for Stop to be heard after it.
import type { SearchKernel } from './kernel.ts';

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

/** The price of overloads falls more slowly than it rises, so that a plan is valid more often than not at the end. */
const FALL_AGAINST_RISE = 0.7;

function temperatureAt({ firstTemperature, lastTemperature }: Stint, done: number): number {
  return firstTemperature * (lastTemperature / firstTemperature) ** done;
}

export function sliceOf(stint: Stint, slice: number, slices: number): Stint {
  return {
    seconds: stint.seconds / slices,
    trials: Math.ceil(stint.trials / slices),
    firstTemperature: temperatureAt(stint, slice / slices),
    lastTemperature: temperatureAt(stint, (slice + 1) / slices),
    overloads: stint.overloads && { ...stint.overloads, reach: stint.overloads.reach / slices },
  };
}

/** Returns the number of trials made. */
export function runStint({ calls }: SearchKernel, stint: Stint): number {
  const { mostRoutes, overloads } = stint;
  const began = now();
  let trials = 0;
  let steeredAt = 0;
  for (;;) {
    const done = Math.max(trials / stint.trials, (now() - began) / stint.seconds);
    if (done >= 1 || (mostRoutes !== undefined && calls.leftOutCount() === 0)) return trials;
    const temperature = temperatureAt(stint, done);
    if (overloads) {
      const change =
        (calls.overloadedShare() > overloads.share ? 1 : -FALL_AGAINST_RISE) * overloads.reach * (done - steeredAt);
      calls.setOverloadPrice(Math.max(temperature, calls.currentOverloadPrice() * Math.exp(change)));
      steeredAt = done;
    }
    const batch = Math.min(TRIALS_BETWEEN_CLOCK_READINGS, stint.trials - trials);
    if (mostRoutes === undefined) calls.anneal(batch, temperature);
    else calls.squeeze(batch, mostRoutes, temperature);
    trials += batch;
  }
}
