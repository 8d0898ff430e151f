// The route being timed, as every method of timing reads it.
//
// The methods count in shifts: a stop's shift is the start of its service less all the driving, service and breaks
// before it. So the first shift is the route's start, a shift never falls along the route, and it rises by waiting.
import { Flat, reserve } from '../../common/arrays';
import { placeCount, vehicleCount, vehicles } from '../model/problem';
import { Ticks } from '../model/units';
import { Break } from '../model/vehicle';

/** Stop 0 is the route's start time, with the allowed starts for its window. An open start or end has a stop too. */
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
  open: Ticks;
  close: Ticks;
  deadline: Ticks;
  twoWindows: bool;
  open2: Ticks;
  close2: Ticks;
  deadline2: Ticks;
  /** How many pairs pay for every tick lost along the leg, and the most that those aboard can bear. */
  riders: i32;
  rideSlack: Ticks;
  beginsRide: bool;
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
  /** The breaks before this one, and the unpaid among them. */
  before: Ticks;
  unpaidBefore: Ticks;
  /** Whether the route may end with this break and all later ones not taken, and by what time and work if so. */
  mayFinish: bool;
  finishBy: Ticks;
  finishWork: Ticks;
  /** The driving that may be left after it, so that a later break can be skipped. */
  maxDrivingLeft: Ticks;
}

@unmanaged
export class Day {
  /** The end depot's stop. */
  last: i32;
  /** One more Pause follows these, for the stretch after the last. */
  pauseCount: i32;
  /** Only pairs whose transit is limited or paid for. */
  rideCount: i32;
  hasSecondWindows: bool;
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
}

export const day = changetype<Day>(memory.data(offsetof<Day>()));

/** Records that lie side by side. */
@unmanaged
export class Records<T> {
  static of<T>(length: i32): Records<T> {
    return changetype<Records<T>>(reserve(usize(length) * Records.stride<T>()));
  }

  @inline
  static stride<T>(): usize {
    return (offsetof<T>() + 7) & ~7;
  }

  @inline
  @operator('[]')
  get(index: i32): T {
    return changetype<T>(changetype<usize>(this) + usize(index) * Records.stride<T>());
  }
}

export let maxStops = 0;
export let maxBreaks = 0;
export let stops = changetype<Records<Stop>>(0);
export let rides = changetype<Records<Ride>>(0);
export let pauses = changetype<Records<Pause>>(0);

export function prepareDay(): void {
  maxStops = 2 * placeCount + 8;
  for (let index = 0; index < vehicleCount; index++) maxBreaks = max(maxBreaks, vehicles[index].breakCount);
  stops = Records.of<Stop>(maxStops);
  rides = Records.of<Ride>(placeCount);
  pauses = Records.of<Pause>(maxBreaks + 1);
}

export function perStop<T>(): Flat<T> {
  return Flat.of<T>(maxStops);
}

/** From the route's start to leaving a stop, without waits or breaks. */
export function departureOffset(stop: i32): Ticks {
  return stops[stop].offset + stops[stop].service;
}

export function timeCost(paid: f64): f64 {
  const overtime = paid - f64(day.overtimeStart);
  return overtime > 0 ? f64(day.overtimeStart) * day.perTick + overtime * day.perOvertimeTick : paid * day.perTick;
}

/** Costs nearer than this are equal: it is far above rounding error, and far below the lightest tick. */
export function tolerance(cost: f64): f64 {
  return cost * 1e-12;
}
