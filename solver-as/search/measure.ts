// What the host reads about the best plan.

import { Doubles } from '../common/arrays';
import { best, bestRoutes } from './best';
import { vehicleCount } from './model/problem';
import { countExcessTransit, timeExactly } from './plan/exact';
import { jobAt } from './plan/job';
import { hasPairs, overlooksExcess } from './plan/traits';

const figures = changetype<Doubles>(memory.data(8 * 8));

/** The penalty for excess transit, where the search overlooks it. */
function overlookedPenalty(): f64 {
  let penalty: f64 = 0;
  countExcessTransit(true);
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    const route = bestRoutes[vehicle];
    if (!route) continue;
    const cost = route.timedCost;
    if (timeExactly(route, Infinity)) penalty += route.timedCost - cost;
    route.timedCost = cost;
  }
  countExcessTransit(false);
  return penalty;
}

/**
 * The address of: pinned orders, revenue and orders left out; routes used; the objective; the fixed costs; and the mean
 * cost of a leg between two orders, and of all driving per order.
 */
export function measureBest(): usize {
  let fixed: f64 = 0;
  let between: f64 = 0;
  let legsBetween = 0;
  let driving: f64 = 0;
  let orders = 0;
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
    const route = bestRoutes[vehicle];
    if (!route) continue;
    fixed += route.carrier.vehicle.fixedCost;
    orders += route.orderCount;
    for (let gap = 0; gap <= route.count; gap++) {
      const cost = route.carrier.legCost(route.nodes[gap], route.nodes[gap + 1]);
      driving += cost;
      if (gap === 0 || !jobAt(route.nodes[gap]).isOrder || !jobAt(route.nodes[gap + 1]).isOrder) continue;
      between += cost;
      legsBetween++;
    }
  }
  figures[0] = best.pinnedOut;
  figures[1] = best.revenueOut;
  figures[2] = best.ordersOut;
  figures[3] = best.routesUsed;
  figures[4] = best.objective + (hasPairs && overlooksExcess ? overlookedPenalty() : 0);
  figures[5] = fixed;
  figures[6] = between / f64(max(1, legsBetween));
  figures[7] = driving / f64(max(1, orders));
  return figures.address(0);
}
