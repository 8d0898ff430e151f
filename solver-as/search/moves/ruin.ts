// String removal (Christiaens and Vanden Berghe 2020): short runs of stops go from a few routes around one order.
import { Flat, Ints } from '../../common/arrays';
import { depotCount, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { appendRun, beginRoute, endRoute } from '../plan/build';
import { Carrier } from '../plan/fleet';
import { jobAt } from '../plan/job';
import { neighbourCount, neighboursOf } from '../plan/neighbours';
import { admit, assign, emptyRoute, replaceRoute, routes, stopOf, totals, touched, vehicleOf } from '../plan/plan';
import { Route } from '../plan/route';
import { hasPairs, hasRenewals } from '../plan/traits';
import { below, chance, fraction } from '../random';
import { pending } from './pending';
import { thinRenewals } from './renewals';

const LONGEST_STRING: f64 = 10;
const MEAN_REMOVED = 11;
/** Fewer, for each takes its partner with it. */
const MEAN_REMOVED_WITH_PAIRS = 8;
/** The chance that a string leaves stops standing in its midst, and their mean number. */
const SPLIT_STRING = 0.5;
const MEAN_KEPT = 20;

/** Per vehicle, the gap where the last string was taken. */
export let cutAt = changetype<Ints>(0);

export function prepareRuin(): void {
  cutAt = Flat.of<i32>(vehicleCount);
}

function takeOut(route: Route, first: i32, last: i32): void {
  for (let stop = first; stop <= last; stop++) {
    const job = jobAt(route.nodes[stop]);
    if (!job.isOrder || vehicleOf[job.place] === NONE) continue;
    assign(job.place, NONE);
    if (job.partner !== NONE) assign(job.partner, NONE);
    pending.add(job.isSecond ? job.partner : job.place);
  }
}

/** The route without the orders that have lost their vehicle. */
export function withRemaining(source: Route): Route {
  const route = beginRoute(source.carrier);
  let first = 1;
  for (let stop = 1; stop <= source.count; stop++) {
    const place = jobAt(source.nodes[stop]).place;
    if (place < depotCount || vehicleOf[place] !== NONE) continue;
    appendRun(route, source, first, stop - 1);
    first = stop + 1;
  }
  appendRun(route, source, first, source.count);
  endRoute(route);
  return hasRenewals ? thinRenewals(route) : route;
}

export function clearRoute(vehicle: i32): void {
  takeOut(routes[vehicle], 1, routes[vehicle].count);
  replaceRoute(emptyRoute(vehicle));
  cutAt[vehicle] = 0;
}

/** Taking a stop out can break a route: the direct way may be longer, or missing. */
function replaceOrClear(shorter: Route): void {
  const vehicle = shorter.carrier.index;
  if (admit(shorter)) replaceRoute(shorter);
  else clearRoute(vehicle);
}

/** Takes out the orders that another vehicle may not serve. */
export function removeBarred(vehicle: i32, other: Carrier): void {
  const route = routes[vehicle];
  const pendingBefore = pending.size;
  for (let stop = 1; stop <= route.count; stop++) {
    const job = jobAt(route.nodes[stop]);
    if (job.isOrder && !other.mayServe(job)) takeOut(route, stop, stop);
  }
  if (pending.size > pendingBefore) replaceOrClear(withRemaining(route));
}

/** Takes out `length` stops around `stop`, leaving `kept` others standing in their midst. */
export function removeString(vehicle: i32, stop: i32, length: i32, kept: i32): void {
  const source = routes[vehicle];
  const span = length + kept;
  const lowest = max(1, stop - span + 1);
  const first = lowest + below(min(stop, source.count - span + 1) - lowest + 1);
  const last = first + span - 1;
  const firstKept = kept > 0 ? first + 1 + below(length - 1) : last + 1;
  takeOut(source, first, firstKept - 1);
  takeOut(source, firstKept + kept, last);
  let route: Route;
  if (hasPairs || hasRenewals) route = withRemaining(source);
  else {
    route = beginRoute(source.carrier);
    appendRun(route, source, 1, first - 1);
    appendRun(route, source, firstKept, firstKept + kept - 1);
    appendRun(route, source, last + 1, source.count);
    endRoute(route);
  }
  replaceOrClear(route);
  cutAt[vehicle] = min(first - 1, routes[vehicle].count);
}

function ruinRouteOf(place: i32, longestString: f64): void {
  const vehicle = vehicleOf[place];
  const route = routes[vehicle];
  const length = min(route.count, 1 + i32(fraction() * min(f64(route.count), longestString)));
  let kept = 0;
  if (length > 1 && length < route.count && chance(SPLIT_STRING)) {
    kept = min(route.count - length, 1 + i32(Math.log(fraction()) * -MEAN_KEPT));
  }
  removeString(vehicle, stopOf(route, place), length, kept);
}

export function ruinAround(seed: i32): void {
  const meanRoute = f64(placeCount - depotCount - totals.ordersOut) / f64(max(1, totals.routesUsed));
  const longestString = max(2, min(LONGEST_STRING, meanRoute));
  const mostStrings = (4 * (hasPairs ? MEAN_REMOVED_WITH_PAIRS : MEAN_REMOVED)) / (1 + longestString) - 1;
  let strings = 1 + i32(fraction() * mostStrings);
  const neighbours = neighboursOf(seed);
  for (let index = -1; index < neighbourCount && strings > 0; index++) {
    const place = index < 0 ? seed : neighbours[index];
    if (vehicleOf[place] === NONE || touched.has(vehicleOf[place])) continue;
    ruinRouteOf(place, longestString);
    strings--;
  }
}
