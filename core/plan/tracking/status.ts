// What has truly become of each stop: the plan, the day's progress and the drivers' marks taken together.
import type { FirstPlan, Stop } from '../../scenario/plan.ts';
import type { RowId, Scenario } from '../../scenario/types.ts';
import { rowIdOf } from '../../scenario/visit-id.ts';
import type { Solution } from '../model/solution.ts';
import { fetchIds } from '../replanning/fetches.ts';
import { firstPlanOf } from '../replanning/first-plan.ts';
import type { DriverMark, StandingMark } from '../replanning/mark.ts';
import { marksById } from '../replanning/standing.ts';
import { windowAt } from '../replanning/window-at.ts';
import { beginMs, endMs } from '../solution/stop-times.ts';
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
  /** By the `id` of a stop of kind `order`, or of an unassigned one. */
  stops: Map<RowId, StopStatus>;
  /** By row. An order of several stops has the worst of theirs. */
  orders: Map<RowId, StopStatus>;
  /** By route, where there are marks that no re-plan has used. Negative when ahead. */
  behindSeconds: Map<RowId, number>;
  firstPlan: FirstPlan;
}

const NARROW_MS = 5 * 60_000;

/** A re-plan also fixes the stop that a vehicle is heading for or working at, which is not done for that. */
function stateOf(stop: Stop, replannedMs = Infinity): StopState {
  return stop.failed ? 'failed' : stop.finished && endMs(stop) <= replannedMs ? 'assumed' : 'open';
}

export function isAtRisk(stop: Stop, expectedMs: number): boolean {
  if (expectedMs === beginMs(stop)) return stop.lateSeconds > 0;
  const spareMs = windowAt(stop, expectedMs).closesMs - expectedMs;
  return expectedMs > beginMs(stop) ? stop.lateSeconds > 0 || spareMs < NARROW_MS : spareMs < 0;
}

/** Without a solution it knows only the orders that are marked or were finished at a re-plan. */
export function dayStatus(
  { progress }: Pick<Scenario, 'progress'>,
  solution: Solution | null,
  marks: DriverMark[],
  handedOut?: FirstPlan,
): DayStatus {
  const firstPlan = firstPlanOf(solution, progress, handedOut);
  const planned = new Map(firstPlan.stops.map((stop) => [stop.id, stop]));
  const fetches = fetchIds(progress);
  const standing = marksById(marks);
  const day: DayStatus = { stops: new Map(), orders: new Map(), behindSeconds: new Map(), firstPlan };
  const add = (id: RowId, unmarked: StopState, outlook?: Pick<StopStatus, 'expectedMs' | 'isAtRisk'>): void => {
    if (day.stops.has(id)) return;
    const [mark, first] = [standing.get(id), planned.get(id)];
    const state = mark?.state ?? unmarked;
    const status: StopStatus = {
      state,
      mark: mark ?? null,
      actualMs: mark?.atMs ?? null,
      plannedMs: first?.atMs ?? null,
      plannedRouteId: first?.routeId ?? null,
      ...(state === 'open' && outlook ? outlook : { expectedMs: null, isAtRisk: false }),
      isFetch: fetches.has(id),
    };
    day.stops.set(id, status);
    const other = day.orders.get(rowIdOf(id));
    if (!other || STATES.indexOf(state) < STATES.indexOf(other.state)) day.orders.set(rowIdOf(id), status);
  };

  for (const { routeId, stops } of solution?.routes ?? []) {
    const ahead = forecast(
      stops,
      standing,
      progress?.routes.find((past) => past.routeId === routeId),
    );
    const replannedMs = progress?.untouched?.find((each) => each.routeId === routeId)?.nowMs ?? progress?.nowMs;
    if (ahead) day.behindSeconds.set(routeId, ahead.behindSeconds);
    for (const stop of stops.filter(({ kind }) => kind === 'order')) {
      const expectedMs = ahead?.expected.get(stop) ?? beginMs(stop);
      add(stop.id, stateOf(stop, replannedMs), { expectedMs, isAtRisk: isAtRisk(stop, expectedMs) });
    }
  }
  // A route that has been removed or left out has still done what it did.
  for (const stop of progress?.routes.flatMap(({ stops }) => stops) ?? [])
    if (stop.kind === 'order') add(stop.id, stateOf(stop));
  for (const { orderId } of solution?.unassigned ?? []) add(orderId, 'unserved');
  for (const { orderId, state } of standing.values()) add(orderId, state);
  return day;
}
