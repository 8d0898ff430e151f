// How likely a route is to keep its windows: it is driven many times over, with legs that vary as measured trips do.
import type { Stop } from '../../scenario/plan.ts';
import type { Route } from '../model/solution.ts';
import { beginMs, endMs } from './stop-times.ts';

export interface StopOutlook {
  /** Eight times in ten, the work begins between these. */
  fromMs: number;
  toMs: number;
  /** `null` without a window that ends. */
  onTime: number | null;
}

export interface Punctuality {
  /** One per stop; `null` for one that is over. */
  stops: (StopOutlook | null)[];
  /** The chance of keeping every order's window; `null` if none is left to keep. */
  allOnTime: number | null;
}

const DRIVES = 200;
const RANGE_TAIL = 0.1;
/** Driven over planned time, at the median of measured trips. `npm run bench:traffic -- spread` gives these figures. */
const MEDIAN_RATIO = 1.02;
/** The share of a leg's variance that the whole day has in common: the highest measured. */
const SHARED_VARIANCE = 0.1;
const SPREAD = { slow: { kph: 10, deviation: 0.36 }, fast: { kph: 95, deviation: 0.16 } };

/** Of the logarithm of driven over planned time. The slower the traffic, the less sure it is. */
function deviationOf({ metres, travelSeconds }: Stop): number {
  const { slow, fast } = SPREAD;
  const along = Math.log((3.6 * metres) / travelSeconds / slow.kph) / Math.log(fast.kph / slow.kph);
  return slow.deviation + (fast.deviation - slow.deviation) * Math.min(1, Math.max(0, along));
}

function scrambled(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 8;
}

const decks: Float64Array[] = [];

/**
 * Evenly spaced quantiles with a deviation of 1, shuffled anew for each `index` and alike in every run. They are
 * logistic, since measured trips stray far more often than a normal distribution allows.
 */
function deck(index: number): Float64Array {
  decks[index] ??= Float64Array.from(
    Array.from({ length: DRIVES }, (_, rank) => rank)
      .sort((a, b) => scrambled(index * DRIVES + a) - scrambled(index * DRIVES + b))
      .map((rank) => (Math.sqrt(3) / Math.PI) * Math.log((rank + 0.5) / (DRIVES - rank - 0.5))),
  );
  return decks[index];
}

/** A driver who is early waits for the planned window, and where the plan has a wait, until that ends. */
function boundsOf(stop: Stop): { earliestMs: number; dueMs: number | null } {
  const plannedMs = beginMs(stop);
  const [openMs, dueMs] = stop.windows.findLast(([start]) => start === null || start <= plannedMs) ?? [null, null];
  return { earliestMs: plannedMs > stop.arriveMs ? plannedMs : (openMs ?? -Infinity), dueMs };
}

/** Time at stops is taken as planned, and so is the start. */
export function punctualityOf({ stops }: Route): Punctuality {
  const clocks = new Float64Array(DRIVES);
  const begins = new Float64Array(DRIVES);
  const wasLate = new Uint8Array(DRIVES);
  let hasDeadline = false;
  let leg = 0;
  const outlooks = stops.map((stop, index): StopOutlook | null => {
    if (stop.finished) {
      clocks.fill(stop.departMs);
      return null;
    }
    const { earliestMs, dueMs } = boundsOf(stop);
    if (index === 0) clocks.fill(beginMs(stop));
    else if (stop.travelSeconds > 0) {
      // A break splits a leg, and both parts meet the same traffic.
      if (stops[index - 1].kind !== 'break' || leg === 0) leg++;
      const [day, own, deviation] = [deck(0), deck(leg), deviationOf(stop)];
      for (let drive = 0; drive < DRIVES; drive++) {
        const draw = Math.sqrt(SHARED_VARIANCE) * day[drive] + Math.sqrt(1 - SHARED_VARIANCE) * own[drive];
        clocks[drive] += 1000 * stop.travelSeconds * MEDIAN_RATIO * Math.exp(deviation * draw);
      }
    }
    const counts = dueMs !== null && stop.kind === 'order';
    const [from, to] = [beginMs(stop), endMs(stop)];
    let lateCount = 0;
    // Plain loops over one buffer: every streamed plan comes through here, and callbacks would box each number.
    for (let drive = 0; drive < DRIVES; drive++) {
      begins[drive] = Math.max(clocks[drive], earliestMs);
      clocks[drive] = begins[drive] + to - from;
      if (!counts || begins[drive] <= dueMs) continue;
      lateCount++;
      wasLate[drive] = 1;
    }
    hasDeadline ||= counts;
    begins.sort();
    const tail = RANGE_TAIL * DRIVES;
    return { fromMs: begins[tail], toMs: begins[DRIVES - 1 - tail], onTime: counts ? 1 - lateCount / DRIVES : null };
  });
  return { stops: outlooks, allOnTime: hasDeadline ? 1 - wasLate.reduce((sum, late) => sum + late) / DRIVES : null };
}
