// Works out a route's validity, cost and per-gap summaries from its nodes and legs.
import { Flat, Ints } from '../../common/arrays';
import { dimensions, placeCount } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { setLeg } from './build';
import { timeExactly } from './exact';
import { Job, jobAt } from './job';
import { overloadOf, sumLoads, traceLoads } from './loads';
import { makeRoom, Route } from './route';
import { pullArrivals, pushDepartures, traceDurations, traceWindows } from './times';
import { noteSketchError, timeRoute } from './timing';
import { hasClustering, hasPairs, hasRichRules, hasWindows, hasZones, loadsVary, needsDurations } from './traits';

let inbound: Ticks = 0;
let outbound: Ticks = NEVER;
let pickedUpIn = changetype<Ints>(0);
let walk = 0;

export function prepareSummaries(): void {
  pickedUpIn = Flat.of<i32>(placeCount);
}

/** About the sum of the orders' distances from their centre. */
function spread(count: i32, sumX: f64, sumY: f64, sumSquares: f64): f64 {
  return count < 2 ? 0 : Math.sqrt(max(0, f64(count) * sumSquares - sumX * sumX - sumY * sumY));
}

function squared(job: Job): f64 {
  return f64(job.x) * f64(job.x) + f64(job.y) * f64(job.y);
}

/**
 * While not 0, a route with fewer orders than this pays only their share of its fixed cost. The search can then close
 * and open routes step by step, where the whole fixed cost would be a wall.
 */
export let fullFareOrders: f64 = 0;

/** Plans must be read again after this. */
export function setFullFareOrders(orders: f64): void {
  fullFareOrders = orders;
}

function rebate(route: Route, orders: i32): f64 {
  return orders > 0 && f64(orders) < fullFareOrders
    ? route.carrier.vehicle.fixedCost * (1 - f64(orders) / fullFareOrders)
    : 0;
}

function addedSpread(route: Route, job: Job): f64 {
  const paired = job.partner !== NONE;
  let sumX = route.sumX + job.x;
  let sumY = route.sumY + job.y;
  let sumSquares = route.sumSquares + squared(job);
  if (paired) {
    const partner = jobAt(job.partner);
    sumX += partner.x;
    sumY += partner.y;
    sumSquares += squared(partner);
  }
  return spread(route.orderCount + 1 + i32(paired), sumX, sumY, sumSquares) - route.spread;
}

/** What the cost grows by wherever in the route the order and its partner go. */
export function placementPenalty(route: Route, job: Job): f64 {
  const vehicle = route.carrier.vehicle;
  const paired = job.partner !== NONE;
  const fare = rebate(route, route.orderCount) - rebate(route, route.orderCount + 1 + i32(paired));
  if (vehicle.hasZone) return fare + vehicle.zonePenalty[job.place] + (paired ? vehicle.zonePenalty[job.partner] : 0);
  return route.carrier.clustering > 0 ? fare + route.carrier.clustering * addedSpread(route, job) : fare;
}

function addPlacement(route: Route, job: Job): void {
  route.sumX += job.x;
  route.sumY += job.y;
  route.sumSquares += squared(job);
  if (route.carrier.vehicle.hasZone) route.zonePenalty += route.carrier.vehicle.zonePenalty[job.place];
}

function pairsAreWhole(route: Route): bool {
  let waiting = 0;
  walk++;
  for (let stop = 1; stop <= route.count; stop++) {
    const job = jobAt(route.nodes[stop]);
    if (job.partner === NONE) continue;
    if (job.isSecond && pickedUpIn[job.partner] !== walk) return false;
    pickedUpIn[job.place] = walk;
    waiting += job.isSecond ? -1 : 1;
  }
  return waiting === 0;
}

/** Counts the visits and checks that each may be on this vehicle. */
function takeStock(route: Route): bool {
  const carrier = route.carrier;
  const vehicle = carrier.vehicle;
  const count = route.count;
  const nodes = route.nodes;
  const placed = hasClustering || hasZones;
  let orders = count;
  let rich = carrier.rich;
  let service = i64(vehicle.startServiceTime + vehicle.endServiceTime);
  let driving = i64(route.legTimes[0]);
  let steps = i64(route.legSteps[0]);
  route.sumX = route.sumY = route.sumSquares = route.zonePenalty = 0;
  inbound = 0;
  outbound = NEVER;
  for (let stop = 1; stop <= count; stop++) {
    const job = jobAt(nodes[stop]);
    service += job.service;
    driving += route.legTimes[stop];
    steps += route.legSteps[stop];
    if (hasRichRules) {
      if (!job.isOrder) {
        if (vehicle.renewalCount === 0 || vehicle.renewalTime[job.place] === NONE) return false;
        orders--;
        rich = true;
        continue;
      }
      if (job.rich) {
        rich = true;
        inbound = max(inbound, job.order.inbound);
        outbound = min(outbound, job.order.outbound);
      }
    }
    if ((job.restricted || vehicle.hasZone) && !carrier.mayServe(job)) return false;
    if (placed) addPlacement(route, job);
  }
  route.orderCount = orders;
  route.rich = rich;
  route.service = i32(service);
  route.driving = i32(driving);
  route.steps = f64(steps);
  if (service + driving >= NEVER || orders > vehicle.maxOrders || route.steps > vehicle.maxSteps) return false;
  // A vehicle does not go out only to renew.
  return orders > 0 || count === 0;
}

