// The checks of the debug kernel: what the search has worked out step by step must equal a fresh count.
import { Ints } from '../../common/arrays';
import { hasSoftWindows, jobAt } from '../constants/job';
import { depotCount, placeCount } from '../model/problem';
import { NONE } from '../model/units';
import { appendNode, beginRoute, endRoute, onCarrier } from '../route/build';
import { ExactTimer } from '../route/exact';
import { Route } from '../route/route';
import { Plan } from './plan';

export function agree(one: f64, other: f64, tolerance: f64): bool {
  return abs(one - other) <= tolerance * (1 + abs(one) + abs(other));
}

function verifyColumn(column: Ints, fresh: Ints, route: Route): void {
  // In traffic a leg may come out a tick too quick.
  const tolerance = route.carrier.inTraffic ? 4 * (route.count + 1) : 0;
  for (let gap = 0; gap <= route.count; gap++)
    assert(abs(column[gap] - fresh[gap]) <= tolerance, 'a summary that was mended in place differs from a fresh one');
}

/** For a route where durations count, which has taken an order in place. */
export function verifySummaries(route: Route, plan: Plan): void {
  const carrier = route.carrier;
  const fresh = onCarrier(route, carrier);
  if (plan.summarise(fresh, false)) {
    verifyColumn(route.depart, fresh.depart, route);
    verifyColumn(route.latest, fresh.latest, route);
    verifyColumn(route.startBy, fresh.startBy, route);
    verifyColumn(route.busyAfter, fresh.busyAfter, route);
    verifyColumn(route.endFrom, fresh.endFrom, route);
    if (hasSoftWindows) verifyColumn(route.punctual, fresh.punctual, route);
    if (carrier.hasLunch && !carrier.inTraffic) {
      verifyColumn(route.departRested, fresh.departRested, route);
      verifyColumn(route.latestOwing, fresh.latestOwing, route);
    }
    assert(carrier.inTraffic || route.warp === fresh.warp, 'warp that was mended in place differs from a fresh count');
  } else assert(carrier.inTraffic, 'a route that was mended in place does not fit');
  fresh.release();
}

function verifyRoute(route: Route, plan: Plan, timer: ExactTimer): void {
  assert(!route.broken && !route.sketched, 'a route was kept that is broken or only sketched');
  const fresh = beginRoute(plan.pool, route.carrier);
  for (let stop = 1; stop <= route.count; stop++) {
    const job = jobAt(route.nodes[stop]);
    assert(!job.isOrder || plan.vehicleOf[job.place] === route.carrier.index, 'an order is on the wrong route');
    appendNode(fresh, route.nodes[stop]);
  }
  const fits = timer.time(endRoute(fresh), Infinity);
  assert(fits === (route.overload === 0), 'the scheduler and the filters disagree on whether a route fits');
  assert(!fits || agree(fresh.timedCost, route.timedCost, 1e-9), 'the scheduler and the filters disagree on a cost');
  fresh.release();
}

export function verifyTrial(plan: Plan, timer: ExactTimer): void {
  const working = plan.roster.working;
  for (let index = 0; index < plan.touched.size; index++) {
    const route = plan.routes[plan.touched.at(index)];
    if (route.count > 0 && route.warp === 0) verifyRoute(route, plan, timer);
  }
  assert(plan.trialKeepsRelations(), 'a trial was kept that breaks a relation');
  let cost: f64 = 0;
  let served = 0;
  for (let index = 0; index < working.size; index++) {
    cost += plan.routes[working.at(index)].cost;
    served += plan.routes[working.at(index)].orderCount;
  }
  for (let place = depotCount; place < placeCount; place++) served -= i32(plan.vehicleOf[place] !== NONE);
  assert(served === 0 && working.size === plan.totals.routesUsed, 'orders or routes are miscounted');
  assert(agree(cost, plan.totals.cost, 1e-7), 'the running cost has drifted');
}
