// Puts one order, or one pair, where it costs least.
import { Doubles, Flat } from '../../common/arrays';
import { depotCount, dimensions, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Carrier, carriers } from '../plan/fleet';
import { idleCarrier, idleKinds } from '../plan/idle';
import { Job, jobAt } from '../plan/job';
import { overloadWith } from '../plan/loads';
import { assign, closeRoute, openRoute, replaceRoute, routes, totals } from '../plan/plan';
import { Route, returnRoute } from '../plan/route';
import { fullFareOrders, insertInPlace, placementPenalty, summarise } from '../plan/summary';
import { overloadPrice } from '../plan/totals';
import {
  balancesTime,
  balancing,
  hasClustering,
  hasRenewals,
  hasRichRules,
  hasZones,
  loadsVary,
  needsDurations,
  useAllRoutes,
} from '../plan/traits';
import { agree } from '../plan/verify';
import { below, chance } from '../random';
import { goesInBatches, mostQueued, offerQueued, prepareBatch, queueRoute } from './batch';
import { blinking, prepareBlinks } from './blinks';
import { prepareFloors } from './floors';
import { full, fullCount, listOtherRoutes, listRoutesNear, prepareNearby, roomy, roomyCount } from './nearby';
import { offerPair, preparePairs } from './pair';
import {
  ceiling,
  chosen,
  found,
  openShortlist,
  prepareShortlist,
  settleShortlist,
  thorough,
  timedRoute,
} from './shortlist';
import { hasLackedRoom, offerRenewals, offerSingle, prepareSingles } from './single';

/** When no near route has a place. One that only passes by may still have. */
const FAR_ROUTES_TRIED = 48;
/** The chance that they are tried anyway, where scans are cheap. */
const LOOK_FAR = 0.15;
const IDLE_KINDS_TRIED = 6;

/** No idle vehicle is taken once so many are at work. */
export let mostRoutes = i32.MAX_VALUE;
/** The last insertion left a route that breaks a rule, so the trial must be undone. */
export let spoiled = false;

/** Per place, the least that a route of its own can cost. */
let aloneCosts = changetype<Doubles>(0);

/** The routes offered so far that may renew, with their penalties. */
let renewing = changetype<Flat<Route>>(0);
let renewingPenalties = changetype<Doubles>(0);
let renewingCount = 0;

function leastCostAlone(place: i32): f64 {
  let least = Infinity;
  // Vehicles get their kinds in order, so each new kind is the next number.
  for (let vehicle = 0, kind = 0; vehicle < vehicleCount; vehicle++) {
    const carrier = carriers[vehicle];
    if (carrier.kind !== kind) continue;
    kind++;
    const driving = carrier.legCost(carrier.startNode, place) + carrier.legCost(place, carrier.endNode);
    least = min(least, carrier.vehicle.fixedCost + driving * carrier.quickest);
  }
  return least;
}

export function prepareInsertion(): void {
  const longestRoute = 2 * (placeCount - depotCount) + 4;
  prepareBlinks(max(longestRoute + 8, 4 * mostQueued()));
  prepareBatch();
  prepareFloors();
  prepareShortlist();
  prepareSingles(longestRoute);
  preparePairs(longestRoute);
  prepareNearby();
  renewing = Flat.of<Route>(vehicleCount);
  renewingPenalties = Flat.of<f64>(vehicleCount);
  aloneCosts = Flat.of<f64>(placeCount);
  for (let place = depotCount; place < placeCount; place++) aloneCosts[place] = leastCostAlone(place);
}

export function limitRoutes(most: i32): void {
  mostRoutes = most;
}

function addedImbalance(route: Route, job: Job): f64 {
  const orders = job.partner === NONE ? 1.0 : 2.0;
  if (!balancesTime) return totals.addedImbalance(route, orders);
  const drivingPerOrder = f64(route.driving) / f64(route.count + 1);
  return totals.addedImbalance(route, orders * (f64(job.service) + drivingPerOrder / 2));
}

function offerPairHeadings(route: Route, job: Job, penalty: f64): void {
  const partner = jobAt(job.partner);
  offerPair(route, job.place, job.partner, penalty);
  if (job.otherHeading !== NONE) offerPair(route, job.otherHeading, job.partner, penalty);
  if (partner.otherHeading === NONE) return;
  offerPair(route, job.place, partner.otherHeading, penalty);
  if (job.otherHeading !== NONE) offerPair(route, job.otherHeading, partner.otherHeading, penalty);
}

/** True if the route likely has a place for the order, at whatever price. */
function offerRoute(route: Route, job: Job, overload: f64): bool {
  const carrier = route.carrier;
  const paired = job.partner !== NONE;
  if (route.orderCount + i32(paired) >= carrier.vehicle.maxOrders || route.broken) return false;
  if ((job.restricted || hasZones) && !carrier.mayServe(job)) return false;
  if (paired && !carrier.mayServe(jobAt(job.partner))) return false;
  let penalty = overload;
  if (hasClustering || hasZones || fullFareOrders > 0) penalty += placementPenalty(route, job);
  if (balancing > 0) penalty += addedImbalance(route, job);
  if (paired) {
    offerPairHeadings(route, job, penalty);
    return chosen.price < Infinity;
  }
  let fits = offerSingle(route, job.place, penalty);
  if (job.otherHeading !== NONE && offerSingle(route, job.otherHeading, penalty)) fits = true;
  if (hasRenewals && hasLackedRoom() && carrier.renewalNodeCount > 0 && route.used) {
    renewing[renewingCount] = route;
    renewingPenalties[renewingCount++] = penalty;
  }
  return fits;
}