function pricePlainly(route: Route): void {
  const vehicle = route.carrier.vehicle;
  const used = route.count > 0;
  route.sketched = false;
  route.sketchError = 0;
  route.totalTime = used ? route.leastDuration : 0;
  const running = route.carrier.timeCost(route.leastDuration) + route.steps * vehicle.costPerStep;
  route.timedCost = used ? vehicle.fixedCost + running : 0;
}

function addPenalties(route: Route): void {
  route.spread = hasClustering ? spread(route.orderCount, route.sumX, route.sumY, route.sumSquares) : 0;
  route.cost =
    route.timedCost + route.zonePenalty + route.carrier.clustering * route.spread - rebate(route, route.orderCount);
}

function traceLoadsAndTimes(route: Route): bool {
  route.overload = 0;
  if (loadsVary) {
    if (!traceLoads(route)) return false;
  } else {
    sumLoads(route);
    route.overload = overloadOf(route);
  }
  if (needsDurations) return traceDurations(route, inbound, outbound);
  route.leastDuration = route.driving + route.service;
  return !hasWindows || traceWindows(route);
}

/** False, and `broken`, if the route breaks a rule. `timed` says that the scheduler has just timed it. */
export function summarise(route: Route, timed: bool): bool {
  route.broken = true;
  if (!takeStock(route) || (hasPairs && !pairsAreWhole(route)) || !traceLoadsAndTimes(route)) return false;
  if (!route.rich || !route.used) pricePlainly(route);
  else if (!timed && !timeRoute(route, Infinity)) return false;
  else if (!route.sketched) noteSketchError(route);
  addPenalties(route);
  route.broken = false;
  return true;
}

/** Has the scheduler time a route that was only sketched, unless it is the same as `before` the trial. */
export function confirm(route: Route, before: Route, cutoff: f64): bool {
  const sketchedCost = route.timedCost - route.sketchError;
  if (route.hasSameStops(before)) {
    route.timedCost = before.timedCost;
    route.totalTime = before.totalTime;
  } else if (!timeExactly(route, cutoff)) return false;
  route.sketched = false;
  route.sketchError = route.timedCost - sketchedCost;
  addPenalties(route);
  return true;
}

/** Moves the elements from `first` to `last` up by one. */
function shiftUp(column: Ints, first: i32, last: i32): void {
  for (let index = first + ((last - first) & -4); index >= first; index -= 4) {
    v128.store(column.address(index + 1), v128.load(column.address(index)));
  }
}

/** While durations are not needed: adds an order and mends only what that changes. */
export function insertInPlace(route: Route, node: i32, gap: i32): bool {
  const job = jobAt(node);
  const count = route.count;
  makeRoom(route, count + 1);
  let driving = route.driving - route.legTimes[gap];
  let steps = -route.legSteps[gap];
  shiftUp(route.nodes, gap + 1, count + 1);
  shiftUp(route.legTimes, gap, count);
  shiftUp(route.legSteps, gap, count);
  route.nodes[gap + 1] = node;
  route.count = route.orderCount = count + 1;
  setLeg(route, gap);
  setLeg(route, gap + 1);
  driving += route.legTimes[gap] + route.legTimes[gap + 1];
  steps += route.legSteps[gap] + route.legSteps[gap + 1];
  route.driving = driving;
  route.steps += f64(steps);
  route.service += job.service;
  route.leastDuration = driving + route.service;
  let fits = route.leastDuration < NEVER;
  if (hasWindows) {
    shiftUp(route.depart, gap, count);
    shiftUp(route.latest, gap, count);
    fits = pushDepartures(route, gap, gap + 1) && fits;
    pullArrivals(route, gap + 1, gap + 1);
  }
  if (loadsVary) fits = traceLoads(route) && fits;
  else {
    for (let dimension = 0; dimension < dimensions; dimension++) route.load[dimension] += job.delivery[dimension];
    route.overload = overloadOf(route);
  }
  if (hasClustering || hasZones) addPlacement(route, job);
  pricePlainly(route);
  addPenalties(route);
  route.broken = !fits;
  return fits;
}
