// What has truly become of each stop: the plan, the day's progress and the drivers' marks taken together.
import type { FirstPlan, Stop } from '../../scenario/plan.ts';
import type { RowId, Scenario } from '../../scenario/types.ts';
import type { Solution } from '../model/solution.ts';
import { firstPlanOf } from '../replanning/first-plan.ts';
import type { DriverMark, StandingMark } from '../replanning/mark.ts';
import { marksOfStops, standingMarks } from '../replanning/standing.ts';
import { windowAt } from '../replanning/window-at.ts';
import { beginMs } from '../solution/stop-times.ts';
import { forecast } from './forecast.ts';

/** From the worst to the best. `assumed`: nobody reported it, but a re-plan took it for done by the clock. */
const STATES = ['failed', 'unserved', 'open', 'assumed', 'done'] as const;
export type StopState = (typeof STATES)[number];

export interface StopStatus {
  state: StopState;
  /** With the reason, the note and the proofs. */
  mark: StandingMark | null;
  /** When it was marked, where that is known. */
  actualMs: number | null;
  /** When the work was to begin, and on which route, as first handed out. */
  plannedMs: number | null;
  plannedRouteId: RowId | null;
  /** For an open stop: when the work is now to begin, with the route's delay. */
  expectedMs: number | null;
  /** It is open, and expected after its window or, through a delay, only just within it. */
  isAtRisk: boolean;
  /** No customer's order, but a call at a vehicle that has broken down. */
  isFetch: boolean;
}

export interface DayStatus {
  /** By the solution's own stops of kind `order`. */
  stops: Map<Stop, StopStatus>;
  /** Also those on no route. An order of several stops has the worst of theirs. */
  orders: Map<RowId, StopStatus>;
  /** By route, where there are marks that no re-plan has used. Negative when ahead. */
  behindSeconds: Map<RowId, number>;
  firstPlan: FirstPlan;
}

const NARROW_MS = 5 * 60_000;

function stateOf({ finished, failed }: Stop): StopState {
  return failed ? 'failed' : finished ? 'assumed' : 'open';
}

function isAtRisk(stop: Stop, expectedMs: number): boolean {
  if (expectedMs === beginMs(stop)) return stop.lateSeconds > 0;
  const spareMs = windowAt(stop, expectedMs).closesMs - expectedMs;
  return expectedMs > beginMs(stop) ? stop.lateSeconds > 0 || spareMs < NARROW_MS : spareMs < 0;
}

/** Without a solution it knows only the orders that are marked or were finished at a re-plan. */
export function dayStatus(
  { progress }: Pick<Scenario, 'progress'>,
  solution: Solution | null,
  marks: DriverMark[],
): DayStatus {
  const firstPlan = firstPlanOf(solution, progress);
  const planned = new Map(firstPlan.stops.toReversed().map((stop) => [stop.id, stop]));
  const plannedOn = new Map(firstPlan.stops.map((stop) => [`${stop.id} ${stop.routeId}`, stop]));
  const fetches = new Set(progress?.breakdowns?.flatMap((breakdown) => breakdown.fetches.map(({ id }) => id)));
  const status = (id: RowId, unmarked: StopState, mark?: StandingMark, routeId?: RowId): StopStatus => {
    const first = plannedOn.get(`${id} ${routeId}`) ?? planned.get(id);
    return {
      state: mark?.state ?? unmarked,
      mark: mark ?? null,
      actualMs: mark?.atMs ?? null,
      plannedMs: first?.atMs ?? null,
      plannedRouteId: first?.routeId ?? null,
      expectedMs: null,
      isAtRisk: false,
      isFetch: fetches.has(id),
    };
  };

  const day: DayStatus = { stops: new Map(), orders: new Map(), behindSeconds: new Map(), firstPlan };
  const keepWorst = (id: RowId, own: StopStatus): void => {
    const other = day.orders.get(id);
    if (!other || STATES.indexOf(own.state) < STATES.indexOf(other.state)) day.orders.set(id, own);
  };
  const marked = marksOfStops(solution?.routes ?? [], marks);
  for (const { routeId, stops } of solution?.routes ?? []) {
    const ahead = forecast(stops, marked);
    if (ahead) day.behindSeconds.set(routeId, ahead.behindSeconds);
    for (const stop of stops.filter(({ kind }) => kind === 'order')) {
      const own = status(stop.id, stateOf(stop), marked.get(stop), routeId);
      if (own.state === 'open') {
        own.expectedMs = ahead?.expected.get(stop) ?? beginMs(stop);
        own.isAtRisk = isAtRisk(stop, own.expectedMs);
      }
      day.stops.set(stop, own);
      keepWorst(stop.id, own);
    }
  }

  // A route that has been removed or left out has still done what it did.
  const standing = new Map(standingMarks(marks).map((mark) => [mark.orderId, mark]));
  const offPlan = [
    ...(progress?.routes ?? []).flatMap(({ stops }) =>
      stops.flatMap((stop) => (stop.kind === 'order' ? { id: stop.id, state: stateOf(stop) } : [])),
    ),
    ...[...standing.values()].map(({ orderId, state }) => ({ id: orderId, state })),
  ];
  const onPlan = new Set(day.orders.keys());
  for (const { id, state } of offPlan) if (!day.orders.has(id)) day.orders.set(id, status(id, state, standing.get(id)));
  for (const { orderId } of solution?.unassigned ?? [])
    if (onPlan.has(orderId) || !day.orders.has(orderId)) keepWorst(orderId, status(orderId, 'unserved'));
  return day;
}
