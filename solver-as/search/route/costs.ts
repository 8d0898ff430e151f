// The parts of a route's cost that need no scheduler.
import { Job, jobAt } from '../constants/job';
import { hasClustering } from '../constants/traits';
import { NONE, Ticks } from '../model/units';
import { lostRebate, rebateOf } from './rebate';
import { Relaxation } from './relaxation';
import { Route } from './route';

/** About the sum of the orders' distances from their centre. */
function spread(count: i32, sumX: f64, sumY: f64, sumSquares: f64): f64 {
  return count < 2 ? 0 : Math.sqrt(max(0, f64(count) * sumSquares - sumX * sumX - sumY * sumY));
}

function squared(job: Job): f64 {
  return f64(job.x) * f64(job.x) + f64(job.y) * f64(job.y);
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
export function placementPenalty(route: Route, job: Job, relaxation: Relaxation): f64 {
  const vehicle = route.carrier.vehicle;
  const paired = job.partner !== NONE;
  let penalty = lostRebate(route, job, relaxation);
  if (vehicle.hasOrderPenalty)
    penalty += vehicle.orderPenalty[job.place] + (paired ? vehicle.orderPenalty[job.partner] : 0);
  return route.carrier.clustering > 0 ? penalty + route.carrier.clustering * addedSpread(route, job) : penalty;
}

export function addPlacement(route: Route, job: Job): void {
  route.sumX += job.x;
  route.sumY += job.y;
  route.sumSquares += squared(job);
  if (route.carrier.vehicle.hasOrderPenalty) route.orderPenalty += route.carrier.vehicle.orderPenalty[job.place];
}

export function plainCost(route: Route, duration: Ticks): f64 {
  const vehicle = route.carrier.vehicle;
  return (
    vehicle.fixedCost +
    (route.carrier.timeCost(duration - route.unpaid) + route.steps * vehicle.costPerStep) +
    route.late * vehicle.perLateTick
  );
}

/** For a rough carrier it counts as a sketch. */
export function pricePlainly(route: Route): void {
  const used = route.count > 0;
  route.sketched = used && route.carrier.rough && route.warp === 0;
  route.totalTime = used ? route.leastDuration + route.surplus : 0;
  route.timedCost = used ? plainCost(route, route.totalTime) : 0;
  route.sketchError = route.sketched ? route.timedCost - plainCost(route, route.leastDuration) : 0;
}

export function addPenalties(route: Route, relaxation: Relaxation): void {
  route.spread = hasClustering ? spread(route.orderCount, route.sumX, route.sumY, route.sumSquares) : 0;
  route.cost =
    route.timedCost + route.orderPenalty + route.carrier.clustering * route.spread - rebateOf(route, relaxation);
}
