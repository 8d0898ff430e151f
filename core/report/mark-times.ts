// Which marks tell when a stop was served. A driver who taps several stops at once tells only that they were.
import type { Route } from '../plan/model/solution.ts';
import { endMs } from '../plan/solution/stop-times.ts';

/** `batch` was tapped with marks of other places, `astray` half a day or more from the plan, `byHand` at the desk. */
export type Timing = 'own' | 'batch' | 'astray' | 'byHand' | 'none';

/** Long enough to choose a reason or take a name. */
const LONGEST_TAP_MS = 60_000;
/** Nobody drives and serves this many times quicker than planned. */
const MOST_TIMES_QUICKER = 3;
const ASTRAY_MS = 12 * 3_600_000;

/** `tappedMs` and the result have one entry per stop. */
export function timingsOf({ stops }: Route, tappedMs: (number | undefined)[]): Timing[] {
  const timings = tappedMs.map((ms, at): Timing => {
    if (ms === undefined) return 'none';
    return Math.abs(ms - endMs(stops[at])) < ASTRAY_MS ? 'own' : 'astray';
  });
  const taps = tappedMs.flatMap((ms, at) => (ms === undefined ? [] : { ms, at })).sort((a, b) => a.ms - b.ms);
  const bursts: number[][] = [];
  taps.forEach(({ ms, at }, turn) => {
    if (turn === 0 || ms - taps[turn - 1].ms >= LONGEST_TAP_MS) bursts.push([]);
    bursts[bursts.length - 1].push(at);
  });
  for (const burst of bursts) {
    const between = stops.slice(Math.min(...burst) + 1, Math.max(...burst) + 1);
    // A re-plan fits the legs to the taps, however close together those were.
    const driveMs = between.reduce((sum, stop) => sum + 1000 * (stop.plannedTravelSeconds ?? stop.travelSeconds), 0);
    // Orders at one door are rightly tapped together.
    if (driveMs === 0) continue;
    const plannedMs = Math.max(driveMs, endMs(stops[Math.max(...burst)]) - endMs(stops[Math.min(...burst)]));
    const tookMs = Number(tappedMs[burst[burst.length - 1]]) - Number(tappedMs[burst[0]]);
    if (MOST_TIMES_QUICKER * tookMs < plannedMs) for (const at of burst) timings[at] = 'batch';
  }
  return timings;
}
