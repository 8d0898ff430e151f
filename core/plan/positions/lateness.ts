// The scheduler counts the use of a safety margin as lateness. A position tells only the true kind.
import type { Problem, Ticks } from '../../scenario/problem.ts';
import { sumOver } from '../audit/totals.ts';
import { lateness } from '../audit/windows.ts';
import type { Scheduler, Timing } from '../model/scheduler.ts';

export function hasMargins({ orders }: Problem): boolean {
  return orders.some(({ windows }) => windows.some(({ margin, isShut }) => margin || isShut));
}

/** Its verdicts' `late` is true lateness, which it reads off the stops of the same timing. */
export function pastMargins(scheduler: Scheduler, problem: Problem): Scheduler {
  const time: Scheduler['time'] = (vehicle, visits): Timing => {
    const timing = scheduler.time(vehicle, visits);
    timing.late = sumOver(timing.stops, (stop): Ticks => lateness(problem, problem.vehicles[vehicle], stop));
    return timing;
  };
  return {
    time,
    judge: time,
    price: (vehicle, visits, cutoff) => scheduler.price(vehicle, visits, cutoff),
    under: (relations) => pastMargins(scheduler.under(relations), problem),
  };
}
