// Where durations count, and for a pair, a scan is slow and most routes have no hope. This finds a floor under an order's
// price in many routes at once, so that only those are scanned whose floor is under the best price.
import { Flat } from '../../common/arrays';
import { balancing } from '../constants/goals';
import { hasSoftWindows, Job, jobAt } from '../constants/job';
import { hasClustering, hasOrderPenalties, hasRenewals, hasWindows, needsDurations } from '../constants/traits';
import { vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { placementPenalty } from '../route/costs';
import { addedWarp, at, gather, missesWindow, over, paced, pastLast, smallest, times } from '../route/lanes';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';
import { gapsBetween, narrowInTime } from './gaps';
import { RouteOffers } from './offers';
import { GapQueue, mostQueued } from './queue';
import { Shortlist } from './shortlist';

/** The price of a tick by which a hard rule is missed. Infinity would spoil the products with 0. */
const FORBIDDEN: f32 = 1e25;

/** A pair costs no less than either half, and the half with the shorter window rules out more. */
function tighterHalfOf(job: Job): Job {
  if (job.partner === NONE) return job;
  const other = jobAt(job.partner);
  return other.deadline - other.open < job.deadline - job.open ? other : job;
}

@unmanaged
export class Sieve {
  private readonly queued: GapQueue = new GapQueue();
  /** Per slot and lane. */
  private readonly floors: Flat<f32> = Flat.of<f32>(4 * mostQueued());
  /** Per vehicle, the price of the overload. */
  private readonly overloads: Flat<f64> = Flat.of<f64>(vehicleCount);

  constructor(
    private readonly shortlist: Shortlist,
    private readonly offers: RouteOffers,
    private readonly relaxation: Relaxation,
  ) {}

  takes(job: Job): bool {
    if (hasRenewals || balancing > 0 || this.shortlist.thorough || tighterHalfOf(job).otherHeading !== NONE)
      return false;
    return job.partner === NONE ? needsDurations : hasWindows;
  }

  /** For a route that is in use. `overload` is the price of what it would carry too much. */
  queue(route: Route, job: Job, overload: f64): void {
    const carrier = route.carrier;
    const relaxation = this.relaxation;
    if (route.broken || ((job.restricted || hasOrderPenalties) && !carrier.mayServe(job))) return;
    let base = overload;
    if (hasClustering || hasOrderPenalties || relaxation.fullCostOrders > 0)
      base += placementPenalty(route, job, relaxation);
    const budget = this.shortlist.ceiling - base;
    this.overloads[carrier.index] = overload;
    const gaps = narrowInTime(
      route,
      carrier.jobAt(tighterHalfOf(job).place),
      gapsBetween(0, route.count),
      budget,
      relaxation,
    );
    this.queued.add(route, gaps, base);
  }

  /** Offers the queued routes that may beat the best price. True if one likely has a place, at whatever price. */
  offerHopeful(job: Job): bool {
    const queued = this.queued;
    const floors = this.floors;
    const count = queued.size;
    if (count === 0) return false;
    queued.size = 0;
    const node = tighterHalfOf(job).place;
    const perWarp = min(FORBIDDEN, f32(this.relaxation.warpPenalty));
    let least = f32x4.splat(Infinity);
    let leastSlots = i32x4.splat(0);
    for (let slot = 0; slot < count; slot++) {
      const gap = queued.firstGaps[slot];
      let floor = f32x4.add(this.floorsIn(queued.routes[slot], gap, node, perWarp), f32x4.splat(queued.bases[slot]));
      floor = v128.bitselect(f32x4.splat(Infinity), floor, pastLast(gap, queued.lastGaps[slot]));
      v128.store(floors.address(slot << 2), floor);
      leastSlots = v128.bitselect(i32x4.splat(slot), leastSlots, f32x4.lt(floor, least));
      least = f32x4.pmin(least, floor);
    }
    const lowest = smallest(least);
    if (lowest >= this.bar)
      return job.partner === NONE ? lowest < FORBIDDEN / 2 : this.shortlist.priceToBeat < Infinity;
    const first = queued.routes[queued.slotIn(leastSlots, ctz(i32x4.bitmask(f32x4.eq(least, f32x4.splat(lowest)))))];
    let fits = this.offer(first, job);
    let last = first;
    for (let slot = 0; slot < count; slot++) {
      const route = queued.routes[slot];
      if (!v128.any_true(f32x4.lt(v128.load(floors.address(slot << 2)), f32x4.splat(this.bar)))) continue;
      if (route !== first && route !== last && this.offer(route, job)) fits = true;
      last = route;
    }
    return fits;
  }

  private get bar(): f32 {
    return select<f32>(FORBIDDEN / 2, f32(this.shortlist.ceiling), this.shortlist.ceiling > FORBIDDEN / 2);
  }

  private offer(route: Route, job: Job): bool {
    return this.offers.offer(route, job, this.overloads[route.carrier.index]);
  }

  /** The detour, as if it could fill all the route's waits, with the lateness or warp that is sure to come of it. */
  @inline
  private floorsIn(route: Route, gap: i32, node: i32, perWarp: f32): v128 {
    const carrier = route.carrier;
    const matrix = carrier.matrix;
    const job = carrier.jobAt(node);
    const nodes = route.nodes.address(gap);
    const row = matrix.times.address(node * matrix.width);
    let timeOut = gather(row, nodes + 4, 4);
    let timeIn = matrix.symmetric
      ? i32x4.shuffle(v128.load32_zero(row + (load<u32>(nodes) << 2)), timeOut, 0, 4, 5, 6)
      : gather(matrix.timesInto.address(node * matrix.intoStep), nodes, matrix.intoStride);
    const detour = i32x4.sub(i32x4.add(timeIn, timeOut), at(route.legTimes, gap));
    let further = detour;
    if (matrix.hasSteps) {
      const stepsOut = gather(matrix.steps.address(node * matrix.width), nodes + 4, 4);
      const stepsIn = gather(matrix.stepsInto.address(node * matrix.intoStep), nodes, matrix.intoStride);
      further = i32x4.sub(i32x4.add(stepsIn, stepsOut), at(route.legSteps, gap));
    }
    let floor = times(further, f32x4.splat(carrier.perMatrixStep));
    if (!needsDurations) {
      floor = f32x4.add(floor, times(detour, f32x4.splat(carrier.leastPerTick)));
      return v128.bitselect(f32x4.splat(FORBIDDEN), floor, missesWindow(route, gap, job, timeIn, timeOut));
    }
    if (carrier.inTraffic) {
      timeIn = paced(route, gap, timeIn);
      timeOut = paced(route, gap, timeOut);
    }
    const drive = at(route.drives, gap);
    const longer = over(i32x4.sub(i32x4.add(timeIn, timeOut), drive), i32x4.splat(route.waiting - job.service));
    floor = f32x4.add(floor, times(longer, f32x4.splat(carrier.leastPerTick)));
    const overrun = over(longer, i32x4.splat(route.timeToSpare));
    if (!hasSoftWindows) {
      const warp = addedWarp(route, gap, job, timeIn, timeOut, drive, at(route.latest, gap), job.deadline);
      return f32x4.add(floor, times(i32x4.add(warp, overrun), f32x4.splat(perWarp)));
    }
    const late = addedWarp(route, gap, job, timeIn, timeOut, drive, at(route.punctual, gap), job.punctualUntil);
    floor = f32x4.add(floor, times(late, f32x4.splat(f32(this.relaxation.perLateTick(carrier.vehicle)))));
    return f32x4.add(floor, times(overrun, f32x4.splat(perWarp)));
  }
}
