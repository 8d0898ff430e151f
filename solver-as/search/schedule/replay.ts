// Drives the route as `timing` says, to learn the time of every stop and what the route really costs.
import { Doubles } from '../../common/arrays';
import { Records } from '../../common/records';
import { breakKind } from '../model/problem';
import { NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { Itinerary, START_DEPOT, Stop } from './itinerary';
import { Journey } from './journey';
import { Timing } from './timing';

/** A stop or a break as it happens. */
@unmanaged
export class Event {
  /** Its stop, or the stop that a break is on the way to. */
  stop: i32;
  /** Among the vehicle's breaks, or -1 for a stop. */
  breakIndex: i32;
  /** How much of the leg lies ahead, from 0 to 1. */
  shareLeft: f64;
  travelTime: f64;
  arrive: f64;
  begin: f64;
  late: f64;
  depart: f64;
}

/** Its fields describe the last run. */
@unmanaged
export class Replay {
  readonly journey: Journey;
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
  /** Whether a stop or a break misses its deadline. The route's end does not count here. */
  missesWindow: bool;
  waited: f64;
  /** How much later the route could start without more lateness, if its legs took as long. */
  room: f64;
  readonly events: Records<Event>;
  /** Per stop: when service begins, and how long the leg to it took. */
  readonly begins: Doubles;
  readonly legsDriven: Doubles;
  /** The limit on all driving, and the number of pauses behind. */
  maxDriven: f64 = 0;
  taken: i32 = 0;
  private isRecording: bool = false;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly timing: Timing,
  ) {
    this.events = Records.of<Event>(itinerary.maxStops + itinerary.maxBreaks);
    this.begins = itinerary.perStop<f64>();
    this.legsDriven = itinerary.perStop<f64>();
    this.journey = new Journey(itinerary);
  }

  private addEvent(
    stop: i32,
    breakIndex: i32,
    travelTime: f64,
    arrive: f64,
    begin: f64,
    close: Ticks,
    service: Ticks,
  ): void {
    const journey = this.journey;
    const event = this.events[this.eventCount++];
    event.stop = stop;
    event.breakIndex = breakIndex;
    event.shareLeft =
      breakIndex >= 0 && journey.driveLeft > 0 ? journey.driveLeft / f64(this.itinerary.stops[stop].drive) : 0;
    event.travelTime = travelTime;
    event.arrive = arrive;
    event.begin = begin;
    event.late = max(0, begin - f64(close));
    event.depart = begin + f64(service);
  }

  /** Counts the wait until `begin`, and the lateness then. */
  private wait(arrive: f64, begin: f64, close: Ticks, deadline: Ticks): void {
    if (begin > arrive) this.waited += begin - arrive;
    let room = this.waited;
    if (begin <= f64(close)) room += f64(close) - begin;
    else {
      this.late += begin - f64(close);
      this.overdue = max(this.overdue, begin - f64(deadline));
    }
    if (room < this.room) this.room = room;
  }

  private drivingBeforePause(index: i32, lastHere: i32, stop: i32, toArrive: f64): f64 {
    const journey = this.journey;
    const usual = journey.drivingBefore(index, lastHere, stop, toArrive);
    const chosen = f64(this.timing.pauseDrives[index]);
    if (breakKind !== BreakKind.Window)
      return chosen < 0 ? usual : min(chosen, journey.drivingBefore(index, index, stop, toArrive));
    if (this.itinerary.inTraffic) return max(chosen >= 0 && journey.mayStopEarly() ? 0 : usual, min(chosen, toArrive));
    // A driver would sooner stop at the door than by the road, where it comes to the same.
    return index === lastHere && usual > 0 && journey.clock + toArrive <= f64(this.itinerary.pauses[index].close)
      ? toArrive
      : usual;
  }

  private takePause(index: i32, lastHere: i32, stop: i32): void {
    const journey = this.journey;
    const pause = this.itinerary.pauses[index];
    const toArrive = journey.timeToArrive();
    const ticks = this.drivingBeforePause(index, lastHere, stop, toArrive);
    journey.drive(ticks, toArrive);
    const begin = max(journey.clock, f64(pause.open));
    this.overDriving += journey.pastLimit(stop, index);
    journey.mark = journey.driven;
    this.maxDriven = min(this.maxDriven, journey.mark + f64(pause.maxDrivingLeft));
    if (this.isRecording) this.addEvent(stop, pause.index, ticks, journey.clock, begin, pause.close, pause.duration);
    this.wait(journey.clock, begin, pause.close, pause.deadline);
    journey.clock = begin + f64(pause.duration);
  }

  /** Takes the pauses from `first` on that fall on the way to a stop. Returns the pause after them. */
  private takePauses(first: i32, stop: i32): i32 {
    const timing = this.timing;
    let lastHere = first;
    while (lastHere + 1 < timing.taken && timing.pauseStops[lastHere + 1] === stop) lastHere++;
    for (let pause = first; pause <= lastHere; pause++) this.takePause(pause, lastHere, stop);
    return lastHere + 1;
  }

  /** Returns the time of leaving. */
  private serve(stop: Stop, index: i32, travelTime: f64, arrive: f64): f64 {
    const notBefore = f64(this.timing.notBefore[index]);
    let begin = arrive;
    if (begin < notBefore) begin = notBefore;
    let open = f64(stop.open);
    let close = stop.close;
    let deadline = stop.deadline;
    if (stop.hasLaterWindows) {
      const window = stop.windows.takenAt(begin);
      open = f64(window.open);
      close = window.close;
      deadline = window.deadline;
    }
    if (begin < open) begin = open;
    this.begins[index] = begin;
    if (this.isRecording) this.addEvent(index, -1, travelTime, arrive, begin, close, stop.service);
    inline.always(this.wait(arrive, begin, close, deadline));
    return begin + f64(stop.service);
  }

  /** The limits that bind at the route's end. */
  private finish(): void {
    const itinerary = this.itinerary;
    const journey = this.journey;
    const next = itinerary.pauses[this.timing.taken];
    const work = journey.driven + f64(itinerary.work - itinerary.stops[itinerary.last].driven + next.before);
    if (breakKind === BreakKind.Travel) this.overDriving += journey.pastLimit(itinerary.last, this.timing.taken);
    this.overDriving += max(0, work - f64(next.finishWork)) + max(0, journey.driven - this.maxDriven);
    this.missesWindow = this.overdue > 0;
    this.overdue = max(this.overdue, journey.clock - f64(next.finishBy));
    // A route that ends too late to skip its breaks would take them.
    const endBy = journey.clock > f64(next.finishBy) ? itinerary.endBy : next.finishBy;
    this.room = min(this.room, this.waited + f64(endBy) - journey.clock);
  }

  transitOf(ride: i32): f64 {
    const itinerary = this.itinerary;
    const first = itinerary.rides[ride].first;
    return this.begins[itinerary.rides[ride].second] - this.begins[first] - f64(itinerary.stops[first].service);
  }

  /** A run in parts is `begin`, `driveThrough` until the last stop, and `end`. */
  begin(): void {
    const itinerary = this.itinerary;
    const journey = this.journey;
    const start = this.timing.start;
    this.eventCount = 0;
    this.late = 0;
    this.overDriving = 0;
    this.overdue = 0;
    this.waited = 0;
    this.room = itinerary.stops[0].deadline - start;
    this.maxDriven = min(itinerary.maxTravelTime, itinerary.maxDrivingForSkip);
    this.taken = 0;
    journey.clock = start;
    journey.driven = 0;
    journey.mark = 0;
  }

  /** From leaving the stop before `first` to leaving `last`. The clock stays in a local, which is much quicker. */
  driveThrough(first: i32, last: i32): void {
    const timing = this.timing;
    const journey = this.journey;
    const stops = this.itinerary.stops;
    let nextPauseStop = this.taken < timing.taken ? timing.pauseStops[this.taken] : NONE;
    let clock = journey.clock;
    let driven = journey.driven;
    for (let index = first; index <= last; index++) {
      const stop = stops[index];
      const drivenBefore = driven;
      let ticks: f64;
      if (index === nextPauseStop) {
        journey.clock = clock;
        journey.driven = driven;
        journey.setOutFor(stop);
        this.taken = this.takePauses(this.taken, index);
        nextPauseStop = this.taken < timing.taken ? timing.pauseStops[this.taken] : NONE;
        clock = journey.clock;
        driven = journey.driven;
        ticks = journey.timeToArrive();
      } else ticks = journey.timeOfLeg(stop, clock);
      driven += ticks;
      this.legsDriven[index] = driven - drivenBefore;
      clock = inline.always(this.serve(stop, index, ticks, clock + ticks));
    }
    journey.clock = clock;
    journey.driven = driven;
  }

  end(): void {
    const itinerary = this.itinerary;
    const timing = this.timing;
    const journey = this.journey;
    this.finish();
    this.totalTime = journey.clock - f64(timing.start);
    this.paidTime = this.totalTime - f64(itinerary.pauses[timing.taken].unpaidBefore);
    this.driven = journey.driven;
    this.excess = 0;
    this.overTransit = 0;
    for (let ride = 0; ride < itinerary.rideCount; ride++) {
      this.excess += max(0, this.transitOf(ride) - f64(itinerary.rides[ride].direct));
      this.overTransit += max(0, this.transitOf(ride) - f64(itinerary.rides[ride].maxTransit));
    }
  }

  run(): void {
    this.begin();
    this.driveThrough(START_DEPOT, this.itinerary.last);
    this.end();
  }

  /** By how many ticks the last replay passed its deadlines and limits. */
  overrun(): f64 {
    const overTotal = max(0, this.totalTime - f64(this.itinerary.maxTotalTime));
    return overTotal + this.overdue + this.overDriving + this.overTransit;
  }

  /** A replay that also fills `events`. */
  recordEvents(): void {
    this.isRecording = true;
    this.run();
    this.isRecording = false;
  }
}
