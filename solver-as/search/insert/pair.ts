import { Flat } from '../../common/arrays';
import { jobAt } from '../constants/job';
import { hasWindows, loadsVary, needsDurations } from '../constants/traits';
import { NEVER, NONE, Steps, Ticks } from '../model/units';
import { pairFitsOn } from '../route/loads';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';
import { Blinks } from './blinks';
import { firstOf, Gaps, gapsBetween, isEmpty, lastOf, mostGapsInRoute, narrowToWindow, openGaps } from './gaps';
import { Prices, scanDetours } from './scan';
import { Shortlist } from './shortlist';

/** Offers the placements in one route for both halves of a pair. */
@unmanaged
export class PairPlacer {
  /** Per gap, the price of each half by itself. */
  private readonly firstPrices: Prices = Flat.of<f32>(mostGapsInRoute() + 8);
  private readonly secondPrices: Prices = Flat.of<f32>(mostGapsInRoute() + 8);
  /** The least of `secondPrices` from each gap on. */
  private readonly secondFloors: Prices = Flat.of<f32>(mostGapsInRoute() + 8);

  // The pair and the route in hand.
  private route: Route = changetype<Route>(0);
  private firstNode: i32 = NONE;
  private secondNode: i32 = NONE;
  private penalty: f64 = 0;
  /** The price without the detours. */
  private base: f64 = 0;
  /** The gaps open to the second order. */
  private firstSecondGap: i32 = 0;
  private lastSecondGap: i32 = 0;

  constructor(
    private readonly shortlist: Shortlist,
    private readonly blinks: Blinks,
    private readonly relaxation: Relaxation,
  ) {}

  offer(route: Route, node: i32, partnerNode: i32, addedPenalty: f64): void {
    const shortlist = this.shortlist;
    const firstPrices = this.firstPrices;
    const secondPrices = this.secondPrices;
    const secondFloors = this.secondFloors;
    this.route = route;
    this.firstNode = node;
    this.secondNode = partnerNode;
    this.penalty = addedPenalty;
    const vehicle = route.carrier.vehicle;
    const first = route.carrier.jobAt(this.firstNode);
    const service = route.carrier.serviceAt(first);
    this.base = this.penalty + f64(service + route.carrier.serviceAt(jobAt(this.secondNode))) * vehicle.costPerTick;
    if (!route.used) this.base += vehicle.fixedCost + f64(route.service) * vehicle.costPerTick;
    const secondGaps = this.scanHalf(this.secondNode, secondPrices);
    if (isEmpty(secondGaps)) return;
    this.firstSecondGap = firstOf(secondGaps);
    this.lastSecondGap = lastOf(secondGaps);
    const gaps = this.scanHalf(this.firstNode, firstPrices);
    if (isEmpty(gaps)) return;
    let floor: f32 = Infinity;
    for (let gap = this.lastSecondGap; gap >= this.firstSecondGap; gap--) {
      floor = secondPrices[gap] < floor ? secondPrices[gap] : floor;
      secondFloors[gap] = floor;
    }
    for (let gap = firstOf(gaps), last = min(lastOf(gaps), this.lastSecondGap); gap <= last; gap++) {
      // Both halves together cost no less than either alone, unless a detour can be a short cut.
      if (!shortlist.thorough && this.base + firstPrices[gap] >= shortlist.ceiling) continue;
      const together =
        gap >= this.firstSecondGap && (shortlist.thorough || this.base + secondPrices[gap] < shortlist.ceiling);
      const apart =
        gap < this.lastSecondGap &&
        this.base + firstPrices[gap] + secondFloors[max(gap + 1, this.firstSecondGap)] < shortlist.ceiling;
      if (!apart && !together) continue;
      if (loadsVary && !pairFitsOn(route, first, gap)) continue;
      const driveIn = this.driveBetween(gap, route.nodes[gap], this.firstNode);
      const begin = first.begin((hasWindows ? route.depart[gap] : 0) + driveIn);
      if (begin > first.deadline) continue;
      if (together) this.offerTogether(gap, begin + service, driveIn + service);
      if (apart) this.offerApart(gap, begin + service, driveIn + service);
    }
  }

  /** In traffic a leg is taken at the pace of its gap, or by a thorough search at the quickest of all. */
  private drive(gap: i32, time: Ticks, steps: Steps): Ticks {
    const carrier = this.route.carrier;
    if (!needsDurations || time >= NEVER) return time;
    const driving = this.shortlist.thorough ? i32(f64(time) * f64(carrier.quickest)) : this.route.paced(gap, time);
    return driving + carrier.delayOn(time, steps);
  }

  private driveBetween(gap: i32, from: i32, to: i32): Ticks {
    return this.drive(gap, this.route.carrier.matrix.time(from, to), 0);
  }

  private legDrive(gap: i32): Ticks {
    const route = this.route;
    return route.used ? this.drive(gap, route.legTimes[gap], route.legSteps[gap]) : 0;
  }

