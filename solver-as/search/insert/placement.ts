import { balancing } from '../constants/goals';
import { Job } from '../constants/job';
import { hasPairs, hasTraffic, needsDurations } from '../constants/traits';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { agree, verifySummaries } from '../plan/verify';
import { withReplaced, withTwoMore } from '../route/build';
import { insertInPlace } from '../route/in-place';
import { Route } from '../route/route';
import { hasRoom } from '../route/storage';

/** One node in a gap, or two: a pair, or an order with a renewal. */
@unmanaged
export class Placement {
  /** What the plan's cost grows by: an estimate until it is timed. */
  price: f64 = 0;
  /** The part of the price that the scheduler knows nothing of. */
  penalty: f64 = 0;
  route: Route = changetype<Route>(0);
  node: i32 = NONE;
  gap: i32 = 0;
  secondNode: i32 = NONE;
  secondGap: i32 = 0;
  /** The new route, if it had to be built and timed to find the price. The fields above but `price` are then stale. */
  timed: Route | null = null;

  @inline
  set(route: Route, node: i32, gap: i32, secondNode: i32, secondGap: i32): void {
    this.route = route;
    this.node = node;
    this.gap = gap;
    this.secondNode = secondNode;
    this.secondGap = secondGap;
  }

  build(): Route {
    if (this.secondNode === NONE) return withReplaced(this.route, this.gap + 1, this.gap, this.node);
    return withTwoMore(this.route, this.node, this.gap, this.secondNode, this.secondGap);
  }
}

export const enum Insertion {
  Placed,
  /** The plan is as it was. */
  NoPlace,
  /** A route now breaks a rule, so the trial must be undone. */
  Broken,
}

function isPricedExactly(route: Route, plan: Plan): bool {
  if (balancing > 0 || route.carrier.hasLunch || (needsDurations && plan.relaxation.mayWarp)) return false;
  return route.rich || !route.carrier.rough;
}

/** Only a route that the trial has already made its own is changed in place: a copy would cost as much as a new one. */
function mayRetrace(placement: Placement, job: Job, plan: Plan): bool {
  const route = placement.route;
  if (placement.timed || placement.secondNode !== NONE || hasPairs || job.rich || job.related) return false;
  return plan.touched.has(route.carrier.index) && !route.rich && route.count > 0 && hasRoom(route, route.count + 1);
}

/** Changes the plan as the placement of this order says. */
export function carryOut(placement: Placement, job: Job, plan: Plan): Insertion {
  const predicted = ASC_NO_ASSERT ? 0 : plan.totals.spending + placement.price;
  let route = placement.timed;
  let fits = true;
  if (!needsDurations && placement.secondNode === NONE && (!hasTraffic || plan.isSketching)) {
    route = plan.openRoute(placement.route.carrier.index);
    fits = insertInPlace(route, placement.node, placement.gap, plan.relaxation);
    plan.closeRoute(route);
  } else if (needsDurations && mayRetrace(placement, job, plan)) {
    route = plan.openRoute(placement.route.carrier.index);
    fits = plan.summariser.insertInPlace(route, placement.node, placement.gap);
    plan.closeRoute(route);
    if (!ASC_NO_ASSERT && fits) verifySummaries(route, plan);
  } else {
    const timed = route !== null;
    if (!route) route = placement.build();
    if (!plan.summarise(route, timed)) {
      route.release();
      return Insertion.NoPlace;
    }
    plan.replaceRoute(route);
  }
  if (!ASC_NO_ASSERT && fits && isPricedExactly(route, plan))
    assert(agree(predicted, plan.totals.spending, 1e-5), 'an insertion cost other than predicted');
  plan.assign(job.place, route.carrier.index);
  if (job.partner !== NONE) plan.assign(job.partner, route.carrier.index);
  return fits ? Insertion.Placed : Insertion.Broken;
}
