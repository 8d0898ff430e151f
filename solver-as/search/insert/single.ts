import { Flat } from '../../common/arrays';
import { Job, jobAt } from '../constants/job';
import { hasRenewals, hasWindows, loadsVary, needsDurations } from '../constants/traits';
import { NONE } from '../model/units';
import { loadFitsAt } from '../route/loads';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';
import { Blinks } from './blinks';
import {
  firstOf,
  Gaps,
  gapsBetween,
  isEmpty,
  lastOf,
  mostGapsInRoute,
  narrowInTime,
  narrowToWindow,
  openGaps,
} from './gaps';
import { findPrice, Prices, scanDetours, scanDurations } from './scan';
import { Shortlist } from './shortlist';

/** Bits that say what an offer met. */
export const enum Prospect {
  None = 0,
  /** There is surely a place, or likely one that costs too much to be worth timing. */
  Fits = 1,
  /** The load may have barred a gap that was otherwise open, so a renewal could help. */
  LacksRoom = 2,
}

function detourBy(route: Route, gap: i32, node: i32, secondNode: i32): f64 {
  const carrier = route.carrier;
  const from = route.nodes[gap];
  const to = route.nodes[gap + 1];
  const through = carrier.legCost(from, node) + carrier.legCost(node, secondNode) + carrier.legCost(secondNode, to);
  return through - (route.used ? carrier.legCost(from, to) : 0);
}

function narrowToLoad(route: Route, job: Job, gaps: Gaps): Gaps {
  let first = firstOf(gaps);
  let last = lastOf(gaps);
  while (first <= last && !loadFitsAt(route, job, first)) first++;
  while (first < last && !loadFitsAt(route, job, last)) last--;
  return gapsBetween(first, last);
}

/** Offers the placements in one route for an order that is not half of a pair. */
@unmanaged
export class SinglePlacer {
  private readonly prices: Prices = Flat.of<f32>(mostGapsInRoute() + 8);

  constructor(
    private readonly shortlist: Shortlist,
    private readonly blinks: Blinks,
    private readonly relaxation: Relaxation,
  ) {}

  offer(route: Route, node: i32, penalty: f64): Prospect {
    const job = route.carrier.jobAt(node);
    const inTime = narrowInTime(route, job, openGaps(route, job), this.shortlist.ceiling - penalty, this.relaxation);
    if (isEmpty(inTime)) return Prospect.None;
    const gaps = loadsVary ? narrowToLoad(route, job, inTime) : inTime;
    const lacksRoom = hasRenewals && (this.shortlist.thorough || gaps !== inTime || route.count > route.orderCount);
    const fits = !isEmpty(gaps) && this.offerGaps(route, node, gaps, penalty);
    return (fits ? Prospect.Fits : Prospect.None) | (lacksRoom ? Prospect.LacksRoom : Prospect.None);
  }

  /** Whether a rough route calls for the scheduler now, and not only when the trial is judged. */
  private needsTiming(route: Route): bool {
    return route.carrier.rough && needsDurations && !this.shortlist.timer.sketching;
  }

  /** On a rough route the scan may bar a gap that just fits. */
  private offerUnscanned(route: Route, node: i32, gaps: Gaps, penalty: f64): bool {
    for (let gap = firstOf(gaps); gap <= lastOf(gaps); gap++) {
      if (!loadsVary || loadFitsAt(route, jobAt(node), gap))
        this.shortlist.offerEstimate(0, penalty, route, node, gap, NONE, 0);
    }
    return false;
  }

  private offerGaps(route: Route, node: i32, gaps: Gaps, penalty: f64): bool {
    const job = route.carrier.jobAt(node);
    const vehicle = route.carrier.vehicle;
    if (this.shortlist.thorough && this.needsTiming(route)) return this.offerUnscanned(route, node, gaps, penalty);
    const blinks = this.blinks.draw();
    let base = route.used ? penalty : penalty + vehicle.fixedCost;
    let least: f32;
    if (needsDurations) least = scanDurations(route, node, job, gaps, blinks, this.prices, this.relaxation);
    else {
      base += f64(job.service + (route.count > 0 ? 0 : route.service)) * vehicle.costPerTick;
      least = scanDetours(route, node, job, gaps, hasWindows, blinks, this.prices, this.relaxation);
    }
    if (least === Infinity) return false;
    if (base + least >= this.shortlist.ceiling) return true;
    if (loadsVary || route.rich || job.rich || this.needsTiming(route))
      return this.offerEachGap(route, node, job, gaps, base, penalty);
    this.shortlist.offerExact(base + least, route, node, firstOf(gaps) + findPrice(this.prices, least), NONE, 0);
    return true;
  }

  /** A renewal just before the order starts a new trip with it, and one just after ends a trip with it. */
  private offerWithRenewal(route: Route, node: i32, job: Job, penalty: f64, gap: i32): void {
    const carrier = route.carrier;
    const vehicle = carrier.vehicle;
    const afterOrder = gap > 0 ? jobAt(route.nodes[gap]).isOrder : vehicle.underway;
    const beforeOrder = gap < route.count && jobAt(route.nodes[gap + 1]).isOrder;
    for (let option = 0; option < carrier.renewalNodeCount; option++) {
      const renewal = carrier.renewalNodes[option];
      const service = carrier.serviceAt(job) + carrier.serviceAt(jobAt(renewal));
      if (route.driving + route.service + carrier.breakTime > vehicle.maxTotalTime - service) continue;
      const base = penalty + f64(service) * vehicle.costPerTick;
      if (base >= this.shortlist.ceiling) continue;
      if (afterOrder || this.shortlist.thorough) {
        const price = base + detourBy(route, gap, renewal, node);
        if (price < this.shortlist.ceiling)
          this.shortlist.offerEstimate(price, penalty, route, renewal, gap, node, gap);
      }
      if (beforeOrder || this.shortlist.thorough) {
        const price = base + detourBy(route, gap, node, renewal);
        if (price < this.shortlist.ceiling)
          this.shortlist.offerEstimate(price, penalty, route, node, gap, renewal, gap);
      }
    }
  }

  /** Offers the order together with a renewal, in the gaps where its load does not fit without one. */
  offerRenewals(route: Route, node: i32, penalty: f64): void {
    const job = route.carrier.jobAt(node);
    const least = penalty + f64(job.service + route.carrier.quickestRenewal) * route.carrier.vehicle.costPerTick;
    if (least >= this.shortlist.ceiling) return;
    const gaps = narrowToWindow(route, job, openGaps(route, job));
    for (let gap = firstOf(gaps); gap <= lastOf(gaps); gap++) {
      if (this.shortlist.thorough || !loadFitsAt(route, job, gap))
        this.offerWithRenewal(route, node, job, penalty, gap);
    }
  }

  private offerEachGap(route: Route, node: i32, job: Job, gaps: Gaps, base: f64, penalty: f64): bool {
    const exact = !route.rich && !job.rich && !this.needsTiming(route);
    let fits = false;
    for (let gap = firstOf(gaps); gap <= lastOf(gaps); gap++) {
      const price = base + this.prices[gap - firstOf(gaps)];
      if (price === Infinity || (loadsVary && !loadFitsAt(route, job, gap))) continue;
      fits = fits || exact || price >= this.shortlist.priceToBeat;
      if (price >= this.shortlist.ceiling) continue;
      if (exact) this.shortlist.offerExact(price, route, node, gap, NONE, 0);
      else this.shortlist.offerEstimate(price, penalty, route, node, gap, NONE, 0);
    }
    return fits;
  }
}
