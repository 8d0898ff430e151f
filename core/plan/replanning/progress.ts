// How far each vehicle has got at a time of day: by the plan's clock, or by its driver's marks where there are any.

import type { Progress, Stop } from '../../scenario/plan.ts';
import { MS_PER_TICK } from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Solution } from '../model/solution.ts';
import { beginMs } from '../solution/stop-times.ts';

export interface DriverMark {
  orderId: RowId;
  state: 'done' | 'failed';
}

type Marks = Map<RowId, DriverMark['state']>;

/** With less time than this to spare before its next stop, a vehicle has no better use. */
const LEAST_SPARE_MS = 15 * 60_000;

function onTick(ms: number): number {
  return Math.round(ms / MS_PER_TICK) * MS_PER_TICK;
}

/** The stop, left only at a later time. */
export function heldTo(stop: Stop, departMs: number): Stop {
  if (departMs <= stop.departMs) return stop;
  const seconds = (departMs - stop.departMs) / 1000;
  return { ...stop, waitSeconds: stop.waitSeconds + seconds, heldSeconds: (stop.heldSeconds ?? 0) + seconds, departMs };
}

/** The vehicle is still at its last stop: the time until now was spent waiting there. */
function heldUntil(stops: Stop[], nowMs: number): Stop[] {
  const last = stops.at(-1);
  return last ? stops.with(-1, heldTo(last, nowMs)) : stops;
}

/** A break that was taken along a leg, as if it had been taken before setting off. */
function takenAt({ point }: Stop, rest: Stop): Stop {
  const { travelSeconds, arriveMs, waitSeconds } = rest;
  const standing = { point, line: null, travelSeconds: 0, metres: 0 };
  return { ...rest, ...standing, arriveMs: arriveMs - travelSeconds * 1000, waitSeconds: waitSeconds + travelSeconds };
}

/**
 * Lets go of the place that the vehicle is bound for, if it would only wait there. The vehicle then goes on from the
 * place before, once it could have driven back, so the new plan holds wherever along the leg it really is.
 */
function withoutLongWait(stops: Stop[], nowMs: number): Stop[] | null {
  const next = stops.findIndex((stop) => !stop.finished && beginMs(stop) > nowMs);
  const left = stops.findLastIndex(({ kind }, at) => at < next && kind !== 'break');
  if (left < 0) return null;
  const [leg, rests] = [stops.slice(left + 1), stops.slice(left + 1, next)];
  // Only a break that the clock calls for can be moved along its leg.
  const isMovable = (rest: Stop): boolean => !rest.finished && rest.windows.length > 0;
  if (rests.some((rest) => rest.travelSeconds > 0 && !isMovable(rest))) return null;
  const kept = [
    ...stops.slice(0, left + 1),
    ...rests.map((rest) => (rest.finished ? rest : takenAt(stops[left], rest))),
  ];
  let [legMs, aheadMs] = [0, 0];
  for (const { travelSeconds, arriveMs } of leg) {
    legMs += travelSeconds * 1000;
    aheadMs += Math.min(travelSeconds * 1000, Math.max(0, arriveMs - nowMs));
  }
  const readyMs = onTick(Math.max(nowMs, kept[kept.length - 1].departMs) + legMs - aheadMs);
  // A second leg's time is kept in hand, as traffic may be slower by then.
  const spareMs = beginMs(stops[next]) - readyMs - legMs;
  return spareMs >= Math.max(LEAST_SPARE_MS, legMs) ? heldUntil(kept, readyMs) : null;
}

/** A vehicle cannot be turned round between two stops, so the one that it is heading for is as a rule fixed too. */
function finishedByClock(stops: Stop[], nowMs: number): Stop[] {
  let count = 0;
  let isBetweenPlaces = false;
  for (const stop of stops) {
    const setOffMs = count === 0 ? stop.arriveMs : stops[count - 1].departMs;
    if (!stop.finished && !isBetweenPlaces && setOffMs >= nowMs) break;
    const hasMoved: boolean = isBetweenPlaces || count === 0 || stop.travelSeconds > 0 || stop.metres > 0;
    if (!stop.finished && stop.kind === 'break' && !hasMoved && beginMs(stop) >= nowMs) break;
    isBetweenPlaces = stop.kind === 'break' && hasMoved;
    count++;
  }
  const fixed = stops.slice(0, count);
  return withoutLongWait(fixed, nowMs) ?? (count === stops.length ? stops : heldUntil(fixed, nowMs));
}

/** A driver who is ahead of the plan did its stops in less time: their times shrink evenly, to end now. */
function squeezed(stops: Stop[], nowMs: number): Stop[] {
  const fromMs = stops.findLast(({ finished }) => finished)?.departMs ?? stops[0].arriveMs;
  const untilMs = stops[stops.length - 1].departMs;
  if (untilMs <= nowMs || untilMs === fromMs) return stops;
  const share = Math.max(0, nowMs - fromMs) / (untilMs - fromMs);
  const shrunk = (ms: number): number => (ms <= fromMs ? ms : fromMs + onTick((ms - fromMs) * share));
  return stops.map((stop, at) => {
    if (stop.finished) return stop;
    const [arriveMs, begin] = [shrunk(stop.arriveMs), shrunk(beginMs(stop))];
    return {
      ...stop,
      arriveMs,
      departMs: shrunk(stop.departMs),
      travelSeconds: at === 0 ? 0 : (arriveMs - shrunk(stops[at - 1].departMs)) / 1000,
      waitSeconds: (begin - arriveMs) / 1000,
      lateSeconds: Math.max(0, stop.lateSeconds - (beginMs(stop) - begin) / 1000),
    };
  });
}

/** Orders that the driver passed over stay open; the drive past them goes to the next stop, their time to its wait. */
function finishedByMarks(stops: Stop[], marks: Marks, nowMs: number): Stop[] {
  const isOpen = (stop: Stop): boolean => stop.kind === 'order' && !stop.finished && !marks.has(stop.id);
  const lastOver = stops.findLastIndex((stop) => stop.finished || (stop.kind === 'order' && marks.has(stop.id)));
  const isHome = !stops.some(isOpen) && stops[stops.length - 1].departMs < nowMs;
  if (isHome) return stops;
  const done: Stop[] = [];
  let passed: Stop[] = [];
  for (const stop of stops.slice(0, lastOver + 1)) {
    if (isOpen(stop)) {
      passed.push(stop);
      continue;
    }
    const before = done.at(-1);
    const legs = before ? [...passed, stop] : [];
    const travelSeconds = legs.reduce((sum, leg) => sum + leg.travelSeconds, 0);
    const arriveMs = before ? before.departMs + Math.round(travelSeconds * 1000) : stop.arriveMs;
    const metres = legs.reduce((sum, leg) => sum + leg.metres, 0);
    const line = stop.line && legs.flatMap((leg) => leg.line ?? []);
    const waitSeconds = (beginMs(stop) - arriveMs) / 1000;
    done.push(passed.length === 0 ? stop : { ...stop, travelSeconds, metres, line, arriveMs, waitSeconds });
    passed = [];
  }
  return heldUntil(squeezed(done, nowMs), nowMs);
}

/** Fixes the stops, and corrects their loads for the orders of `planned` that failed or were passed over. */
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

/** The orders that were loaded at the depot visits which have just been fixed. An open start counts as such a visit. */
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
  const marks: Marks = new Map(driverMarks.map(({ orderId, state }) => [orderId, state]));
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
  return { nowMs, routes: [...routes.values()], failed: stops.filter(({ failed }) => failed).map(({ id }) => id) };
}
