// How far each vehicle has got at a time of day: by the plan's clock, or by its driver's marks where there are any.

import type { Progress, Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Solution } from '../model/solution.ts';
import { finishedByClock } from './by-clock.ts';
import { finishedByMarks, type Marks } from './by-marks.ts';
import { firstPlanOf } from './first-plan.ts';
import { onTick } from './hold.ts';
import type { DriverMark } from './mark.ts';
import { standingMarks } from './standing.ts';

export type { DriverMark };

/** Marks the stops as finished, and corrects their loads for the orders of `planned` that failed or were skipped. */
function settle(planned: Stop[], done: Stop[], marks: Marks): Stop[] {
  const nothing = planned[0].loadAfter.map(() => 0);
  // What is aboard beyond the plan, and the part of that which goes back to a depot.
  let [extra, returning] = [nothing, nothing];
  const settled: Stop[] = [];
  for (const original of planned) {
    if (settled.length === done.length) break;
    const next = done[settled.length];
    const wasVisited = next.kind === original.kind && next.id === original.id;
    const fails = original.kind === 'order' && marks.get(original.id) === 'failed' && !original.failed;
    let stop: Stop = { ...next, finished: true };
    if (fails || !wasVisited) {
      const { loaded, unloaded } = original;
      extra = extra.map((amount, dimension) => amount + unloaded[dimension] - loaded[dimension]);
      returning = returning.map((amount, dimension) => amount + (fails ? unloaded[dimension] : 0) - loaded[dimension]);
      stop = { ...stop, failed: true, loaded: nothing, unloaded: nothing };
    } else if (stop.kind === 'renewal' || stop.kind === 'end') {
      const unloaded = stop.unloaded.map((amount, dimension) => Math.max(0, amount + returning[dimension]));
      extra = extra.map((amount, dimension) => amount - unloaded[dimension] + original.unloaded[dimension]);
      returning = nothing;
      stop = { ...stop, unloaded };
    }
    const loadAfter = stop.loadAfter.map((amount, dimension) => Math.max(0, amount + extra[dimension]));
    if (wasVisited) settled.push({ ...stop, loadAfter });
  }
  return settled;
}

/** The orders that were loaded at the depot visits that are newly finished. An open start counts as such a visit. */
function newlyLoaded(planned: Stop[], done: Stop[]): RowId[] {
  let renewalsLeft = done.filter(({ kind }) => kind === 'renewal').length;
  let isNew = !planned[0].finished;
  const loaded: RowId[] = [];
  for (const { kind, id, finished, unloaded } of planned) {
    if (kind === 'renewal' && renewalsLeft-- === 0) break;
    if (kind === 'renewal') isNew = !finished;
    if (kind === 'order' && isNew && unloaded.some((amount) => amount > 0)) loaded.push(id);
  }
  return loaded;
}

/** `earlier` is the progress that `solution` was itself planned from, if any: what was fixed then stays fixed. */
export function progressAt(
  solution: Solution,
  atMs: number,
  driverMarks: DriverMark[] = [],
  earlier: Progress | null = null,
): Progress {
  const nowMs = Math.max(onTick(atMs), earlier?.nowMs ?? -Infinity);
  const marks: Marks = new Map(standingMarks(driverMarks).map(({ orderId, state }) => [orderId, state]));
  // A route that has since been excluded keeps what it did.
  const routes = new Map(earlier?.routes.map((route) => [route.routeId, route]));
  for (const { routeId, stops: planned } of solution.routes) {
    const isMarked = planned.some(({ kind, id }) => kind === 'order' && marks.has(id));
    const done = isMarked ? finishedByMarks(planned, marks, nowMs) : finishedByClock(planned, nowMs);
    if (done.length === 0) continue;
    const aboard = new Set([...(routes.get(routeId)?.aboard ?? []), ...newlyLoaded(planned, done)]);
    for (const { id } of done) aboard.delete(id);
    routes.set(routeId, { routeId, stops: settle(planned, done, marks), aboard: [...aboard] });
  }
  const stops = [...routes.values()].flatMap((route) => route.stops);
  const failed = stops.filter((stop) => stop.failed).map(({ id }) => id);
  return { nowMs, routes: [...routes.values()], failed, firstPlan: firstPlanOf(solution, earlier) };
}
