// Drives the day as `timing` says, to learn the time of every stop and what the route really costs.
import { Doubles } from '../../common/arrays';
import { breakKind } from '../model/problem';
import { Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { day, maxBreaks, maxStops, pauses, perStop, Records, rides, START_DEPOT, Stop, stops } from './day';
import { drive, drivingBefore, journey, mayStopEarly, pastLimit, setOutFor, timeToArrive } from './journey';
import { maxDrivingForSkip } from './pauses';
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
  eventCount: i32;
  totalTime: f64;
  paidTime: f64;
  driven: f64;
  late: f64;
  excess: f64;
  /** By how much the pairs pass their limits, in all. */
  overTransit: f64;
  /** By how much the route passes its limits on driving and work, those of its breaks included. */
  overDriving: f64;
  /** The most by which a deadline is missed. */
  overdue: f64;
  /** Whether that of a stop or a break is among them, and not only that of the route's end. */
  missesWindow: bool;
  waited: f64;
  /** How much later the route could start, if its legs took as long, without being later than it should anywhere. */
  room: f64;
}

export const replayed = changetype<Replay>(memory.data(offsetof<Replay>()));
export let events = changetype<Records<Event>>(0);
/** Per stop: when service begins, and how long the leg to it took. */
export let begins = changetype<Doubles>(0);
export let legsDriven = changetype<Doubles>(0);

let maxDriven: f64 = 0;
let isRecording = false;

export function prepareReplay(): void {
  events = Records.of<Event>(maxStops + maxBreaks);
  begins = perStop<f64>();
  legsDriven = perStop<f64>();
}

function addEvent(stop: i32, breakIndex: i32, travelTime: f64, begin: f64, close: Ticks, service: Ticks): void {
  const event = events[replayed.eventCount++];
  event.stop = stop;
  event.breakIndex = breakIndex;
  event.shareLeft = breakIndex >= 0 && journey.driveLeft > 0 ? journey.driveLeft / f64(stops[stop].drive) : 0;
  event.travelTime = travelTime;
  event.arrive = journey.clock;
  event.begin = begin;
  event.late = max(0, begin - f64(close));
  event.depart = begin + f64(service);
}

/** Waits until `begin`, and then spends `service`. */
function spend(begin: f64, close: Ticks, deadline: Ticks, service: Ticks): void {
  let room = replayed.waited + (begin - journey.clock);
  replayed.waited = room;
  if (begin <= f64(close)) room += f64(close) - begin;
  else {
    replayed.late += begin - f64(close);
    replayed.overdue = max(replayed.overdue, begin - f64(deadline));
  }
  if (room < replayed.room) replayed.room = room;
  journey.clock = begin + f64(service);
}

function drivingBeforePause(index: i32, lastHere: i32, stop: i32, toArrive: f64): f64 {
  const usual = drivingBefore(index, lastHere, stop, toArrive);
  const chosen = f64(timing.pauseDrives[index]);
  if (breakKind !== BreakKind.Window)
    return chosen < 0 ? usual : min(chosen, drivingBefore(index, index, stop, toArrive));
  if (day.inTraffic) return max(chosen >= 0 && mayStopEarly() ? 0 : usual, min(chosen, toArrive));
  // A driver would sooner stop at the door than by the road, where it comes to the same.
  return index === lastHere && usual > 0 && journey.clock + toArrive <= f64(pauses[index].close) ? toArrive : usual;
}

function takePause(index: i32, lastHere: i32, stop: i32): void {
  const pause = pauses[index];
  const toArrive = timeToArrive();
  const ticks = drivingBeforePause(index, lastHere, stop, toArrive);
  drive(ticks, toArrive);
  const begin = max(journey.clock, f64(pause.open));
  replayed.overDriving += pastLimit(stop, index);
  journey.mark = journey.driven;
  maxDriven = min(maxDriven, journey.mark + f64(pause.maxDrivingLeft));
  if (isRecording) addEvent(stop, pause.index, ticks, begin, pause.close, pause.duration);
  spend(begin, pause.close, pause.deadline, pause.duration);
}

