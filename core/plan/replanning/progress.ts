// How far each vehicle has got at a time of day: by the plan's clock, or by its driver's marks where there are any.

import type { Progress, Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Route, Solution } from '../model/solution.ts';
import { type Call, inSequenceOfMarks, relaid } from './as-driven.ts';
import { finishedBefore, finishedByClock } from './by-clock.ts';
import { finishedByMarks } from './by-marks.ts';
import { callsOf, isNews, isReporting, type Knowledge } from './calls.ts';
import { firstPlanOf } from './first-plan.ts';
import { heldUntil, onTick } from './hold.ts';
import type { DriverMark } from './mark.ts';
import { aboardAfter, settle } from './settle.ts';
import { marksById } from './standing.ts';
import { type Stray, straysOf } from './strays.ts';

export type { DriverMark };

export interface Advance {
  /** The routes to bring up to the time; all if absent. The others stay as they are. */
  routeIds?: ReadonlySet<RowId>;
  /** `false` takes nothing for done by the clock. */
  assumes?: boolean;
  /** A vehicle that the dispatcher knows to have got no further than the stop at this position. It is not held until now. */
  halted?: { routeId: RowId; reached: number };
}

type Past = Progress['routes'][number];

function withStrays({ routeId, stops }: Route, known: Knowledge, strays: Stray[]): Call[] {
  const gone = new Set(strays.flatMap(({ stop, fromId }) => (fromId === routeId ? stop.id : [])));
  const calls = callsOf(stops, { ...known, marks: new Map([...known.marks].filter(([id]) => !gone.has(id))) });
  const own = calls.filter(({ stop }) => stop.kind !== 'order' || !gone.has(stop.id));
  const gained = strays.filter(({ toId }) => toId === routeId).map(({ stop }) => callsOf([stop], known)[0]);
  const after = Math.max(1, own.findLastIndex(({ stop, isOver }) => isOver && stop.kind !== 'end') + 1);
  return relaid(stops, inSequenceOfMarks(own.toSpliced(after, 0, ...gained)));
}

/** The route's stops in the sequence that they were served in, and those of them that are over. */
function driven(route: Route, known: Knowledge, strays: Stray[], hasNews: boolean): [Stop[], Stop[]] {
  const { nowMs, marks, reached } = known;
  const { stops } = route;
  // The clock stands in for no driver who reports, except on the way home.
  const isAwaited = isReporting(stops, marks) && stops.some(({ kind, finished }) => kind === 'order' && !finished);
  const assumes = known.assumes && !isAwaited;
  if (!hasNews && reached === undefined) return [stops, (assumes ? finishedByClock : finishedBefore)(stops, nowMs)];
  const calls = withStrays(route, known, strays);
  const done = finishedByMarks(calls, nowMs, reached === undefined);
  const isHeld = reached === undefined && done.length < calls.length;
  // No vehicle goes on before the day begins.
  return [calls.map(({ stop }) => stop), heldUntil(done, Math.max(stops[0].arriveMs, isHeld ? nowMs : -Infinity))];
}

/** `earlier` is the progress that `solution` was itself planned from, if any: what was fixed then stays fixed. */
export function progressAt(
  solution: Solution,
  atMs: number,
  driverMarks: DriverMark[] = [],
  earlier: Progress | null = null,
  { routeIds, assumes = true, halted }: Advance = {},
): Progress {
  const nowMs = Math.max(onTick(atMs), earlier?.nowMs ?? -Infinity);
  const marks = marksById(driverMarks);
  const takenBack = new Set(driverMarks.flatMap(({ orderId }) => (marks.has(orderId) ? [] : orderId)));
  const strays = straysOf(solution, marks, nowMs);
  const broken = new Set(earlier?.breakdowns?.map(({ routeId }) => routeId));
  const asOf = new Map(earlier?.untouched?.map(({ routeId, nowMs }) => [routeId, nowMs]));
  // A route that has since been excluded keeps what it did.
  const routes = new Map(earlier?.routes.map((route) => [route.routeId, route]));
  const untouched: Progress['untouched'] = [];
  for (const route of solution.routes) {
    const { routeId, stops } = route;
    const past = routes.get(routeId);
    const hasStrays = strays.some(({ fromId, toId }) => fromId === routeId || toId === routeId);
    const isLeftAlone = routeIds !== undefined && !routeIds.has(routeId) && !broken.has(routeId);
    if (isLeftAlone) {
      const before = asOf.has(routeId) ? asOf.get(routeId) : earlier?.nowMs;
      untouched.push({ routeId, nowMs: stops.length === 0 || hasStrays ? nowMs : (before ?? null) });
    }
    const hasNews =
      hasStrays || stops.some((stop) => isNews(stop, marks, past)) || !!past?.reported?.some((id) => takenBack.has(id));
    if (stops.length === 0 || (isLeftAlone && !hasStrays) || (broken.has(routeId) && !hasNews)) continue;
    const reached = broken.has(routeId) ? stops.length - 1 : halted?.routeId === routeId ? halted.reached : undefined;
    // A stop whose mark was taken back is open again.
    const reopened = stops.map(({ failed, ...stop }): Stop => {
      if (past?.reported?.includes(stop.id) && takenBack.has(stop.id)) return { ...stop, finished: false };
      return failed ? { ...stop, failed } : stop;
    });
    const [planned, done] = driven({ ...route, stops: reopened }, { marks, nowMs, assumes, reached }, strays, hasNews);
    routes.delete(routeId);
    if (done.length === 0) continue;
    const regained = stops.filter(
      ({ id, finished, failed, unloaded }) => finished && takenBack.has(id) && (failed || unloaded.some(Boolean)),
    );
    const aboard = aboardAfter(planned, done, [...(past?.aboard ?? []), ...regained.map(({ id }) => id)]);
    const reported = done.flatMap(({ kind, id }) => (kind === 'order' && marks.has(id) ? id : []));
    routes.set(routeId, { routeId, stops: settle(planned, done, marks), aboard, reported });
  }
  const homeless = strays.flatMap(({ stop, toId }): Past[] =>
    toId === null ? [{ routeId: `for ${stop.id}`, stops: settle([stop], [stop], marks), aboard: [] }] : [],
  );
  const all = [...routes.values(), ...homeless];
  const failed = all.flatMap(({ stops }) => stops.flatMap((stop) => (stop.failed ? stop.id : [])));
  const { untouched: _, ...incidents } = earlier ?? {};
  const firstPlan = firstPlanOf(solution, earlier);
  return { ...incidents, nowMs, routes: all, failed, firstPlan, ...(untouched.length > 0 && { untouched }) };
}
