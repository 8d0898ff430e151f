// Betters the best timing in traffic by moving one thing at a time: the start, a pickup, or a break along its leg.
import { NEVER, NONE, Ticks } from '../model/units';
import { day, pauses, rides, START_DEPOT, stops } from './day';
import { nextChange } from './journey';
import { begins, legsDriven, replay } from './replay';
import { timing } from './timing';
import { best, consider } from './traffic-best';

const enum Dial {
  Start,
  Pickup,
  Pause,
}

/** A dial is tried at so many even steps, and a pickup within so many spells of one speed. */
const SAMPLES = 6;
const CHANGES_TRIED = 4;
/** Far enough for a slope to show above the rounding of legs to ticks. */
const PROBE = 64;

/** What is being moved, where it stands in the best timing, and its range. */
let dial = Dial.Start;
let dialIndex = 0;
let setting: Ticks = 0;
let lowest: Ticks = 0;
let highest: Ticks = 0;

function tryAt(value: Ticks): bool {
  if (value < lowest || value > highest || value === setting) return false;
  timing.copy(best);
  if (dial === Dial.Start) timing.start = value;
  else if (dial === Dial.Pickup) timing.notBefore[dialIndex] = value;
  else timing.pauseDrives[dialIndex] = value;
  if (!consider()) return false;
  setting = value;
  return true;
}

function tryEitherSide(stride: Ticks): bool {
  return tryAt(max(lowest, setting - stride)) || tryAt(min(highest, setting + stride));
}

/** Samples the range and closes in on the best setting. Returns whether the timing is better for it. */
function turn(kind: Dial, index: i32, current: Ticks, low: Ticks, high: Ticks): bool {
  if (low >= high) return false;
  dial = kind;
  dialIndex = index;
  setting = current;
  lowest = low;
  highest = high;
  const spacing = (high - low + SAMPLES - 1) / SAMPLES;
  for (let sample = 0; sample <= SAMPLES; sample++) tryAt(min(low + sample * spacing, high));
  if (tryEitherSide(PROBE)) {
    for (let stride = (spacing + 1) >> 1; stride > PROBE; stride = (stride + 1) >> 1) tryEitherSide(stride);
  }
  if (setting === current) return false;
  for (let stride = PROBE; stride > 0; stride >>= 1) tryEitherSide(stride);
  return true;
}

/** Nothing opens after this, so only traffic can be a reason to wait for longer. */
function lastOpening(): Ticks {
  let last = day.pauseCount > 0 ? pauses[day.pauseCount - 1].open : 0;
  for (let index = START_DEPOT; index <= day.last; index++) {
    const stop = stops[index];
    last = max(last, stop.twoWindows ? stop.open2 : stop.open);
  }
  return last;
}

/** The cost bends wherever the speed on leaving changes, so each spell between changes is searched by itself. */
function turnPickup(index: i32): bool {
  const stop = stops[index];
  timing.copy(best);
  timing.notBefore[index] = 0;
  replay();
  if (begins[index] >= f64(NEVER)) return false;
  const earliest = i32(begins[index]);
  const deadline = min(stop.twoWindows ? max(stop.deadline, stop.deadline2) : stop.deadline, NEVER - 1);
  let isBetter = false;
  for (let tried = 0, from = earliest; tried <= CHANGES_TRIED && from < deadline; tried++) {
    const change = nextChange(from + stop.service) - stop.service;
    const to = min(deadline, tried < CHANGES_TRIED && change < f64(NEVER) ? i32(change) : lastOpening());
    if (turn(Dial.Pickup, index, max(earliest, best.notBefore[index]), from, to)) isBetter = true;
    if (to <= from) break;
    from = to;
  }
  return isBetter;
}

function turnPause(index: i32): bool {
  timing.copy(best);
  replay();
  const leg = i32(min(legsDriven[best.pauseStops[index]], f64(NEVER)));
  return turn(Dial.Pause, index, min(best.pauseDrives[index], leg), 0, leg);
}

/** There must be a best timing, though it may pass a limit. Returns whether it was bettered. */
export function polish(): bool {
  let isBetter = false;
  for (let ride = 0; ride < day.rideCount; ride++) if (turnPickup(rides[ride].first)) isBetter = true;
  if (turn(Dial.Start, NONE, best.start, stops[0].open, stops[0].deadline)) isBetter = true;
  for (let pause = 0; pause < best.taken; pause++) if (turnPause(pause)) isBetter = true;
  return isBetter;
}
