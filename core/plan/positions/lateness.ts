// The scheduler counts the use of a safety margin as lateness. A position tells only the true kind.
import type { Problem } from '../../scenario/problem.ts';
import { lateness } from '../audit/windows.ts';
import type { Scheduler } from '../model/scheduler.ts';

export function hasMargins({ orders }: Problem): boolean {
  return orders.some(({ windows }) => windows.some(({ margin, isShut }) => margin || isShut));
}

/** The `late` of what it judges is true lateness. */
export function pastMargins(scheduler: Scheduler, problem: Problem): Scheduler {
  return {
    time: (vehicle, visits) => scheduler.time(vehicle, visits),
    judge: (vehicle, visits) =>
      scheduler.judge(vehicle, visits, (stop) => lateness(problem, problem.vehicles[vehicle], stop)),
    price: (vehicle, visits, cutoff) => scheduler.price(vehicle, visits, cutoff),
    under: (relations) => pastMargins(scheduler.under(relations), problem),
  };
}
