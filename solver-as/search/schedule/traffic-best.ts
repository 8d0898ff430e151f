// The best of the timings that have been driven in traffic.
import { Ticks } from '../model/units';
import { day, stops, timeCost } from './day';
import { overrun, replay, replayed } from './replay';
import { Timing, timing } from './timing';

export let best = changetype<Timing>(0);
/** Holds a timing while others are tried. */
export let spare = changetype<Timing>(0);
/** By how many ticks `best` passes its deadlines and limits, and how late it is in all. */
export let bestOverrun: f64 = 0;
export let bestLate: f64 = 0;
/** As in its replay. */
export let bestRoom: f64 = 0;
export let bestWaited: f64 = 0;

export function prepareTraffic(): void {
  best = Timing.create();
  spare = Timing.create();
}

export function forgetBest(): void {
  best.cost = Infinity;
  bestOverrun = Infinity;
}

/** A tick over a limit that another start or a later pickup might keep outweighs any cost. */
export function overrunCost(ticks: f64): f64 {
  return ticks * 1e9 * max(max(day.perTick, day.perOvertimeTick), max(day.perLateTick, day.perExcessTick));
}

/** Replays `timing`, and keeps it if it is the best so far. */
export function consider(): bool {
  replay();
  const over = overrun();
  const penalty = replayed.late * day.perLateTick + replayed.excess * day.perExcessTick;
  timing.cost = timeCost(replayed.paidTime) + penalty + overrunCost(over);
  timing.totalTime = i32(replayed.totalTime);
  const isBetter =
    (over === 0) === (bestOverrun === 0) ? best.losesTo(timing.cost, timing.start, timing.taken) : over === 0;
  if (!isBetter) return false;
  best.copy(timing);
  bestOverrun = over;
  bestLate = replayed.late;
  bestRoom = replayed.room;
  bestWaited = replayed.waited;
  return true;
}

/** Considers the choices in `timing` from another start, or from the nearest that is allowed. */
export function considerStart(start: Ticks): bool {
  const allowed = max(stops[0].open, min(start, stops[0].deadline));
  if (allowed === timing.start) return false;
  timing.start = allowed;
  return consider();
}
