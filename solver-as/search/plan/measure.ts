import { overlooksExcess } from '../constants/goals';
import { jobAt } from '../constants/job';
import { hasPairs } from '../constants/traits';
import { vehicleCount } from '../model/problem';
import { ExactTimer } from '../route/exact';
import { Incumbent } from './incumbent';

/** What the host reads about the incumbent, all as doubles. */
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
  /** The mean time of a leg and the service after it. */
  ticksPerOrder: f64 = 0;
  /** Those that are late somewhere, or that only the scheduler can tell from such. */
  lateRoutes: f64 = 0;

  take(incumbent: Incumbent, timer: ExactTimer): Measures {
    let fixed: f64 = 0;
    let between: f64 = 0;
    let legsBetween = 0;
    let driving: f64 = 0;
    let orders = 0;
    let overlooked: f64 = 0;
    let busy: f64 = 0;
    let late = 0;
    for (let vehicle = 0; vehicle < vehicleCount; vehicle++) {
      const route = incumbent.routes[vehicle];
      if (!route) continue;
      fixed += route.carrier.vehicle.fixedCost;
      orders += route.orderCount;
      busy += f64(route.driving + route.service);
      late += i32(route.late > 0 || route.rich);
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
    this.ticksPerOrder = busy / f64(max(1, orders));
    this.lateRoutes = late;
    return this;
  }
}
