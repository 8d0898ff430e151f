// Keeps a vehicle at a stop for longer than was planned.
import type { Stop } from '../../scenario/plan.ts';
import { MS_PER_TICK } from '../../scenario/problem.ts';

export function onTick(ms: number): number {
  return Math.round(ms / MS_PER_TICK) * MS_PER_TICK;
}

/** The stop with a later departure. The extra time counts as waiting. */
export function heldTo(stop: Stop, departMs: number): Stop {
  if (departMs <= stop.departMs) return stop;
  const seconds = (departMs - stop.departMs) / 1000;
  return { ...stop, waitSeconds: stop.waitSeconds + seconds, heldSeconds: (stop.heldSeconds ?? 0) + seconds, departMs };
}

/** The vehicle is still at its last stop: the time until now was spent waiting there. */
export function heldUntil(stops: Stop[], nowMs: number): Stop[] {
  const last = stops.at(-1);
  return last ? stops.with(-1, heldTo(last, nowMs)) : stops;
}
