import { balancesTime, balancing, skipUnprofitable, useAllRoutes } from '../constants/goals';
import { Job } from '../constants/job';
import { hasSplits, isSpare, spareCount } from '../constants/splits';
import { isPinned } from '../model/problem';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';

const REVENUE_TOLERANCE = 1e-6;
/** Of two plans that cost the same, the one that splits less is better. */
const PRICE_OF_A_FURTHER_VISIT = 1e-6;

/** The sums by which plans are compared. */
@unmanaged
export class Totals {
  cost: f64;
  overload: f64;
  warp: f64;
  revenueOut: f64;
  /** Over the used routes, of the measure that is balanced. */
  sumMeasures: f64;
  sumSquaredMeasures: f64;
  private readonly relaxation: Relaxation;
  /** The spare visits of split orders that are not in use. They do not count as orders left out. */
  sparesOut: i32;
  pinnedOut: i32;
  ordersOut: i32;
  routesUsed: i32;
  overloadedRoutes: i32;
  warpedRoutes: i32;
  /** Makes the size a whole number of vectors. */
  padding: i32;

  constructor(relaxation: Relaxation) {
    this.relaxation = relaxation;
  }

  clear(): void {
    this.cost = this.warp = this.overload = this.revenueOut = this.sumMeasures = this.sumSquaredMeasures = 0;
    this.sparesOut = this.pinnedOut = this.ordersOut = this.routesUsed = this.overloadedRoutes = this.warpedRoutes = 0;
  }

  @inline
  copy(other: Totals): void {
    for (let offset: usize = 0; offset < offsetof<Totals>(); offset += 16) {
      v128.store(changetype<usize>(this) + offset, v128.load(changetype<usize>(other) + offset));
    }
  }

  /** `sign` is 1 or -1. */
  @inline
  countRoute(route: Route, sign: i32): void {
    this.cost += f64(sign) * route.cost;
    this.routesUsed += sign * i32(route.used);
    this.overload += f64(sign) * route.overload;
    this.overloadedRoutes += sign * i32(route.overload > 0);
    this.warp += f64(sign) * route.warp;
    this.warpedRoutes += sign * i32(route.warp > 0);
    if (balancing > 0) {
      const measure = measureOf(route);
      this.sumMeasures += f64(sign) * measure;
      this.sumSquaredMeasures += f64(sign) * measure * measure;
    }
  }

  @inline
  countLeftOut(job: Job, sign: i32): void {
    if (job.related && isSpare(job.place)) {
      this.sparesOut += sign;
      return;
    }
    this.ordersOut += sign;
    this.revenueOut += f64(sign) * job.order.revenue;
    if (job.restricted) this.pinnedOut += sign * i32(isPinned(job.order));
  }

  /** Cost and penalties of the routes. */
  @inline
  get spending(): f64 {
    let sum = this.cost;
    if (this.overloadedRoutes > 0) sum += this.overload * this.relaxation.overloadPenalty;
    if (this.warpedRoutes > 0) sum += this.warp * this.relaxation.warpPenalty;
    if (balancing > 0) sum += imbalance(this.routesUsed, this.sumMeasures, this.sumSquaredMeasures);
    return sum;
  }

  @inline
  get objective(): f64 {
    const objective = this.spending + (skipUnprofitable ? this.revenueOut * this.relaxation.revenueFactor : 0);
    return hasSplits ? objective + f64(spareCount - this.sparesOut) * PRICE_OF_A_FURTHER_VISIT : objective;
  }

  /** Compares all that ranks above the objective. Negative if this plan serves better than the other, 0 if as well. */
  compareService(other: Totals): i32 {
    if (this.pinnedOut !== other.pinnedOut) return this.pinnedOut - other.pinnedOut;
    if (!skipUnprofitable) {
      if (abs(this.revenueOut - other.revenueOut) > REVENUE_TOLERANCE)
        return this.revenueOut < other.revenueOut ? -1 : 1;
      if (this.ordersOut !== other.ordersOut) return this.ordersOut - other.ordersOut;
    }
    return useAllRoutes ? other.routesUsed - this.routesUsed : 0;
  }

  /** What the balancing penalty grows by when the route's measure grows by `added`. */
  addedImbalance(route: Route, added: f64): f64 {
    const before = measureOf(route);
    const squares = this.sumSquaredMeasures + added * (2 * before + added);
    const after = imbalance(this.routesUsed + i32(!route.used), this.sumMeasures + added, squares);
    return after - imbalance(this.routesUsed, this.sumMeasures, this.sumSquaredMeasures);
  }
}

function measureOf(route: Route): f64 {
  return f64(balancesTime ? route.totalTime : route.orderCount);
}

function imbalance(routes: i32, sum: f64, sumOfSquares: f64): f64 {
  return routes > 1 && sum > 0 ? balancing * max(0, (sumOfSquares * f64(routes)) / sum - sum) : 0;
}
