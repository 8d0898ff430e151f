// The plan under work. Every change is part of a trial, which is then kept or undone.
import { Doubles, Flat, Ints } from '../../common/arrays';
import { depotCount, dimensions, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { beginRoute, endRoute } from './build';
import { carriers } from './fleet';
import { countIdle, prepareIdle } from './idle';
import { IndexSet } from './index-set';
import { jobAt } from './job';
import { copyRoute, prepareRoutes, Route, returnRoute } from './route';
import { confirm, summarise } from './summary';
import { overloadPrice, Totals } from './totals';
import { loadsVary } from './traits';
import { verifyTrial } from './verify';

export let routes = changetype<Flat<Route>>(0);
/** Per place, its vehicle or NONE. */
export let vehicleOf = changetype<Ints>(0);
/** Per vehicle, the room left in the first dimension: Infinity where loads vary, and -Infinity if it takes no more orders. */
export let spareLoads = changetype<Doubles>(0);
export const totals = changetype<Totals>(memory.data(offsetof<Totals>()));
/** The totals when the trial began. */
export const before = changetype<Totals>(memory.data(offsetof<Totals>()));
/** The orders that the search is to place and that the kept plan lacks. A pair stands as its first order. */
export let leftOut = changetype<IndexSet>(0);
/** The vehicles whose routes the trial has changed. */
export let touched = changetype<IndexSet>(0);
/** The vehicles whose routes have changed since the best plan was noted. */
export let changedSinceBest = changetype<IndexSet>(0);

let savedRoutes = changetype<Flat<Route>>(0);
let movedOrders = changetype<IndexSet>(0);
let savedVehicleOf = changetype<Ints>(0);

/** Routes that moves hold for a moment, besides each vehicle's present, saved and best one. */
const WORKING_ROUTES = 16;

export function emptyRoute(vehicle: i32): Route {
  const route = endRoute(beginRoute(carriers[vehicle]));
  // A vehicle under way may be unable to reach its end in time. It then stays broken, and takes no order.
  if (!summarise(route, false)) route.cost = route.overload = route.totalTime = 0;
  return route;
}

export function setRoute(route: Route): void {
  const vehicle = route.carrier.vehicle;
  const spare = loadsVary || dimensions === 0 ? Infinity : vehicle.capacity[0] - route.load[0];
  routes[vehicle.index] = route;
  spareLoads[vehicle.index] = route.orderCount < vehicle.maxOrders ? spare : -Infinity;
}

export function preparePlan(): void {
  spareLoads = Flat.of<f64>(vehicleCount);
  prepareRoutes(vehicleCount * 3 + WORKING_ROUTES);
  prepareIdle();
  routes = Flat.of<Route>(vehicleCount);
  savedRoutes = Flat.of<Route>(vehicleCount);
  vehicleOf = Flat.of<i32>(placeCount);
  savedVehicleOf = Flat.of<i32>(placeCount);
  leftOut = IndexSet.below(placeCount);
  movedOrders = IndexSet.below(placeCount);
  touched = IndexSet.below(vehicleCount);
  changedSinceBest = IndexSet.below(vehicleCount);
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) setRoute(emptyRoute(vehicle));
  for (let place = 0; place < placeCount; place++) vehicleOf[place] = NONE;
}

/** Summarises a route that a move has built. If it may not go into the plan, it is handed back. */
export function admit(route: Route): bool {
  if (summarise(route, false) && (route.overload === 0 || overloadPrice < Infinity)) return true;
  returnRoute(route);
  return false;
}

export function beginTrial(): void {
  before.copy(totals);
}

/** Puts a summarised route in the place of its vehicle's. The orders that it gains or loses must be assigned too. */
export function replaceRoute(route: Route): void {
  const vehicle = route.carrier.index;
  const old = routes[vehicle];
  totals.countRoute(old, -1);
  totals.countRoute(route, 1);
  if (old.used !== route.used) countIdle(route.carrier, !route.used);
  setRoute(route);
  if (touched.has(vehicle)) returnRoute(old);
  else {
    touched.add(vehicle);
    savedRoutes[vehicle] = old;
  }
}

/** The vehicle's route, to be changed in place and then passed to `closeRoute`. */
export function openRoute(vehicle: i32): Route {
  let route = routes[vehicle];
  totals.countRoute(route, -1);
  if (!route.used) countIdle(route.carrier, false);
  if (!touched.has(vehicle)) {
    touched.add(vehicle);
    savedRoutes[vehicle] = route;
    route = copyRoute(route);
  }
  return route;
}

export function closeRoute(route: Route): void {
  setRoute(route);
  totals.countRoute(route, 1);
}

export function assign(place: i32, vehicle: i32): void {
  const old = vehicleOf[place];
  if (!movedOrders.has(place)) {
    movedOrders.add(place);
    savedVehicleOf[place] = old;
  }
  vehicleOf[place] = vehicle;
  const sign = i32(vehicle === NONE) - i32(old === NONE);
  if (sign !== 0) totals.countLeftOut(jobAt(place), sign);
}

/** Replaces the route and assigns all its orders to it. */
export function installRoute(route: Route): void {
  const vehicle = route.carrier.index;
  for (let stop = 1; stop <= route.count; stop++) {
    const place = jobAt(route.nodes[stop]).place;
    if (place >= depotCount && vehicleOf[place] !== vehicle) assign(place, vehicle);
  }
  replaceRoute(route);
}

/** Makes the totals true. False if a sketched route breaks a rule, or by itself takes the objective past `limit`. */
export function confirmTrial(limit: f64): bool {
  for (let index = 0; index < touched.size; index++) {
    const route = routes[touched.at(index)];
    if (!route.sketched) continue;
    const cutoff = route.timedCost + limit - totals.objective;
    totals.countRoute(route, -1);
    if (!confirm(route, savedRoutes[route.carrier.index], cutoff)) return false;
    totals.countRoute(route, 1);
  }
  return true;
}

export function keepTrial(): void {
  if (!ASC_NO_ASSERT) verifyTrial();
  for (let index = 0; index < touched.size; index++) {
    const vehicle = touched.at(index);
    returnRoute(savedRoutes[vehicle]);
    changedSinceBest.include(vehicle);
  }
  for (let index = 0; index < movedOrders.size; index++) {
    const place = movedOrders.at(index);
    if (vehicleOf[place] !== NONE) leftOut.remove(place);
    else if (!jobAt(place).isSecond) leftOut.include(place);
  }
  touched.clear();
  movedOrders.clear();
}

export function undoTrial(): void {
  for (let index = 0; index < touched.size; index++) {
    const vehicle = touched.at(index);
    const saved = savedRoutes[vehicle];
    if (saved.used !== routes[vehicle].used) countIdle(saved.carrier, !saved.used);
    returnRoute(routes[vehicle]);
    setRoute(saved);
  }
  for (let index = 0; index < movedOrders.size; index++) {
    const place = movedOrders.at(index);
    vehicleOf[place] = savedVehicleOf[place];
  }
  totals.copy(before);
  touched.clear();
  movedOrders.clear();
}

/** The stop of an order in its route. */
export function stopOf(route: Route, place: i32): i32 {
  if (jobAt(place).otherHeading === NONE) return route.find(place);
  let stop = 1;
  while (jobAt(route.nodes[stop]).place !== place) stop++;
  return stop;
}
