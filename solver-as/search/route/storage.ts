// The memory of routes: borrowing, growing and copying.
import { Flat, Ints, reserve } from '../../common/arrays';
import { hasLunches, hasPairs, hasTraffic, hasWindows, loadsVary, needsDurations } from '../constants/traits';
import { dimensions } from '../model/problem';
import { LANES, Route, RoutePool } from './route';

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
    route.drives = Flat.of<i32>(room);
    route.busyBefore = Flat.of<i32>(room);
    route.startBy = Flat.of<i32>(room);
    route.busyAfter = Flat.of<i32>(room);
    route.endFrom = Flat.of<i32>(room);
    route.punctual = Flat.of<i32>(room);
    route.lateStops = Flat.of<i32>(room);
    if (hasPairs) route.rideSlack = Flat.of<i32>(room);
  }
  if (hasLunches) {
    route.departRested = Flat.of<i32>(room);
    route.latestOwing = Flat.of<i32>(room);
    route.latestRested = Flat.of<i32>(room);
  }
  if (needsDurations && hasTraffic) {
    route.shares = Flat.of<f32>(room);
    route.sharesPerClass = Flat.of<f32>(room);
  }
  if (loadsVary) {
    route.spare = Flat.of<f64>(room * dimensions);
    route.spareBefore = Flat.of<f64>(room * dimensions);
    route.spareAfter = Flat.of<f64>(room * dimensions);
  }
}

export function hasRoom(route: Route, visits: i32): bool {
  return visits + 3 * LANES <= route.room;
}

/** Keeps the nodes, legs, departures and latest arrivals, and leaves room for vectors to run past the end. */
export function makeRoom(route: Route, visits: i32): void {
  if (!hasRoom(route, visits)) grow(route, visits);
}

/** Its contents are left over from its last use. */
export function borrowRoute(pool: RoutePool): Route {
  if (pool.size > 0) return pool.take();
  const route = changetype<Route>(reserve(offsetof<Route>()));
  route.pool = pool;
  route.load = Flat.of<f64>(dimensions);
  grow(route, 0);
  return route;
}

/** With its totals, and the arrays that an insertion mends in place. */
export function copyRoute(source: Route): Route {
  const route = borrowRoute(source.pool);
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
