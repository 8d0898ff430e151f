// The places in one route for an order that is not half of a pair.
import { Flat } from '../../common/arrays';
import { NONE } from '../model/units';
import { Job, jobAt } from '../plan/job';
import { loadFitsAt } from '../plan/loads';
import { Route } from '../plan/route';
import { hasWindows, loadsVary, needsDurations } from '../plan/traits';
import { openGaps } from './gaps';
import { findPrice, firstGap, lastGap, narrowToWindow, Prices, scanDetours, scanDurations, setGaps } from './scan';
import { ceiling, chosen, offerEstimate, offerExact, thorough } from './shortlist';

let prices = changetype<Prices>(0);

/** Whether the load may have barred a gap that was otherwise open, since this was last asked. */
let lackedRoom = false;

export function hasLackedRoom(): bool {
  const lacked = lackedRoom;
  lackedRoom = false;
  return lacked;
}

export function prepareSingles(longestRoute: i32): void {
  prices = Flat.of<f32>(longestRoute + 8);
}

function detourBy(route: Route, gap: i32, node: i32, secondNode: i32): f64 {
  const carrier = route.carrier;
  const from = route.nodes[gap];
  const to = route.nodes[gap + 1];
  const through = carrier.legCost(from, node) + carrier.legCost(node, secondNode) + carrier.legCost(secondNode, to);
  return through - (route.used ? carrier.legCost(from, to) : 0);
}

/** A renewal just before the order starts a new trip with it, and one just after ends a trip with it. */
function offerWithRenewal(route: Route, node: i32, job: Job, penalty: f64, gap: i32): void {
  const carrier = route.carrier;
  const vehicle = carrier.vehicle;
  const afterOrder = gap > 0 ? jobAt(route.nodes[gap]).isOrder : vehicle.underway;
  const beforeOrder = gap < route.count && jobAt(route.nodes[gap + 1]).isOrder;
  for (let option = 0; option < carrier.renewalNodeCount; option++) {
    const renewal = carrier.renewalNodes[option];
    const service = job.service + carrier.serviceAt(jobAt(renewal));
    if (route.driving + route.service + carrier.breakTime > vehicle.maxTotalTime - service) continue;
    const base = penalty + f64(service) * vehicle.costPerTick;
    if (base >= ceiling) continue;
    if (afterOrder || thorough) {
      const price = base + detourBy(route, gap, renewal, node);
      if (price < ceiling) offerEstimate(price, penalty, route, renewal, gap, node, gap);
    }
    if (beforeOrder || thorough) {
      const price = base + detourBy(route, gap, node, renewal);
      if (price < ceiling) offerEstimate(price, penalty, route, node, gap, renewal, gap);
    }
  }
}

/** Where the load does not fit without one. */
export function offerRenewals(route: Route, node: i32, penalty: f64): void {
  const job = jobAt(node);
  const least = penalty + f64(job.service + route.carrier.quickestRenewal) * route.carrier.vehicle.costPerTick;
  if (least >= ceiling || !openGaps(route, job) || !narrowToWindow(route, job)) return;
  for (let gap = firstGap; gap <= lastGap; gap++) {
    if (thorough || !loadFitsAt(route, job, gap)) offerWithRenewal(route, node, job, penalty, gap);
  }
}

function narrowToLoad(route: Route, job: Job): bool {
  let first = firstGap;
  let last = lastGap;
  while (first <= last && !loadFitsAt(route, job, first)) first++;
  while (first < last && !loadFitsAt(route, job, last)) last--;
  lackedRoom = lackedRoom || thorough || first > firstGap || last < lastGap || route.count > route.orderCount;
  setGaps(first, last);
  return first <= last;
}

function offerEachGap(route: Route, node: i32, job: Job, base: f64, penalty: f64): bool {
  const exact = !route.rich && !job.rich;
  let any = false;
  for (let gap = firstGap; gap <= lastGap; gap++) {
    const price = base + prices[gap - firstGap];
    if (price === Infinity || (loadsVary && !loadFitsAt(route, job, gap))) continue;
    any = any || exact || price >= chosen.price;
    if (price >= ceiling) continue;
    if (exact) offerExact(price, route, node, gap, NONE, 0);
    else offerEstimate(price, penalty, route, node, gap, NONE, 0);
  }
  return any;
}

/** True if there is surely a place, or likely one that costs too much to be worth timing. */
export function offerSingle(route: Route, node: i32, penalty: f64): bool {
  const job = jobAt(node);
  const vehicle = route.carrier.vehicle;
  if (!openGaps(route, job)) return false;
  if (hasWindows && !narrowToWindow(route, job)) return false;
  if (loadsVary && !narrowToLoad(route, job)) return false;
  let base = route.used ? penalty : penalty + vehicle.fixedCost;
  let least: f32;
  if (needsDurations) least = scanDurations(route, node, job, prices);
  else {
    base += f64(job.service + (route.count > 0 ? 0 : route.service)) * vehicle.costPerTick;
    least = scanDetours(route, node, job, hasWindows, prices);
  }
  if (least === Infinity) return false;
  if (base + least >= ceiling) return true;
  if (loadsVary || route.rich || job.rich) return offerEachGap(route, node, job, base, penalty);
  offerExact(base + least, route, node, firstGap + findPrice(prices, least), NONE, 0);
  return true;
}
