import { Doubles, Flat } from '../../common/arrays';
import { balancesTime, balancing } from '../constants/goals';
import { Job, jobAt } from '../constants/job';
import { hasClustering, hasOrderPenalties } from '../constants/traits';
import { vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { placementPenalty } from '../route/costs';
import { Route } from '../route/route';
import { Blinks } from './blinks';
import { Gate } from './gate';
import { PairPlacer } from './pair';
import { Shortlist } from './shortlist';
import { Prospect, SinglePlacer } from './single';

/** Offers the shortlist all the ways in which one route could take an order: alone, as a pair, or with a renewal. */
@unmanaged
export class RouteOffers {
  private readonly singles: SinglePlacer;
  private readonly pairs: PairPlacer;
  /** The routes offered so far that a renewal could help, with their penalties. */
  private readonly renewing: Flat<Route> = Flat.of<Route>(vehicleCount);
  private readonly renewingPenalties: Doubles = Flat.of<f64>(vehicleCount);
  private renewingCount: i32 = 0;

  constructor(
    private readonly plan: Plan,
    private readonly shortlist: Shortlist,
    blinks: Blinks,
    private readonly gate: Gate,
  ) {
    this.singles = new SinglePlacer(shortlist, blinks, plan.relaxation);
    this.pairs = new PairPlacer(shortlist, blinks, plan.relaxation);
  }

  /** True if the route likely has a place for the order, at whatever price. */
  offer(route: Route, job: Job, overload: f64): bool {
    const carrier = route.carrier;
    const paired = job.partner !== NONE;
    if (route.orderCount + i32(paired) >= carrier.vehicle.maxOrders || route.broken) return false;
    if ((job.restricted || hasOrderPenalties) && !carrier.mayServe(job)) return false;
    if (paired && !carrier.mayServe(jobAt(job.partner))) return false;
    if (job.related && !this.gate.admits(route)) return false;
    let penalty = overload;
    if (hasClustering || hasOrderPenalties || this.plan.relaxation.fullCostOrders > 0)
      penalty += placementPenalty(route, job, this.plan.relaxation);
    if (balancing > 0) penalty += this.addedImbalance(route, job);
    if (paired) {
      this.offerPairHeadings(route, job, penalty);
      return this.shortlist.priceToBeat < Infinity;
    }
    let prospect = this.singles.offer(route, job.place, penalty);
    if (job.otherHeading !== NONE) prospect |= this.singles.offer(route, job.otherHeading, penalty);
    if ((prospect & Prospect.LacksRoom) !== 0 && carrier.renewalNodeCount > 0 && route.used) {
      this.renewing[this.renewingCount] = route;
      this.renewingPenalties[this.renewingCount++] = penalty;
    }
    return (prospect & Prospect.Fits) !== 0;
  }

  /** Times what has been offered. Renewals come last, when the price that they must beat is known. */
  settle(job: Job): void {
    this.shortlist.settle();
    for (; this.renewingCount > 0; this.renewingCount--) {
      const penalty = this.renewingPenalties[this.renewingCount - 1];
      this.singles.offerRenewals(this.renewing[this.renewingCount - 1], job.place, penalty);
      if (job.otherHeading !== NONE)
        this.singles.offerRenewals(this.renewing[this.renewingCount - 1], job.otherHeading, penalty);
    }
    this.shortlist.settle();
  }

  private addedImbalance(route: Route, job: Job): f64 {
    const orders = job.partner === NONE ? 1.0 : 2.0;
    if (!balancesTime) return this.plan.totals.addedImbalance(route, orders);
    const drivingPerOrder = f64(route.driving) / f64(route.count + 1);
    return this.plan.totals.addedImbalance(route, orders * (f64(job.service) + drivingPerOrder / 2));
  }

  private offerPairHeadings(route: Route, job: Job, penalty: f64): void {
    const partner = jobAt(job.partner);
    this.pairs.offer(route, job.place, job.partner, penalty);
    if (job.otherHeading !== NONE) this.pairs.offer(route, job.otherHeading, job.partner, penalty);
    if (partner.otherHeading === NONE) return;
    this.pairs.offer(route, job.place, partner.otherHeading, penalty);
    if (job.otherHeading !== NONE) this.pairs.offer(route, job.otherHeading, partner.otherHeading, penalty);
  }
}
