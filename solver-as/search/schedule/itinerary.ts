// The route being timed, as every method of timing reads it.
//
// The methods count in shifts: a stop's shift is the start of its service less all the driving, service and breaks
// before it. So the first shift is the route's start, a shift never falls along the route, and it rises by waiting.
import { Doubles, Flat } from '../../common/arrays';
import { Records } from '../../common/records';
import { quickestShareOf } from '../model/pace';
import { LEG_CLASSES, placeCount, vehicleCount, vehicles } from '../model/problem';
import { NEVER, Ticks } from '../model/units';
import { Break } from '../model/vehicle';
import { Windows } from '../model/windows';

/** Stop 0 stands for the start time: its window is the allowed starts. An open start or end has a stop too. */
export const START_DEPOT = 1;
export const FIRST_VISIT = 2;

@unmanaged
export class Stop {
  /** The leg that leads here: its matrix time, and its ArriveDepartDelay. */
  drive: Ticks;
  delay: Ticks;
  /** The whole leg as the methods without traffic take it. */
  leg: Ticks;
  service: Ticks;
  /** From the route's start to service here, without waits or breaks. */
  offset: Ticks;
  /** From the route's start to here. */
  driven: Ticks;
  /** Its first window. */
  open: Ticks;
  close: Ticks;
  deadline: Ticks;
  hasLaterWindows: bool;
  /** All of them. Only there when it has later ones. */
  windows: Windows;
  /** The pairs aboard on the leg for which any delay is excess transit. */
  riders: i32;
  /** The longest delay on the leg that keeps every pair aboard within MaxTransitTime. */
  rideSlack: Ticks;
  beginsRide: bool;

  @inline
  get lastOpening(): Ticks {
    return this.hasLaterWindows ? this.windows.last.open : this.open;
  }

  get lastDeadline(): Ticks {
    return this.hasLaterWindows ? this.windows.lastDeadline(0, this.windows.count - 1) : this.deadline;
  }

  /** When service begins at the earliest. */
  begin(ready: Ticks): Ticks {
    return this.hasLaterWindows ? this.windows.begin(ready) : max(ready, this.open);
  }
}

/** A pair, by its stops. */
@unmanaged
export class Ride {
  first: i32;
  second: i32;
  maxTransit: Ticks;
  /** Transit beyond this is excess. */
  direct: Ticks;
  /** Its transit without waits or breaks. */
  shortest: Ticks;
}

/** A break that the route takes or may take, with waived limits lifted. */
@unmanaged
export class Pause {
  source: Break;
  /** Among the vehicle's breaks. */
  index: i32;
  duration: Ticks;
  open: Ticks;
  close: Ticks;
  deadline: Ticks;
  /** On the driving since the break before, or on the work since the start. */
  limit: Ticks;
  /** The length of all breaks before this one, and of the unpaid ones. */
  before: Ticks;
  unpaidBefore: Ticks;
  /** Whether the route may end without this break and all later ones. */
  mayFinish: bool;
  /** If so, the latest end and the most work that allow it. */
  finishBy: Ticks;
  finishWork: Ticks;
  /** The driving that may be left after it, so that a later break can be skipped. */
  maxDrivingLeft: Ticks;
}

/** One draft's stops, pairs and breaks, with its vehicle's limits and rates. It holds no times: see `Timing`. */
@unmanaged
export class Itinerary {
  /** The most that any route of the problem can hold. */
  readonly maxStops: i32;
  readonly maxBreaks: i32;
  readonly stops: Records<Stop>;
  readonly rides: Records<Ride>;
  readonly pauses: Records<Pause>;

  /** The end depot's stop. */
  last: i32;
  /** One more Pause follows these, for the stretch after the last. */
  pauseCount: i32;
  /** Only pairs whose transit is limited or paid for. */
  rideCount: i32;
  hasLaterWindows: bool;
  hasSoftWindows: bool;
  inTraffic: bool;
  /** The Waivers that would make a difference. */
  waivable: i32;
  /** From start to end without waits or breaks. */
  work: Ticks;
  endBy: Ticks;
  maxTotalTime: Ticks;
  maxTravelTime: Ticks;
  overtimeStart: Ticks;
  perTick: f64;
  perOvertimeTick: f64;
  perLateTick: f64;
  perExcessTick: f64;
  /** The cost of the excess transit that is there without waits or breaks. */
  leastExcessCost: f64;
  /** Under the travel kind, the limit on all driving when a break is skipped and none is taken before it. */
  maxDrivingForSkip: Ticks = NEVER;
  /** What Waiver.Breaks adds to every limit on driving or work. */
  breakGrace: Ticks = NEVER;
  /** Per class of leg, the share of its matrix time that it takes in the quickest traffic. */
  readonly quickestShares: Doubles = Flat.of<f64>(LEG_CLASSES);

  constructor() {
    const maxStops = 2 * placeCount + 8;
    let maxBreaks = 0;
    for (let index = 0; index < vehicleCount; index++) maxBreaks = max(maxBreaks, vehicles[index].breakCount);
    this.maxStops = maxStops;
    this.maxBreaks = maxBreaks;
    this.stops = Records.of<Stop>(maxStops);
    this.rides = Records.of<Ride>(placeCount);
    this.pauses = Records.of<Pause>(maxBreaks + 1);
    for (let legClass = 0; legClass < LEG_CLASSES; legClass++)
      this.quickestShares[legClass] = quickestShareOf(legClass);
  }

  perStop<T>(): Flat<T> {
    return Flat.of<T>(this.maxStops);
  }

  /** From the route's start to leaving a stop, without waits or breaks. */
  departureOffset(index: i32): Ticks {
    const stop = this.stops[index];
    return stop.offset + stop.service;
  }

  timeCost(paid: f64): f64 {
    const overtime = paid - f64(this.overtimeStart);
    return overtime > 0
      ? f64(this.overtimeStart) * this.perTick + overtime * this.perOvertimeTick
      : paid * this.perTick;
  }
}
