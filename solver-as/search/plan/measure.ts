import { overlooksExcess } from '../constants/goals';
import { jobAt } from '../constants/job';
import { hasPairs } from '../constants/traits';
import { vehicleCount } from '../model/problem';
import { ExactTimer } from '../route/exact';
import { Incumbent } from './incumbent';

/** What the host reads about the incumbent, as eight doubles. */
@unmanaged
export class Measures {
  pinnedOut: f64 = 0;
  revenueOut: f64 = 0;
  ordersOut: f64 = 0;
  routesUsed: f64 = 0;
  objective: f64 = 0;
  fixedCosts: f64 = 0;
  /** The mean cost of a leg between two orders. */
  legCost: f64 = 0;
  drivingCostPerOrder: f64 = 0;

  take(incumbent: Incumbent, timer: ExactTimer): Measures {
    let fixed: f64 = 0;
    let between: f64 = 0;
    let legsBetween = 0;
    let driving: f64 = 0;
    let orders = 0;
    let overlooked: f64 = 0;
    for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
      const route = incumbent.routes[vehicle];
      if (!route) continue;
      fixed += route.carrier.vehicle.fixedCost;
      orders += route.orderCount;
      if (hasPairs && overlooksExcess) overlooked += timer.overlookedPenalty(route);
      for (let gap = 0; gap <= route.count; gap++) {
        const cost = route.carrier.legCost(route.nodes[gap], route.nodes[gap + 1]);
        driving += cost;
        if (gap === 0 || !jobAt(route.nodes[gap]).isOrder || !jobAt(route.nodes[gap + 1]).isOrder) continue;
        between += cost;
        legsBetween++;
      }
    }
    const totals = incumbent.totals;
    this.pinnedOut = totals.pinnedOut;
    this.revenueOut = totals.revenueOut;
    this.ordersOut = totals.ordersOut;
    this.routesUsed = totals.routesUsed;
    this.objective = totals.objective + overlooked;
    this.fixedCosts = fixed;
    this.legCost = between / f64(max(1, legsBetween));
    this.drivingCostPerOrder = driving / f64(max(1, orders));
    return this;
  }
}
