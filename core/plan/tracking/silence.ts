// A route of which nothing is heard may be anywhere, so its expected times must not pass for known.
import type { Route } from '../model/solution.ts';
import { beginMs, endMs } from '../solution/stop-times.ts';
import type { DayStatus } from './status.ts';

/** Drivers do not send each mark at once. */
const PATIENCE_MS = 20 * 60_000;

/** When the first stop after the last mark was to end, if that is well past. Otherwise `null`. */
export function reportDueMs({ stops }: Route, status: DayStatus, nowMs: number): number | null {
  let heardMs = -Infinity;
  const ends: number[] = [];
  for (const stop of stops.filter(({ kind }) => kind === 'order')) {
    const { mark, expectedMs } = status.stops.get(stop.id) ?? {};
    heardMs = Math.max(heardMs, mark?.atMs ?? mark?.changedMs ?? -Infinity);
    if (expectedMs) ends.push(expectedMs + endMs(stop) - beginMs(stop));
  }
  const dueMs = Math.min(...ends.filter((ms) => ms >= heardMs));
  return nowMs - dueMs > PATIENCE_MS ? dueMs : null;
}
