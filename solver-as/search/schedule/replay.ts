// Drives the day as `timing` says, to learn the time of every stop and what the route really costs.
import { Doubles } from '../model/arrays';
import { breakKind } from '../model/problem';
import { BreakKind } from '../model/vehicle';
import { day, maxBreaks, maxStops, pauses, perStop, Records, rides, START_DEPOT, Stop, stops } from './day';
import { drive, drivingBefore, journey, setOutFor, timeToArrive } from './journey';
import { timing } from './timing';

/** A stop or a break as it happens. The host reads these as rows of doubles. */
@unmanaged
export class Event {
  /** Its stop, or the stop that a break is on the way to. */
  stop: f64;
  /** Among the vehicle's breaks, or -1 for a stop. */
  breakIndex: f64;
  /** How much of the leg lies ahead, from 0 to 1. */
  shareLeft: f64;
  travelTime: f64;
  arrive: f64;
  begin: f64;
  late: f64;
  depart: f64;
}

@unmanaged
export class Replay {
  eventCount: f64;
  totalTime: f64;
  paidTime: f64;
  driven: f64;
  late: f64;
  excess: f64;
  /** By how much the pairs pass their limits, in all. */
  overTransit: f64;
  /** Whether a deadline of a stop or a break is missed. */
  isOverdue: bool;
}

export const replayed = changetype<Replay>(memory.data(offsetof<Replay>()));
export let events = changetype<Records<Event>>(0);
/** Per stop: when service begins, and how long the leg to it took. */
export let begins = changetype<Doubles>(0);
export let legsDriven = changetype<Doubles>(0);

export function prepareReplay(): void {
  events = Records.of<Event>(maxStops + maxBreaks);
  begins = perStop<f64>();
  legsDriven = perStop<f64>();
}

function addEvent(stop: i32, breakIndex: i32, travelTime: f64, begin: f64, late: f64, service: f64): void {
  const event = events[i32(replayed.eventCount++)];
  const whole = f64(stops[stop].drive);
  event.stop = stop;
  event.breakIndex = breakIndex;
  event.shareLeft = whole > 0 ? journey.driveLeft / whole : 0;
  event.travelTime = travelTime;
  event.arrive = journey.clock;
  event.begin = begin;
  event.late = max(0, late);
  event.depart = begin + service;
  replayed.late += event.late;
  journey.clock = event.depart;
}

function takePause(index: i32, lastHere: i32, stop: i32): void {
  const pause = pauses[index];
  const toArrive = timeToArrive();
  let ticks = drivingBefore(index, lastHere, stop, toArrive);
  // A driver would sooner stop at the door than by the road, where it comes to the same.
  const mayDriveOn = breakKind === BreakKind.Window && index === lastHere && ticks > 0 && !day.inTraffic;
  if (mayDriveOn && journey.clock + toArrive <= f64(pause.close)) ticks = toArrive;
  drive(ticks, toArrive);
  const begin = max(journey.clock, f64(pause.open));
  if (begin > f64(pause.deadline)) replayed.isOverdue = true;
  journey.mark = journey.driven;
  addEvent(stop, pause.index, ticks, begin, begin - f64(pause.close), pause.duration);
}

function usesSecondWindow(stop: Stop, ready: f64): bool {
  if (!stop.twoWindows) return false;
  return ready > f64(stop.deadline) || (ready >= f64(stop.open2) && ready <= f64(stop.deadline2));
}

function arriveAt(index: i32): void {
  const stop = stops[index];
  const ticks = timeToArrive();
  drive(ticks, ticks);
  const ready = max(journey.clock, f64(timing.notBefore[index]));
  const isSecond = usesSecondWindow(stop, ready);
  const begin = max(ready, f64(isSecond ? stop.open2 : stop.open));
  if (begin > f64(isSecond ? stop.deadline2 : stop.deadline)) replayed.isOverdue = true;
  begins[index] = begin;
  addEvent(index, -1, ticks, begin, begin - f64(isSecond ? stop.close2 : stop.close), stop.service);
}

export function transitOf(ride: i32): f64 {
  const first = rides[ride].first;
  return begins[rides[ride].second] - begins[first] - f64(stops[first].service);
}

export function replay(): void {
  memory.fill(changetype<usize>(replayed), 0, offsetof<Replay>());
  journey.clock = timing.start;
  journey.driven = 0;
  journey.mark = 0;
  for (let index = START_DEPOT, taken = 0; index <= day.last; index++) {
    const drivenBefore = journey.driven;
    let lastHere = taken - 1;
    while (lastHere + 1 < timing.taken && timing.pauseStops[lastHere + 1] === index) lastHere++;
    setOutFor(index);
    for (; taken <= lastHere; taken++) takePause(taken, lastHere, index);
    arriveAt(index);
    legsDriven[index] = journey.driven - drivenBefore;
  }
  replayed.totalTime = journey.clock - f64(timing.start);
  replayed.paidTime = replayed.totalTime - f64(pauses[timing.taken].unpaidBefore);
  replayed.driven = journey.driven;
  for (let ride = 0; ride < day.rideCount; ride++) {
    replayed.excess += max(0, transitOf(ride) - f64(rides[ride].direct));
    replayed.overTransit += max(0, transitOf(ride) - f64(rides[ride].maxTransit));
  }
}
