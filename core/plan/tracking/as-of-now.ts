// A driver who reports has not finished the next stop until saying so, so what lies ahead moves with the clock.
import type { Stop } from '../../scenario/plan.ts';
import type { Route } from '../model/solution.ts';
import { isAboutThen } from '../replanning/standing.ts';
import { windowAt } from '../replanning/window-at.ts';
import { beginMs, endMs } from '../solution/stop-times.ts';
import { type DayStatus, isAtRisk } from './status.ts';

/** When each open stop is to begin if the next one, which should be over, begins now. Empty if it is not overdue. */
function putOff({ stops }: Route, status: DayStatus, nowMs: number): Map<Stop, number> {
  const moved = new Map<Stop, number>();
  const reports = stops.some(({ id }) => status.stops.get(id)?.mark && !status.stops.get(id)?.mark?.byHand);
  if (!reports || !isAboutThen(stops, nowMs)) return moved;
  let lagMs: number | undefined;
  for (const stop of stops) {
    const expectedMs = status.stops.get(stop.id)?.expectedMs;
    if (!expectedMs) continue;
    if (lagMs === undefined && expectedMs + endMs(stop) - beginMs(stop) >= nowMs) break;
    // A wait for the window takes up some of the lag.
    const waitMs = expectedMs > beginMs(stop) ? 0 : stop.waitSeconds * 1000;
    const arriveMs = lagMs === undefined ? nowMs : expectedMs + Math.max(0, lagMs - waitMs);
    moved.set(stop, windowAt(stop, arriveMs).beginMs);
    lagMs = (moved.get(stop) ?? arriveMs) - expectedMs;
  }
  return moved;
}

/** `status` with the expected times, risks and delays of these routes brought up to the clock. */
export function asOfNow(status: DayStatus, routes: Route[], nowMs: number): DayStatus {
  const moves = routes.map((route) => ({ route, moved: [...putOff(route, status, nowMs)] }));
  if (moves.every(({ moved }) => moved.length === 0)) return status;
  const [stops, behindSeconds] = [new Map(status.stops), new Map(status.behindSeconds)];
  for (const { route, moved } of moves) {
    if (moved.length > 0) behindSeconds.set(route.routeId, (moved[0][1] - beginMs(moved[0][0])) / 1000);
    for (const [stop, expectedMs] of moved) {
      const own = stops.get(stop.id);
      if (own) stops.set(stop.id, { ...own, expectedMs, isAtRisk: isAtRisk(stop, expectedMs) });
    }
  }
  return { ...status, stops, behindSeconds };
}
