// The quick way to add an order to a route, without building it anew.
import { Ints } from '../../common/arrays';
import { hasSoftWindows, jobAt } from '../constants/job';
import {
  hasClustering,
  hasLunches,
  hasOrderPenalties,
  hasWindows,
  loadsVary,
  needsDurations,
} from '../constants/traits';
import { dimensions } from '../model/problem';
import { NEVER } from '../model/units';
import { setLeg } from './build';
import { addPenalties, addPlacement, pricePlainly } from './costs';
import { overloadOf, traceLoads } from './loads';
import { Relaxation } from './relaxation';
import { LANES, Route } from './route';
import { makeRoom } from './storage';
import { pullArrivals, pushDepartures, warpIn } from './times';

function moveUp(column: Ints, index: i32): void {
  v128.store(column.address(index + 1), v128.load(column.address(index)));
}

/** Those that look ahead. The others are traced anew from the gap on. */
function moveDurationsUp(route: Route, index: i32): void {
  moveUp(route.drives, index);
  moveUp(route.busyAfter, index);
  moveUp(route.endFrom, index);
  if (hasSoftWindows) {
    moveUp(route.punctual, index);
    moveUp(route.lateStops, index);
  }
  if (hasLunches) moveUp(route.latestOwing, index);
}

/** Sets the nodes, the legs and the sums that do not depend on time. False if a load that varies does not fit. */
export function takeIn(route: Route, node: i32, gap: i32): bool {
  const job = jobAt(node);
  const count = route.count;
  const driving = route.driving - route.legTimes[gap];
  const steps = -route.legSteps[gap];
  for (let index = gap + ((count - gap) & -LANES); index >= gap; index -= LANES) {
    moveUp(route.nodes, index + 1);
    moveUp(route.legTimes, index);
    moveUp(route.legSteps, index);
    if (hasWindows) {
      moveUp(route.depart, index);
      moveUp(route.latest, index);
    }
    if (needsDurations) moveDurationsUp(route, index);
  }
  route.nodes[gap + 1] = node;
  route.count = route.orderCount = count + 1;
  setLeg(route, gap);
  setLeg(route, gap + 1);
  route.driving = driving + route.legTimes[gap] + route.legTimes[gap + 1];
  route.steps += f64(steps + route.legSteps[gap] + route.legSteps[gap + 1]);
  route.service += job.service;
  if (hasClustering || hasOrderPenalties) addPlacement(route, job);
  if (loadsVary) return traceLoads(route);
  for (let dimension = 0; dimension < dimensions; dimension++) route.load[dimension] += job.delivery[dimension];
  route.overload = overloadOf(route);
  return true;
}

/** While durations are not needed: adds an order and mends only what that changes. */
export function insertInPlace(route: Route, node: i32, gap: i32, relaxation: Relaxation): bool {
  const job = jobAt(node);
  makeRoom(route, route.count + 1);
  const warpBefore = hasWindows && route.count > 0 ? warpIn(route, gap) : 0;
  let fits = takeIn(route, node, gap);
  route.leastDuration = route.driving + route.service;
  fits = fits && route.leastDuration < NEVER;
  if (hasWindows) {
    pushDepartures(route, gap, gap + 1);
    pullArrivals(route, gap + 1, gap + 1);
    const late = max(0, route.depart[gap] + route.legTimes[gap] - job.deadline);
    route.warp += f64(late + warpIn(route, gap + 1) - warpBefore);
    fits = fits && (route.warp === 0 || relaxation.mayWarp);
  }
  pricePlainly(route);
  addPenalties(route, relaxation);
  route.broken = !fits;
  return fits;
}
