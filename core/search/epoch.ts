// An epoch: a run of iterations on one thread. Between epochs the threads exchange plans, and Stop is heard.
import type { SearchKernel } from '../kernel/search.ts';
import { now } from './time.ts';

/** It ends at whichever is reached first. */
export interface Length {
  seconds: number;
  iterations: number;
}

export interface Epoch extends Length {
  /** The temperature falls geometrically from the first to the last. */
  firstTemperature: number;
  lastTemperature: number;
  /**
   * If overloads are allowed, their penalty is steered to keep `share` of the routes overloaded.
   * Its logarithm moves by at most `reach`.
   */
  overloads?: { share: number; reach: number };
  /** Makes it a squeeze, which works the left-out orders in with at most so many routes. */
  mostRoutes?: number;
}

const ITERATIONS_BETWEEN_CLOCK_READINGS = 16;

/** The penalty for overloads falls more slowly than it rises, so that a plan is valid more often than not at the end. */
const FALL_AGAINST_RISE = 0.7;

function temperatureAt({ firstTemperature, lastTemperature }: Epoch, done: number): number {
  return firstTemperature * (lastTemperature / firstTemperature) ** done;
}

export function sliceOf(epoch: Epoch, slice: number, slices: number): Epoch {
  return {
    seconds: epoch.seconds / slices,
    iterations: Math.ceil(epoch.iterations / slices),
    firstTemperature: temperatureAt(epoch, slice / slices),
    lastTemperature: temperatureAt(epoch, (slice + 1) / slices),
    overloads: epoch.overloads && { ...epoch.overloads, reach: epoch.overloads.reach / slices },
  };
}

/** Returns the number of iterations made. */
export function runEpoch({ calls }: SearchKernel, epoch: Epoch): number {
  const { mostRoutes, overloads } = epoch;
  const began = now();
  let iterations = 0;
  let steeredAt = 0;
  for (;;) {
    const done = Math.max(iterations / epoch.iterations, (now() - began) / epoch.seconds);
    if (done >= 1 || (mostRoutes !== undefined && calls.leftOutCount() === 0)) return iterations;
    const temperature = temperatureAt(epoch, done);
    if (overloads) {
      const change =
        (calls.overloadedShare() > overloads.share ? 1 : -FALL_AGAINST_RISE) * overloads.reach * (done - steeredAt);
      calls.setOverloadPenalty(Math.max(temperature, calls.currentOverloadPenalty() * Math.exp(change)));
      steeredAt = done;
    }
    const batch = Math.min(ITERATIONS_BETWEEN_CLOCK_READINGS, epoch.iterations - iterations);
    if (mostRoutes === undefined) calls.anneal({ iterations: batch, temperature });
    else calls.squeeze({ iterations: batch, mostRoutes, temperature });
    iterations += batch;
  }
}
