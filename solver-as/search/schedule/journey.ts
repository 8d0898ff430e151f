// A vehicle on its way along one leg, in traffic or not, and where along it a break falls.
import { breakKind, trafficFrom, trafficSpeed, trafficSteps } from '../model/problem';
import { NEVER } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { day, departureOffset, pauses, stops } from './day';

/** Times are whole ticks, held in doubles so that a hand-made route of any length cannot wrap round. */
@unmanaged
export class Journey {
  clock: f64;
  /** Driving since the route's start, and its value at the last break. */
  driven: f64;
  mark: f64;
  delayLeft: f64;
  /** In ticks of the matrix. */
  driveLeft: f64;
}

export const journey = changetype<Journey>(memory.data(offsetof<Journey>()));

/** The step of traffic last looked up: the next is nearly always the same, or beside it. */
@unmanaged
class Pace {
  step: i32;
  since: f64;
  until: f64;
  speed: f64;
}

const pace = changetype<Pace>(memory.data(offsetof<Pace>()));

function findPace(clock: f64): void {
  let step = pace.step;
  while (step > 0 && f64(trafficFrom[step]) > clock) step--;
  while (step + 1 < trafficSteps && f64(trafficFrom[step + 1]) <= clock) step++;
  pace.step = step;
  pace.since = trafficFrom[step];
  pace.until = step + 1 < trafficSteps ? f64(trafficFrom[step + 1]) : Infinity;
  pace.speed = trafficSpeed[step];
}

/** The first change of speed after an instant. */
export function nextChange(clock: f64): f64 {
  if (clock < pace.since || clock >= pace.until) findPace(clock);
  return pace.until;
}

function timeAcrossChanges(from: f64, drive: f64): f64 {
  let clock = from;
  let left = drive;
  while ((nextChange(clock) - clock) * pace.speed < left) {
    left -= (pace.until - clock) * pace.speed;
    clock = pace.until;
  }
  return Math.floor(clock - from + left / pace.speed + 0.5);
}

/** The time that `drive` ticks of the matrix take from an instant on. */
function timeToCover(from: f64, drive: f64): f64 {
  if (!day.inTraffic) return drive;
  const ticks = drive / pace.speed;
  return from >= pace.since && from + ticks < pace.until ? Math.floor(ticks + 0.5) : timeAcrossChanges(from, drive);
}

function coveredBetween(from: f64, to: f64): f64 {
  if (!day.inTraffic) return to - from;
  let covered: f64 = 0;
  for (let clock = from; clock < to; clock = pace.until) covered += (min(to, nextChange(clock)) - clock) * pace.speed;
  return covered;
}

export function setOutFor(stop: i32): void {
  journey.delayLeft = stops[stop].delay;
  journey.driveLeft = stops[stop].drive;
}

export function timeToArrive(): f64 {
  const from = journey.clock + journey.delayLeft;
  const left = journey.driveLeft;
  return journey.delayLeft + inline.always(timeToCover(from, left));
}

/** Drives for `ticks`, of the `toArrive` that the rest of the leg would take. */
export function drive(ticks: f64, toArrive: f64): void {
  const delay = min(journey.delayLeft, ticks);
  const from = journey.clock + delay;
  journey.clock += ticks;
  journey.driven += ticks;
  journey.delayLeft -= delay;
  journey.driveLeft = ticks === toArrive ? 0 : max(0, journey.driveLeft - coveredBetween(from, journey.clock));
}

/** The work done since the route's start, on the way to `stop` and with `taken` breaks behind. */
function workDone(stop: i32, taken: i32): f64 {
  return journey.driven + f64(departureOffset(stop - 1) - stops[stop - 1].driven + pauses[taken].before);
}

/** By how much the journey is past the limit on driving or work that stands until pause `taken`. */
export function pastLimit(stop: i32, taken: i32): f64 {
  if (breakKind === BreakKind.Window) return 0;
  const done = breakKind === BreakKind.Travel ? journey.driven - journey.mark : workDone(stop, taken);
  return max(0, done - f64(pauses[taken].limit));
}

/**
 * How long to drive on before a pause: until its window opens, or for as long as its limit allows. `lastHere` is the
 * last pause that may have to fit into this leg.
 */
export function drivingBefore(index: i32, lastHere: i32, stop: i32, toArrive: f64): f64 {
  const pause = pauses[index];
  let room = f64(pause.open) - journey.clock;
  if (breakKind === BreakKind.Travel) room = f64(pause.source.limit) - (journey.driven - journey.mark);
  if (breakKind === BreakKind.Work) {
    room = Infinity;
    for (let next = index; next <= lastHere; next++) {
      room = min(room, f64(pauses[next].source.limit) - workDone(stop, next));
    }
  }
  return max(0, min(room, toArrive));
}

/** Whether a vehicle may stop before its break's window opens, which only helps to keep a limit on driving. */
export function mayStopEarly(): bool {
  return day.maxTravelTime < NEVER;
}
