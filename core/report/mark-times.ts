// Which marks tell when a stop was served. A driver who taps several stops at once tells only that they were.
import type { Route } from '../plan/model/solution.ts';
import { endMs } from '../plan/solution/stop-times.ts';
import type { Stop } from '../scenario/plan.ts';

/** `batch` was tapped with marks of other places, `astray` half a day or more from the plan, `byHand` at the desk. */
export type Timing = 'own' | 'batch' | 'astray' | 'byHand' | 'none';

/** Long enough to choose a reason or take a name. */
const LONGEST_TAP_MS = 60_000;
/** Nobody drives and serves this many times quicker than planned. */
const MOST_TIMES_QUICKER = 3;
const ASTRAY_MS = 12 * 3_600_000;

/** A re-plan fits finished stops to their marks, so their own times would make any batch look planned. */
const driveSeconds = (stop: Stop): number => stop.plannedTravelSeconds ?? stop.travelSeconds;

/** `tappedMs`, the planned `stopSeconds` and the result have one entry per stop. */
export function timingsOf({ stops }: Route, tappedMs: (number | undefined)[], stopSeconds: number[]): Timing[] {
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
    const first = Math.min(...burst) + 1;
    const between = stops.slice(first, Math.max(...burst) + 1);
    // Orders at one door are rightly tapped together.
    if (between.every((stop) => driveSeconds(stop) === 0)) continue;
    const plannedMs = 1000 * between.reduce((sum, stop, at) => sum + driveSeconds(stop) + stopSeconds[first + at], 0);
    const tookMs = Number(tappedMs[burst[burst.length - 1]]) - Number(tappedMs[burst[0]]);
    if (MOST_TIMES_QUICKER * tookMs < plannedMs) for (const at of burst) timings[at] = 'batch';
  }
  return timings;
}
