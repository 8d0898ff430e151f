import type { Scheduler } from '../model/scheduler.ts';
import { type Attempt, attempt } from './attempt.ts';
import type { Job } from './job.ts';
import type { RouteBounds } from './route-bounds.ts';
import { countRules, type Slot, visitsWith } from './slot.ts';

export interface AttemptQuery {
  scheduler: Scheduler;
  job: Job;
  /** Alternatives per position. */
  breadth: number;
}

/** The cheapest slot that fits, or else the one that breaks fewest rules. The slots are sorted. */
export function bestAttempt({ scheduler, job, breadth }: AttemptQuery, route: RouteBounds, slots: Slot[]): Attempt {
  let best = attempt(scheduler, route, job, slots[0], breadth);
  for (let rank = 1; rank < slots.length; rank++) {
    const slot = slots[rank];
    const fits = best.broken.length === 0;
    const cutoff = fits ? best.cost + best.penalty : Infinity;
    const mayBeCheaper = slot.barred === 0 && slot.leastCost < cutoff && rank <= breadth;
    const mayBreakFewer = countRules(slot.barred) < (rank < breadth ? best.broken.length : 1);
    if (!(fits ? mayBeCheaper : mayBreakFewer)) break;
    // Where only a slot that fits will do, `price` rejects the others much sooner than `judge` would.
    const mustFit = fits || rank >= breadth;
    if (mustFit && scheduler.price(route.vehicleIndex, visitsWith(route.visits, job, slot), cutoff) === Infinity)
      continue;
    const other = attempt(scheduler, route, job, slot, breadth);
    if (mustFit || other.broken.length < best.broken.length) best = other;
  }
  return best;
}
