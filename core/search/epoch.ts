// An epoch: a run of iterations on one thread. Between epochs the threads exchange plans, and Stop is heard.
import type { SearchKernel } from '../kernel/search.ts';
import { isStrained, type Steering, steer } from './penalties.ts';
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
  /** Of the penalties, where rules are relaxed. */
  steering?: Steering;
  /** Makes it a squeeze, which works the left-out orders in with at most so many routes. */
  mostRoutes?: number;
  /** It ends as soon as the plan keeps every rule and serves all that it is to serve. */
  endsWhenComplete?: boolean;
  /** It begins by inserting what is left out. */
  fills?: boolean;
}

const ITERATIONS_BETWEEN_CLOCK_READINGS = 16;

function temperatureAt({ firstTemperature, lastTemperature }: Epoch, done: number): number {
  return firstTemperature * (lastTemperature / firstTemperature) ** done;
}

export function sliceOf(epoch: Epoch, slice: number, slices: number): Epoch {
  return {
    seconds: epoch.seconds / slices,
    iterations: Math.ceil(epoch.iterations / slices),
    firstTemperature: temperatureAt(epoch, slice / slices),
    lastTemperature: temperatureAt(epoch, (slice + 1) / slices),
    steering: epoch.steering && { ...epoch.steering, reach: epoch.steering.reach / slices },
  };
}

function isComplete(kernel: SearchKernel): boolean {
  return kernel.calls.leftOutCount() === 0 && !isStrained(kernel);
}

/** Returns the number of iterations made. */
export function runEpoch(kernel: SearchKernel, epoch: Epoch): number {
  const { mostRoutes, steering } = epoch;
  const began = now();
  let iterations = 0;
  let steeredAt = 0;
  if (epoch.fills) {
    kernel.calls.beginFill();
    kernel.calls.fill({ orders: kernel.calls.leftOutCount(), lastLook: false });
  }
  for (;;) {
    const done = Math.max(iterations / epoch.iterations, (now() - began) / epoch.seconds);
    if (done >= 1 || (epoch.endsWhenComplete && isComplete(kernel))) return iterations;
    const temperature = temperatureAt(epoch, done);
    if (steering) steer(kernel, steering, done - steeredAt, temperature);
    steeredAt = done;
    const batch = Math.min(ITERATIONS_BETWEEN_CLOCK_READINGS, epoch.iterations - iterations);
    if (mostRoutes === undefined) kernel.calls.anneal({ iterations: batch, temperature });
    else kernel.calls.squeeze({ iterations: batch, mostRoutes, temperature });
    iterations += batch;
  }
}