  /** Whether the route and the pairs aboard can spare this much more time in a gap, and `elsewhere` more in another. */
  private canSpare(gap: i32, added: Ticks, elsewhere: Ticks): bool {
    const route = this.route;
    if (route.carrier.inTraffic && this.shortlist.thorough) return true;
    const busy = route.driving + route.service + route.carrier.breakTime + route.surplus;
    return added <= route.rideSlack[gap] && added + elsewhere <= route.carrier.vehicle.maxTotalTime - busy;
  }

  private offerAt(price: f64, gap: i32, secondGap: i32): void {
    if (needsDurations)
      this.shortlist.offerEstimate(price, this.penalty, this.route, this.firstNode, gap, this.secondNode, secondGap);
    else this.shortlist.offerExact(price, this.route, this.firstNode, gap, this.secondNode, secondGap);
  }

  /**
   * The time from leaving `from`, through the second order, to the end of the gap; NEVER if that breaks a rule. The vehicle
   * leaves at `leave`, when the pair has been aboard for `ride`.
   */
  private timeForSecond(from: i32, gap: i32, leave: Ticks, ride: Ticks): Ticks {
    const route = this.route;
    const second = route.carrier.jobAt(this.secondNode);
    const driveIn = this.driveBetween(gap, from, this.secondNode);
    const begin = second.begin(leave + driveIn);
    if (begin > second.deadline || ride + driveIn > second.order.maxTransit) return NEVER;
    const onward = route.carrier.serviceAt(second) + this.driveBetween(gap, this.secondNode, route.nodes[gap + 1]);
    return begin + onward > route.latest[gap] ? NEVER : driveIn + onward;
  }

  private offerTogether(gap: i32, leave: Ticks, spent: Ticks): void {
    const route = this.route;
    const carrier = route.carrier;
    const from = route.nodes[gap];
    const to = route.nodes[gap + 1];
    let price = this.base + carrier.legCost(from, this.firstNode) + carrier.legCost(this.firstNode, this.secondNode);
    price += carrier.legCost(this.secondNode, to) - (route.used ? carrier.legCost(from, to) : 0);
    if (price >= this.shortlist.ceiling) return;
    if (hasWindows) {
      const rest = this.timeForSecond(this.firstNode, gap, leave, 0);
      if (rest === NEVER || (needsDurations && !this.canSpare(gap, spent + rest - this.legDrive(gap), 0))) return;
    }
    this.offerAt(price, gap, gap);
  }

  /** Follows the route on from the first order, for as long as the second could still come. */
  private offerApart(gap: i32, leave: Ticks, spent: Ticks): void {
    const shortlist = this.shortlist;
    const route = this.route;
    const carrier = route.carrier;
    const first = route.carrier.jobAt(this.firstNode);
    const second = route.carrier.jobAt(this.secondNode);
    const firstPrice = this.base + this.firstPrices[gap];
    let ride = this.driveBetween(gap, this.firstNode, route.nodes[gap + 1]);
    let time = leave + ride;
    const firstAdds = spent + ride - this.legDrive(gap);
    if (needsDurations && !this.canSpare(gap, firstAdds, 0)) return;
    for (let secondGap = gap + 1; secondGap <= this.lastSecondGap; secondGap++) {
      if (firstPrice + this.secondFloors[max(secondGap, this.firstSecondGap)] >= shortlist.ceiling) return;
      if (loadsVary && !pairFitsOn(route, first, secondGap)) return;
      const passed = route.carrier.jobAt(route.nodes[secondGap]);
      const service = carrier.serviceAt(passed);
      time = passed.begin(time) + service;
      ride += service;
      if (time > second.deadline || ride > second.order.maxTransit) return;
      const leg = this.legDrive(secondGap);
      if (secondGap >= this.firstSecondGap && firstPrice + this.secondPrices[secondGap] < shortlist.ceiling) {
        const rest = hasWindows ? this.timeForSecond(route.nodes[secondGap], secondGap, time, ride) : 0;
        const fits = rest < NEVER && (!needsDurations || this.canSpare(secondGap, rest - leg, firstAdds));
        if (fits) this.offerAt(firstPrice + this.secondPrices[secondGap], gap, secondGap);
      }
      time += leg;
      ride += leg;
    }
  }

  /** Prices one half by itself. Returns the gaps open to it, or none if it costs too much even alone. */
  private scanHalf(node: i32, prices: Prices): Gaps {
    const route = this.route;
    const job = route.carrier.jobAt(node);
    let gaps = openGaps(route, job);
    if (hasWindows) gaps = narrowToWindow(route, job, gaps);
    if (isEmpty(gaps)) return gaps;
    // In fast traffic the matrix times would refuse too much.
    const windows = hasWindows && route.carrier.quickest === 1;
    const least = scanDetours(
      route,
      node,
      job,
      gaps,
      windows,
      this.blinks.draw(),
      prices.from(firstOf(gaps)),
      this.relaxation,
    );
    return this.shortlist.thorough || this.base + least < this.shortlist.ceiling ? gaps : gapsBetween(1, 0);
  }
}
