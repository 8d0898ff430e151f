// Cuts a trace into runs: fixes of one drive, in order of time, without stops, gaps or jumps.
import { metresBetween } from '../geo/distance.ts';
import { type Fix, type LeftOut, leaveOut } from './types.ts';

/** A fix every two minutes, with some slack. */
export const LONGEST_INTERVAL_SECONDS = 150;
export const TOP_METRES_PER_SECOND = 55;
/** How far the fixes of a standing vehicle wander. */
const WANDER_METRES = 40;
/** Standing for less is taken for traffic: a red light, a queue. */
const STOP_SECONDS = 180;
/** Unless the fleet spends more than this share of its driving in shorter halts, which are then its deliveries. */
const SHORT_STOPS = { seconds: 100, share: 0.1 };
/** A longer interval next to a stop holds too much of the stop to count as driving. */
const SHARP_SECONDS = 30;
/** Nothing drives out and back at this speed. */
const SPIKE_METRES_PER_SECOND = 20;

export const secondsBetween = (from: Fix, to: Fix): number => (to.ms - from.ms) / 1000;
const apart = (from: Fix, to: Fix): number => metresBetween(from.point, to.point);

const isTooFast = (from: Fix, to: Fix): boolean =>
  apart(from, to) > TOP_METRES_PER_SECOND * secondsBetween(from, to) + WANDER_METRES;

/** A lone fix far from both of its neighbours, which agree with each other. */
function isSpike(before: Fix, fix: Fix, after: Fix): boolean {
  if (isTooFast(before, after)) return false;
  const detour = apart(before, fix) + apart(fix, after);
  const isOutAndBack = detour > 3 * apart(before, after) + 4 * WANDER_METRES;
  return isTooFast(before, fix) || (isOutAndBack && detour > SPIKE_METRES_PER_SECOND * secondsBetween(before, after));
}

/** The fixes that are earlier than the one before them. */
export function countUnsorted(trace: Fix[]): number {
  return trace.reduce((count, fix, at) => count + Number(at > 0 && fix.ms < trace[at - 1].ms), 0);
}

function soundFixes(trace: Fix[], leftOut: LeftOut): Fix[] {
  const sorted = trace.toSorted((a, b) => a.ms - b.ms);
  const distinct = sorted.filter((fix, at) => fix.ms !== sorted[at - 1]?.ms);
  leaveOut(leftOut, 'repeated', sorted.length - distinct.length);
  const sound: Fix[] = [];
  distinct.forEach((fix, at) => {
    const [before, after] = [sound.at(-1), distinct[at + 1]];
    if (before && after && isSpike(before, fix, after)) leaveOut(leftOut, 'jump');
    else sound.push(fix);
  });
  return sound;
}

/** Cuts before each fix for which `isCut` holds. A fix that is then alone is of no use. */
function cut(fixes: Fix[], isCut: (from: Fix, to: Fix) => boolean, onAlone: () => void): Fix[][] {
  const pieces: Fix[][] = [];
  fixes.forEach((fix, at) => {
    if (at === 0 || isCut(fixes[at - 1], fix)) pieces.push([]);
    pieces[pieces.length - 1].push(fix);
  });
  for (const piece of pieces) if (piece.length === 1) onAlone();
  return pieces.filter((piece) => piece.length > 1);
}

function betweenStops(fixes: Fix[], stopSeconds: number): Fix[][] {
  const interval = (at: number): number => (fixes[at - 1] && fixes[at] ? secondsBetween(fixes[at - 1], fixes[at]) : 0);
  const runs: Fix[][] = [];
  let start = 0;
  for (let first = 0; first < fixes.length; first++) {
    let last = first;
    while (last + 1 < fixes.length && apart(fixes[first], fixes[last + 1]) <= WANDER_METRES) last++;
    // A stop begins before its first fix and ends after its last. Allowing more for that would take red lights for stops.
    const unseen = (interval(first) + interval(last + 1)) / 4;
    if (last === first || secondsBetween(fixes[first], fixes[last]) + unseen < stopSeconds) continue;
    runs.push(fixes.slice(start, interval(first) > SHARP_SECONDS ? first : first + 1));
    // The first fix may be one of the approach, so the stop goes on for as long as the vehicle stays near its middle.
    const middle = fixes[(first + last) >> 1];
    while (last + 1 < fixes.length && apart(middle, fixes[last + 1]) <= WANDER_METRES) last++;
    start = interval(last + 1) > SHARP_SECONDS ? last + 1 : last;
    first = last;
  }
  return [...runs, fixes.slice(start)].filter((run) => run.length > 1);
}

/** Every fix is either in a run or counted in `leftOut`. */
export function runsOf(trace: Fix[], leftOut: LeftOut, stopSeconds = STOP_SECONDS): Fix[][] {
  const isGap = (from: Fix, to: Fix): boolean => secondsBetween(from, to) > LONGEST_INTERVAL_SECONDS;
  return cut(soundFixes(trace, leftOut), isGap, () => leaveOut(leftOut, 'sparse'))
    .flatMap((fixes) => cut(fixes, isTooFast, () => leaveOut(leftOut, 'jump')))
    .flatMap((fixes) => {
      const runs = betweenStops(fixes, stopSeconds);
      leaveOut(leftOut, 'stop', fixes.length - runs.flat().length);
      return runs;
    });
}

/** How long this fleet must stand for that to be a stop. */
export function stopSecondsOf(traces: Fix[][]): number {
  const driving = (stopSeconds: number): number =>
    traces
      .flatMap((trace) => runsOf(trace, {}, stopSeconds))
      .reduce((sum, run) => sum + secondsBetween(run[0], run[run.length - 1]), 0);
  return driving(SHORT_STOPS.seconds) < (1 - SHORT_STOPS.share) * driving(STOP_SECONDS)
    ? SHORT_STOPS.seconds
    : STOP_SECONDS;
}
