// Finished stops in the problem's terms.
import type { Stop } from '../../scenario/plan.ts';
import { MS_PER_TICK, type Problem, TICKS_PER_SECOND, type Ticks } from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import type { TimedStop } from '../model/types.ts';

/** `index` is -1 if its row is gone, and at a renewal it is the depot's. `distance` is in metres. */
export type PastStop = TimedStop & { failed: boolean };

export function ticksAt(problem: Problem, ms: number): Ticks {
  return Math.round((ms - problem.originMs) / MS_PER_TICK);
}

export function pastStops(problem: Problem, stops: Stop[], indexOf: (id: RowId) => number | undefined): PastStop[] {
  const ticks = (seconds: number): Ticks => Math.round(seconds * TICKS_PER_SECOND);
  return stops.map((stop) => ({
    kind: stop.kind,
    index: indexOf(stop.id) ?? -1,
    node: -1,
    travelTime: ticks(stop.travelSeconds),
    distance: stop.metres,
    arrive: ticksAt(problem, stop.arriveMs),
    wait: ticks(stop.waitSeconds),
    late: ticks(stop.lateSeconds),
    depart: ticksAt(problem, stop.departMs),
    failed: stop.failed === true,
  }));
}