/** Renewals come last, when the price that they must beat is known. */
function settle(job: Job): void {
  settleShortlist();
  for (; renewingCount > 0; renewingCount--) {
    const penalty = renewingPenalties[renewingCount - 1];
    offerRenewals(renewing[renewingCount - 1], job.place, penalty);
    if (job.otherHeading !== NONE) offerRenewals(renewing[renewingCount - 1], job.otherHeading, penalty);
  }
  settleShortlist();
}

function addedOverload(route: Route, job: Job): f64 {
  return loadsVary ? 0 : overloadWith(route, job) - route.overload;
}

/** Routes with room come first, so that the price of an overload has something to be held against. */
function offerListed(job: Job): bool {
  let fits = false;
  let overflowing = 0;
  const batched = goesInBatches(job);
  for (let index = 0; index < roomyCount; index++) {
    const route = routes[roomy[index]];
    if (dimensions > 1 && addedOverload(route, job) > 0) full[fullCount + overflowing++] = roomy[index];
    else if (batched) queueRoute(route, job, 0);
    else if (offerRoute(route, job, 0)) fits = true;
  }
  if (batched) fits = offerQueued(job);
  if (overloadPrice < Infinity) {
    for (let index = 0; index < fullCount + overflowing; index++) {
      const route = routes[full[index]];
      const overload = addedOverload(route, job) * overloadPrice;
      if (overload >= ceiling) continue;
      if (batched) queueRoute(route, job, overload);
      else offerRoute(route, job, overload);
    }
    offerQueued(job);
  }
  if (needsDurations) settle(job);
  return fits || found;
}

function offerIdle(job: Job, carrier: Carrier): void {
  const route = routes[carrier.index];
  if ((carrier.vehicle.fixedCost < ceiling || fullFareOrders > 0) && addedOverload(route, job) === 0)
    offerRoute(route, job, 0);
}

function offerIdleKinds(job: Job): void {
  const kinds = idleKinds.size;
  if (totals.routesUsed >= mostRoutes) return;
  const offset = kinds > IDLE_KINDS_TRIED ? below(kinds) : 0;
  for (let tried = 0; tried < kinds; tried++) {
    offerIdle(job, idleCarrier(tried + offset < kinds ? tried + offset : tried + offset - kinds));
    if (tried + 1 < kinds && (thorough || (tried + 1) % IDLE_KINDS_TRIED !== 0)) continue;
    if (needsDurations) settleShortlist();
    if (found || chosen.price < Infinity) return;
  }
}

function takeChosen(job: Job): bool {
  if (!found) return false;
  const predicted = ASC_NO_ASSERT ? 0 : totals.spending + chosen.price;
  let route = timedRoute;
  if (!needsDurations && chosen.secondNode === NONE) {
    route = openRoute(chosen.route.carrier.index);
    spoiled = !insertInPlace(route, chosen.node, chosen.gap);
    closeRoute(route);
  } else {
    const timed = route !== null;
    if (!route) route = chosen.build();
    if (!summarise(route, timed)) {
      returnRoute(route);
      return false;
    }
    replaceRoute(route);
  }
  if (!ASC_NO_ASSERT && !spoiled && balancing === 0)
    assert(agree(predicted, totals.spending, 1e-5), 'an insertion cost other than predicted');
  assign(job.place, route.carrier.index);
  if (job.partner !== NONE) assign(job.partner, route.carrier.index);
  return !spoiled;
}

/** False if it does not fit into this vehicle's route for less than `budget`. */
export function insertInto(place: i32, vehicle: i32, budget: f64): bool {
  const job = jobAt(place);
  const overload = addedOverload(routes[vehicle], job);
  const penalty = overload > 0 ? overload * overloadPrice : 0;
  spoiled = false;
  openShortlist(budget);
  if (penalty < budget) offerRoute(routes[vehicle], job, penalty);
  settle(job);
  return takeChosen(job);
}

/** False if it fits nowhere for less than `budget`. A pair stands as its first order. */
export function insertOrder(place: i32, budget: f64): bool {
  const job = jobAt(place);
  spoiled = false;
  openShortlist(budget);
  // Now and then the idle vehicles are kept for an order that fits nowhere else.
  if (useAllRoutes && idleKinds.size > 0 && chance(0.9)) {
    offerIdleKinds(job);
    if (found) return takeChosen(job);
  }
  const load = loadsVary || dimensions === 0 ? 0 : job.delivery[0];
  listRoutesNear(place, job.partner, load);
  if (!offerListed(job) || thorough || (blinking && !hasRichRules && job.partner === NONE && chance(LOOK_FAR))) {
    const mustLookEverywhere = !blinking || thorough || (job.restricted && budget === Infinity);
    listOtherRoutes(mustLookEverywhere ? vehicleCount : FAR_ROUTES_TRIED, load);
    offerListed(job);
  }
  if (aloneCosts[place] < ceiling || balancing > 0 || fullFareOrders > 0) offerIdleKinds(job);
  return takeChosen(job);
}
