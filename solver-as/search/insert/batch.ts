// Prices an order in many plain routes at once.
import { balancing } from '../constants/goals';
import { Job } from '../constants/job';
import { matrices, modeCount } from '../constants/matrix';
import { hasClustering, hasOrderPenalties, hasPins, hasWindows, loadsVary, needsDurations } from '../constants/traits';
import { dayCount } from '../model/problem';
import { NONE } from '../model/units';
import { placementPenalty } from '../route/costs';
import { addedWarp, at, gather, missesWindow, pastLast, smallest, times } from '../route/lanes';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';
import { Blinks } from './blinks';
import { gapsBetween, narrowToWarp } from './gaps';
import { GapQueue } from './queue';
import { Shortlist } from './shortlist';

function onlyWindowsAndDeliveriesCount(): bool {
  const timesTellAll = modeCount === 1 && !matrices[0].hasSteps && !needsDurations;
  return timesTellAll && !loadsVary && !hasPins && !hasOrderPenalties && balancing === 0 && dayCount === 1;
}

@unmanaged
export class Batch {
  private readonly queued: GapQueue = new GapQueue();
  private readonly isPlainProblem: bool = onlyWindowsAndDeliveriesCount();

  constructor(
    private readonly shortlist: Shortlist,
    private readonly blinks: Blinks,
    private readonly relaxation: Relaxation,
  ) {}

  takes(job: Job): bool {
    return this.isPlainProblem && job.partner === NONE && job.otherHeading === NONE && !job.related;
  }

  /** For a route that is in use. `overload` is the price of what it would carry too much. */
  queue(route: Route, job: Job, overload: f64): void {
    const vehicle = route.carrier.vehicle;
    if (route.orderCount >= vehicle.maxOrders || (job.restricted && !route.carrier.mayServe(job))) return;
    let base = overload + f64(job.service) * vehicle.costPerTick;
    if (hasClustering || this.relaxation.fullCostOrders > 0) base += placementPenalty(route, job, this.relaxation);
    let gaps = gapsBetween(0, route.count);
    if (hasWindows) gaps = narrowToWarp(route, job, gaps, this.relaxation.mostWarp);
    this.queued.add(route, gaps, base);
  }

  /** Offers the cheapest of the queued gaps. False if none is open to the order. */
  offerBest(job: Job): bool {
    const queued = this.queued;
    const queuedRoutes = queued.routes;
    const firstGaps = queued.firstGaps;
    const lastGaps = queued.lastGaps;
    const bases = queued.bases;
    const count = queued.size;
    if (count === 0) return false;
    queued.size = 0;
    const matrix = matrices[0];
    const rowOut = matrix.times.address(job.place * matrix.width);
    const rowIn = matrix.timesInto.address(job.place * matrix.intoStep);
    const stride = matrix.intoStride;
    const symmetric = matrix.symmetric;
    const windows = hasWindows;
    const warps = windows && this.relaxation.mayWarp;
    const perWarp = f32x4.splat(f32(this.relaxation.warpPenalty));
    const blinks = this.blinks.draw();
    let least = f32x4.splat(Infinity);
    let leastSlots = i32x4.splat(0);
    for (let slot = 0; slot < count; slot++) {
      const route = queuedRoutes[slot];
      const gap = firstGaps[slot];
      const nodes = route.nodes.address(gap);
      const timeOut = gather(rowOut, nodes + 4, 4);
      const timeIn = symmetric
        ? i32x4.shuffle(v128.load32_zero(rowOut + (load<u32>(nodes) << 2)), timeOut, 0, 4, 5, 6)
        : gather(rowIn, nodes, stride);
      const detour = i32x4.sub(i32x4.add(timeIn, timeOut), at(route.legTimes, gap));
      const driving = times(detour, f32x4.splat(route.carrier.perMatrixTick));
      let price = f32x4.add(driving, f32x4.splat(bases[slot]));
      let barred = v128.or(at(blinks, slot << 2), pastLast(gap, lastGaps[slot]));
      if (warps)
        price = f32x4.add(
          price,
          times(
            addedWarp(route, gap, job, timeIn, timeOut, at(route.legTimes, gap), at(route.latest, gap), job.deadline),
            perWarp,
          ),
        );
      else if (windows) barred = v128.or(barred, missesWindow(route, gap, job, timeIn, timeOut));
      const better = v128.andnot(f32x4.lt(price, least), barred);
      least = v128.bitselect(price, least, better);
      leastSlots = v128.bitselect(i32x4.splat(slot), leastSlots, better);
    }
    const price = smallest(least);
    if (price === Infinity) return false;
    const lane = ctz(i32x4.bitmask(f32x4.eq(least, f32x4.splat(price))));
    const slot = queued.slotIn(leastSlots, lane);
    this.shortlist.offerExact(price, queuedRoutes[slot], job.place, firstGaps[slot] + lane, NONE, 0);
    return true;
  }
}
