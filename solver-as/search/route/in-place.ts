// The quick way to add an order to a plain route, without building it anew.
import { Ints } from '../../common/arrays';
import { jobAt } from '../constants/job';
import { hasClustering, hasOrderPenalties, hasWindows, loadsVary } from '../constants/traits';
import { dimensions } from '../model/problem';
import { NEVER } from '../model/units';
import { setLeg } from './build';
import { addPenalties, addPlacement, pricePlainly } from './costs';
import { overloadOf, traceLoads } from './loads';
import { Relaxation } from './relaxation';
import { Route } from './route';
import { makeRoom } from './storage';
import { pullArrivals, pushDepartures, warpIn } from './times';

/** Moves the elements from `first` to `last` up by one. */
function shiftUp(column: Ints, first: i32, last: i32): void {
  for (let index = first + ((last - first) & -4); index >= first; index -= 4) {
    v128.store(column.address(index + 1), v128.load(column.address(index)));
  }
}

/** While durations are not needed: adds an order and mends only what that changes. */
export function insertInPlace(route: Route, node: i32, gap: i32, relaxation: Relaxation): bool {
  const job = jobAt(node);
  const count = route.count;
  makeRoom(route, count + 1);
  const warpBefore = hasWindows && count > 0 ? warpIn(route, gap) : 0;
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
    pushDepartures(route, gap, gap + 1);
    pullArrivals(route, gap + 1, gap + 1);
    const late = max(0, route.depart[gap] + route.legTimes[gap] - job.deadline);
    route.warp += f64(late + warpIn(route, gap + 1) - warpBefore);
    fits = fits && (route.warp === 0 || relaxation.mayWarp);
  }
  if (loadsVary) fits = traceLoads(route) && fits;
  else {
    for (let dimension = 0; dimension < dimensions; dimension++) route.load[dimension] += job.delivery[dimension];
    route.overload = overloadOf(route);
  }
  if (hasClustering || hasOrderPenalties) addPlacement(route, job);
  pricePlainly(route);
  addPenalties(route, relaxation);
  route.broken = !fits;
  return fits;
}
