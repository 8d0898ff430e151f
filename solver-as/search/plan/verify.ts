// The checks of the debug kernel: what the search has worked out step by step must equal a fresh count.
import { depotCount, placeCount } from '../model/problem';
import { NONE } from '../model/units';
import { appendNode, beginRoute, endRoute } from './build';
import { timeExactly } from './exact';
import { working } from './idle';
import { jobAt } from './job';
import { routes, totals, touched, vehicleOf } from './plan';
import { Route, returnRoute } from './route';

export function agree(one: f64, other: f64, tolerance: f64): bool {
  return abs(one - other) <= tolerance * (1 + abs(one) + abs(other));
}

function verifyRoute(route: Route): void {
  assert(!route.broken && !route.sketched, 'a route was kept that is broken or only sketched');
  const fresh = beginRoute(route.carrier);
  for (let stop = 1; stop <= route.count; stop++) {
    const job = jobAt(route.nodes[stop]);
    assert(!job.isOrder || vehicleOf[job.place] === route.carrier.index, 'an order is on the wrong route');
    appendNode(fresh, route.nodes[stop]);
  }
  const fits = timeExactly(endRoute(fresh), Infinity);
  assert(fits === (route.overload === 0), 'the scheduler and the filters disagree on whether a route fits');
  assert(!fits || agree(fresh.timedCost, route.timedCost, 1e-9), 'the scheduler and the filters disagree on a cost');
  returnRoute(fresh);
}

export function verifyTrial(): void {
  for (let index = 0; index < touched.size; index++) {
    if (routes[touched.at(index)].count > 0) verifyRoute(routes[touched.at(index)]);
  }
  let cost: f64 = 0;
  let served = 0;
  for (let index = 0; index < working.size; index++) {
    cost += routes[working.at(index)].cost;
    served += routes[working.at(index)].orderCount;
  }
  for (let place = depotCount; place < placeCount; place++) served -= i32(vehicleOf[place] !== NONE);
  assert(served === 0 && working.size === totals.routesUsed, 'orders or routes are miscounted');
  assert(agree(cost, totals.cost, 1e-7), 'the running cost has drifted');
}
