import { Carrier } from '../constants/fleet';
import { Job, jobAt } from '../constants/job';
import { perTypicalLoad } from '../constants/traits';
import { dimensions } from '../model/problem';
import { NONE } from '../model/units';
import { Route } from './route';

/** Fills the spare room of one dimension, trip by trip. */
function traceDimension(route: Route, dimension: i32): bool {
  const vehicle = route.carrier.vehicle;
  const nodes = route.nodes;
  const count = route.count;
  const stride = dimensions;
  const spare = route.spare.from(dimension);
  const spareBefore = route.spareBefore.from(dimension);
  const spareAfter = route.spareAfter.from(dimension);
  // What stays aboard through a renewal.
  let carried: f64 = 0;
  if (vehicle.underway) {
    for (let stop = 1; stop <= count; stop++) {
      const job = jobAt(nodes[stop]);
      if (job.isOrder && job.order.aboard) carried += job.delivery[dimension];
    }
  }
  for (let first = 0; first <= count; ) {
    let last = first;
    let loaded: f64 = 0;
    for (; last < count; last++) {
      const job = jobAt(nodes[last + 1]);
      if (!job.isOrder) break;
      if (job.loadsAtDepot) loaded += job.delivery[dimension];
    }
    const cannotLoad = first === 0 && vehicle.underway;
    if (cannotLoad && loaded > 0) return false;
    let room = vehicle.capacity[dimension] - loaded - carried - (first === 0 ? vehicle.pickedUp[dimension] : 0);
    let least = room;
    for (let gap = first; gap <= last; gap++) {
      if (gap > first) {
        const job = jobAt(nodes[gap]);
        room += job.delivery[dimension] - job.pickup[dimension];
        if (job.partner !== NONE) carried += job.pickup[dimension];
        if (!job.loadsAtDepot) carried -= job.delivery[dimension];
      }
      least = room < least ? room : least;
      spare[gap * stride] = room;
      spareBefore[gap * stride] = cannotLoad ? 0 : least;
    }
    if (least < 0) return false;
    least = room;
    for (let gap = last; gap >= first; gap--) {
      const here = spare[gap * stride];
      least = here < least ? here : least;
      spareAfter[gap * stride] = least;
    }
    first = last + 1;
  }
  return true;
}

/** For loads that vary. False if one passes the capacity. */
export function traceLoads(route: Route): bool {
  for (let dimension = 0; dimension < dimensions; dimension++) if (!traceDimension(route, dimension)) return false;
  return true;
}

/** For loads that do not vary. */
export function sumLoads(route: Route): void {
  const nodes = route.nodes;
  for (let dimension = 0; dimension < dimensions; dimension++) {
    let sum: f64 = 0;
    for (let stop = route.count; stop > 0; stop--) sum += jobAt(nodes[stop]).delivery[dimension];
    route.load[dimension] = sum;
  }
}

export function overloadOf(route: Route): f64 {
  const capacity = route.carrier.vehicle.capacity;
  let overload: f64 = 0;
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const excess = route.load[dimension] - capacity[dimension];
    if (excess > 0) overload += excess * perTypicalLoad[dimension];
  }
  return overload;
}

export function overloadWith(route: Route, job: Job): f64 {
  const capacity = route.carrier.vehicle.capacity;
  let overload: f64 = 0;
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const excess = route.load[dimension] + job.delivery[dimension] - capacity[dimension];
    if (excess > 0) overload += excess * perTypicalLoad[dimension];
  }
  return overload;
}

/** About how full the route's orders would make another vehicle, by their number or their fullest dimension. */
export function shareOfCapacity(route: Route, carrier: Carrier): f64 {
  let share = f64(route.orderCount) / f64(carrier.vehicle.maxOrders);
  for (let dimension = 0; dimension < dimensions; dimension++) {
    let sum: f64 = 0;
    for (let stop = 1; stop <= route.count; stop++) {
      const job = jobAt(route.nodes[stop]);
      if (job.isOrder && job.partner === NONE) sum += max(job.delivery[dimension], job.pickup[dimension]);
    }
    if (sum > 0) share = max(share, sum / carrier.vehicle.capacity[dimension]);
  }
  return share;
}

/** For loads that vary, and an order that is not half of a pair. */
export function loadFitsAt(route: Route, job: Job, gap: i32): bool {
  const before = (job.loadsAtDepot ? route.spareBefore : route.spare).from(gap * dimensions);
  const after = route.spareAfter.from(gap * dimensions);
  for (let dimension = 0; dimension < dimensions; dimension++) {
    if (job.delivery[dimension] > before[dimension] || job.pickup[dimension] > after[dimension]) return false;
  }
  return true;
}

/** Whether the goods of a pair can ride along one leg. */
export function pairFitsOn(route: Route, first: Job, gap: i32): bool {
  const spare = route.spare.from(gap * dimensions);
  for (let dimension = 0; dimension < dimensions; dimension++) {
    if (first.pickup[dimension] > spare[dimension]) return false;
  }
  return true;
}
