import { Doubles, Flat, Ints, reserve } from '../../common/arrays';
import { dimensions } from '../model/problem';
import { Ticks } from '../model/units';
import { Carrier } from './fleet';
import { hasWindows, loadsVary, needsDurations } from './traits';

const LANES = 4;

/**
 * Stop 0 is the start, stops 1 to `count` are the visits and the next is the end. Gap `g` lies between stop `g` and
 * the next; all arrays but `nodes` are per gap.
 */
@unmanaged
export class Route {
  carrier: Carrier;
  count: i32;
  orderCount: i32;
  /** Holds something that only the scheduler can time. */
  rich: bool;
  /** Breaks a rule, and must not stay in a plan. */
  broken: bool;
  /** Its `timedCost` and `totalTime` are rough, and must not stay in a plan either. */
  sketched: bool;
  /** By the filters: driving, service, and the least that the whole day can take. */
  driving: Ticks;
  service: Ticks;
  leastDuration: Ticks;
  totalTime: Ticks;
  steps: f64;
  /** What the scheduler says, or would say. */
  timedCost: f64;
  /** The scheduler's cost less the sketch's. */
  sketchError: f64;
  zonePenalty: f64;
  /** `timedCost` with the zone and clustering penalties. */
  cost: f64;
  /** What is loaded past the capacity, in typical orders. */
  overload: f64;
  sumX: f64;
  sumY: f64;
  sumSquares: f64;
  spread: f64;

  room: i32;
  nodes: Ints;
  /** As in the matrix. An unused vehicle's one leg is 0. */
  legTimes: Ints;
  legSteps: Ints;
  /** The earliest departure into the gap, and the latest arrival at its end. */
  depart: Ints;
  latest: Ints;
  /** Driving and service before the gap, and the latest start that the stops before it allow. */
  busyBefore: Ints;
  startBy: Ints;
  /** Driving and service after the gap, and the earliest end that the stops after it allow. */
  busyAfter: Ints;
  endFrom: Ints;
  /** The latest arrival at its end that makes no stop later than it is. */
  punctual: Ints;
  /** How much longer the gap may take before a pair aboard passes its MaxTransitTime. */
  rideSlack: Ints;
  /** Per dimension, while loads do not vary. */
  load: Doubles;
  /** Per gap and then dimension: room on the leg, and the least since the last depot and until the next. */
  spare: Doubles;
  spareBefore: Doubles;
  spareAfter: Doubles;

  @inline
  get used(): bool {
    return this.count > 0 || this.carrier.vehicle.underway;
  }

  hasSameStops(other: Route): bool {
    const bytes = usize(this.count) << 2;
    return this.count === other.count && memory.compare(this.nodes.address(1), other.nodes.address(1), bytes) === 0;
  }

  /** The stop at which a node stands. It must be there. */
  find(node: i32): i32 {
    const wanted = i32x4.splat(node);
    const nodes = this.nodes;
    let stop = 1;
    let found = i32x4.bitmask(i32x4.eq(v128.load(nodes.address(stop)), wanted));
    while (found === 0) {
      stop += LANES;
      found = i32x4.bitmask(i32x4.eq(v128.load(nodes.address(stop)), wanted));
    }
    return stop + ctz(found);
  }
}

/** Whole vectors, so up to three elements more than asked. */
export function copyInts(target: Ints, source: Ints, count: i32): void {
  for (let index = 0; index < count; index += LANES)
    v128.store(target.address(index), v128.load(source.address(index)));
}

function grown(column: Ints, oldRoom: i32, room: i32): Ints {
  const larger = Flat.of<i32>(room);
  copyInts(larger, column, oldRoom);
  return larger;
}

function grow(route: Route, visits: i32): void {
  const oldRoom = route.room;
  const room = (visits * 2 + 8 * LANES) & -LANES;
  route.room = room;
  route.nodes = grown(route.nodes, oldRoom, room);
  route.legTimes = grown(route.legTimes, oldRoom, room);
  route.legSteps = grown(route.legSteps, oldRoom, room);
  if (hasWindows) {
    route.depart = grown(route.depart, oldRoom, room);
    route.latest = grown(route.latest, oldRoom, room);
  }
  if (needsDurations) {
    route.busyBefore = Flat.of<i32>(room);
    route.startBy = Flat.of<i32>(room);
    route.busyAfter = Flat.of<i32>(room);
    route.endFrom = Flat.of<i32>(room);
    route.punctual = Flat.of<i32>(room);
    route.rideSlack = Flat.of<i32>(room);
  }
  if (loadsVary) {
    route.spare = Flat.of<f64>(room * dimensions);
    route.spareBefore = Flat.of<f64>(room * dimensions);
    route.spareAfter = Flat.of<f64>(room * dimensions);
  }
}

/** Keeps the nodes, legs, departures and latest arrivals, and leaves room for vectors to run past the end. */
export function makeRoom(route: Route, visits: i32): void {
  if (visits + 3 * LANES > route.room) grow(route, visits);
}

let spares = changetype<Flat<Route>>(0);
let spareCount = 0;

export function prepareRoutes(most: i32): void {
  spares = Flat.of<Route>(most);
}

/** A route with nothing to rely on in it. Routes are handed back and used again, so the search allocates nothing. */
export function borrowRoute(): Route {
  if (spareCount > 0) return spares[--spareCount];
  const route = changetype<Route>(reserve(offsetof<Route>()));
  route.load = Flat.of<f64>(dimensions);
  grow(route, 0);
  return route;
}

export function returnRoute(route: Route): void {
  spares[spareCount++] = route;
}

/** With its totals, and the arrays that an insertion mends in place. */
export function copyRoute(source: Route): Route {
  const route = borrowRoute();
  makeRoom(route, source.count);
  for (let offset: usize = 0; offset < offsetof<Route>('room'); offset += 8) {
    store<u64>(changetype<usize>(route) + offset, load<u64>(changetype<usize>(source) + offset));
  }
  const stops = source.count + 2;
  copyInts(route.nodes, source.nodes, stops);
  copyInts(route.legTimes, source.legTimes, stops);
  copyInts(route.legSteps, source.legSteps, stops);
  if (hasWindows) {
    copyInts(route.depart, source.depart, stops);
    copyInts(route.latest, source.latest, stops);
  }
  for (let dimension = 0; dimension < dimensions; dimension++) route.load[dimension] = source.load[dimension];
  return route;
}
