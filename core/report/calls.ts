// Each visit to an order, with what was first planned for it and what its driver said.
import type { Solution } from '../plan/model/solution.ts';
import type { DriverMark, StandingMark } from '../plan/replanning/mark.ts';
import { beginMs } from '../plan/solution/stop-times.ts';
import { type DayStatus, dayStatus, type StopState } from '../plan/tracking/status.ts';
import type { FirstPlan, Stop } from '../scenario/plan.ts';
import type { Row, Scenario } from '../scenario/types.ts';
import { ByRowId } from '../scenario/visit-id.ts';
import { type Timing, timingsOf } from './mark-times.ts';
import { routeRow, stopSecondsOf } from './row-times.ts';

export interface DrivenDay {
  scenario: Scenario;
  solution: Solution;
  marks?: DriverMark[];
  handedOut?: FirstPlan;
}

export interface Call {
  stop: Stop;
  /** Among its route's orders, from 1. */
  number: number;
  row: Row | undefined;
  status: StopState;
  mark: StandingMark | null;
  /** The arrival as first handed out. */
  plannedMs: number;
  /** The planned time at stop. */
  stopSeconds: number;
  timing: Timing;
  /** When the driver marked it, which is mostly when the work was over. `null` unless `timing` is `own`. */
  markedMs: number | null;
  /** A call at a vehicle that has broken down. */
  isFetch: boolean;
}

export function statusOf({ scenario, solution, marks = [], handedOut }: DrivenDay): DayStatus {
  return dayStatus(scenario, solution, marks, handedOut);
}

export function callsOf(day: DrivenDay, { stops }: DayStatus = statusOf(day)): Map<Stop, Call> {
  const rows = new ByRowId(day.scenario.tables.orders.map((row) => [row.id, row]));
  const calls = new Map<Stop, Call>();
  for (const route of day.solution.routes) {
    const marks = route.stops.map((stop) => (stop.kind === 'order' ? stops.get(stop.id)?.mark : null));
    const vehicle = routeRow(day.scenario, route);
    const stopSeconds = route.stops.map((stop) => stopSecondsOf(day.scenario, stop, rows.get(stop.id), vehicle));
    const timings = timingsOf(
      route,
      marks.map((mark) => (mark?.byHand ? undefined : mark?.atMs)),
      stopSeconds,
    );
    let number = 0;
    route.stops.forEach((stop, at) => {
      const known = stop.kind === 'order' && stops.get(stop.id);
      if (!known) return;
      const { state: status, mark, isFetch } = known;
      const timing = mark?.byHand ? 'byHand' : timings[at];
      calls.set(stop, {
        ...{ stop, number: ++number, row: rows.get(stop.id), status, mark, timing, isFetch },
        plannedMs: known.plannedMs ?? beginMs(stop),
        stopSeconds: stopSeconds[at],
        markedMs: timing === 'own' ? (mark?.atMs ?? null) : null,
      });
    });
  }
  return calls;
}