function usesSecondWindow(stop: Stop, ready: f64): bool {
  if (!stop.twoWindows) return false;
  return ready > f64(stop.deadline) || (ready >= f64(stop.open2) && ready <= f64(stop.deadline2));
}

function arriveAt(index: i32): void {
  const stop = stops[index];
  const ticks = inline.always(timeToArrive());
  journey.clock += ticks;
  journey.driven += ticks;
  let begin = journey.clock;
  if (begin < f64(timing.notBefore[index])) begin = timing.notBefore[index];
  const isSecond = inline.always(usesSecondWindow(stop, begin));
  const open = f64(isSecond ? stop.open2 : stop.open);
  const close = isSecond ? stop.close2 : stop.close;
  const deadline = isSecond ? stop.deadline2 : stop.deadline;
  const service = stop.service;
  if (begin < open) begin = open;
  begins[index] = begin;
  if (isRecording) addEvent(index, -1, ticks, begin, close, service);
  inline.always(spend(begin, close, deadline, service));
}

/** The limits that bind at the route's end. */
function finish(): void {
  const next = pauses[timing.taken];
  const work = journey.driven + f64(day.work - stops[day.last].driven + next.before);
  if (breakKind === BreakKind.Travel) replayed.overDriving += pastLimit(day.last, timing.taken);
  replayed.overDriving += max(0, work - f64(next.finishWork)) + max(0, journey.driven - maxDriven);
  replayed.missesWindow = replayed.overdue > 0;
  replayed.overdue = max(replayed.overdue, journey.clock - f64(next.finishBy));
  // A route that ends too late to skip its breaks would take them.
  const endBy = journey.clock > f64(next.finishBy) ? day.endBy : next.finishBy;
  replayed.room = min(replayed.room, replayed.waited + f64(endBy) - journey.clock);
}

export function transitOf(ride: i32): f64 {
  const first = rides[ride].first;
  return begins[rides[ride].second] - begins[first] - f64(stops[first].service);
}

export function replay(): void {
  memory.fill(changetype<usize>(replayed), 0, offsetof<Replay>());
  replayed.room = stops[0].deadline - timing.start;
  maxDriven = min(day.maxTravelTime, maxDrivingForSkip);
  journey.clock = timing.start;
  journey.driven = 0;
  journey.mark = 0;
  for (let index = START_DEPOT, taken = 0; index <= day.last; index++) {
    const drivenBefore = journey.driven;
    let lastHere = taken - 1;
    while (lastHere + 1 < timing.taken && timing.pauseStops[lastHere + 1] === index) lastHere++;
    inline.always(setOutFor(index));
    for (; taken <= lastHere; taken++) takePause(taken, lastHere, index);
    inline.always(arriveAt(index));
    legsDriven[index] = journey.driven - drivenBefore;
  }
  finish();
  replayed.totalTime = journey.clock - f64(timing.start);
  replayed.paidTime = replayed.totalTime - f64(pauses[timing.taken].unpaidBefore);
  replayed.driven = journey.driven;
  for (let ride = 0; ride < day.rideCount; ride++) {
    replayed.excess += max(0, transitOf(ride) - f64(rides[ride].direct));
    replayed.overTransit += max(0, transitOf(ride) - f64(rides[ride].maxTransit));
  }
}

/** By how many ticks the last replay passed its deadlines and limits. */
export function overrun(): f64 {
  const overTotal = max(0, replayed.totalTime - f64(day.maxTotalTime));
  return overTotal + replayed.overdue + replayed.overDriving + replayed.overTransit;
}

/** A replay that also fills `events`. */
export function recordEvents(): void {
  isRecording = true;
  replay();
  isRecording = false;
}
