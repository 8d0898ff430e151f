// "Running late": the rest of one route is put off, in the same sequence. The other routes stay as they are.
import type { RowId } from '../../scenario/types.ts';
import { heldUntil } from '../replanning/hold.ts';
import { progressAt } from '../replanning/progress.ts';
import { type LiveDay, type Underway, withStart } from './replan.ts';

export interface Delay {
  routeId: RowId;
  nowMs: number;
  /** The position of the last stop that is over; -1 if the vehicle has not left. */
  reached: number;
  /** Against the plan as it stands. */
  minutes: number;
}

export function withDelay(
  { scenario, solution, marks }: LiveDay,
  { routeId, nowMs, reached, minutes }: Delay,
): Underway {
  const planned = solution.routes.find((route) => route.routeId === routeId)?.stops ?? [];
  const delayMs = Math.round(minutes * 60) * 1000;
  let progress = progressAt(solution, nowMs, marks, scenario.progress, {
    routeIds: new Set([routeId]),
    halted: { routeId, reached },
  });
  const past = progress.routes.find((route) => route.routeId === routeId);
  let asOfMs = planned[0].arriveMs + delayMs;
  if (past) {
    const stops = heldUntil(past.stops, planned[Math.min(past.stops.length, planned.length) - 1].departMs + delayMs);
    asOfMs = stops[stops.length - 1].departMs;
    progress = { ...progress, routes: progress.routes.map((route) => (route === past ? { ...past, stops } : route)) };
  } else progress = withStart(progress, routeId, asOfMs);
  const before = progress.delays?.find((delay) => delay.routeId === routeId)?.minutes ?? 0;
  const delays = [
    ...(progress.delays ?? []).filter((delay) => delay.routeId !== routeId),
    { routeId, minutes: before + minutes },
  ];
  // The vehicle may be on its way by now, so its times do not run from now either.
  const untouched = [...(progress.untouched ?? []), { routeId, nowMs: asOfMs }];
  return { ...scenario, plan: solution.plan, progress: { ...progress, delays, untouched } };
}
