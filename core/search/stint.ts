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
  /** The share of the routes that may be overloaded, where the kernel has a price for that. */
  overloadedShare?: number;
  /** Makes it a squeeze, which works the left-out orders in with at most so many routes. */
  mostRoutes?: number;
}

const TRIALS_BETWEEN_CLOCK_READINGS = 16;

/** Returns the number of trials made. */
export function runStint({ calls }: SearchKernel, stint: Stint): number {
  const { firstTemperature, lastTemperature, mostRoutes } = stint;
  const began = now();
  let trials = 0;
  for (;;) {
    const done = Math.max(trials / stint.trials, (now() - began) / stint.seconds);
    if (done >= 1 || (mostRoutes !== undefined && calls.leftOutCount() === 0)) return trials;
    const temperature = firstTemperature * (lastTemperature / firstTemperature) ** done;
    const batch = Math.min(TRIALS_BETWEEN_CLOCK_READINGS, stint.trials - trials);
    if (mostRoutes === undefined) calls.anneal(batch, temperature, stint.overloadedShare ?? 0);
    else calls.squeeze(batch, mostRoutes, temperature);
    trials += batch;
  }
}
