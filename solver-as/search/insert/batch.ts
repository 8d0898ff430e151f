// Prices an order in many plain routes at once. Their open gaps are queued first and then scanned in one loop, in which
// the processor has no branch to guess and can wait for many legs at a time.
import { Flat, Ints } from '../../common/arrays';
import { balancing } from '../constants/goals';
import { Job } from '../constants/job';
import { matrices, modeCount } from '../constants/matrix';
import { hasClustering, hasOrderPenalties, hasPins, hasWindows, loadsVary, needsDurations } from '../constants/traits';
import { dayCount, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { placementPenalty } from '../route/costs';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';
import { Blinks } from './blinks';
import { firstOf, gapsBetween, lastOf, narrowToWindow } from './gaps';
import { at, gather, missesWindow, pastLast, smallest, times } from './lanes';
import { Shortlist } from './shortlist';

/** With room for a vector to be written past the last. */
export function mostQueued(): i32 {
  return placeCount / 4 + vehicleCount + 8;
}

function onlyWindowsAndDeliveriesCount(): bool {
  const timesTellAll = modeCount === 1 && !matrices[0].hasSteps && !needsDurations;
  return timesTellAll && !loadsVary && !hasPins && !hasOrderPenalties && balancing === 0 && dayCount === 1;
}

@unmanaged
export class Batch {
  /** Per queued vector of gaps: its route, its first gap, the route's last open gap, and the price without the detour. */
  private readonly queuedRoutes: Flat<Route> = Flat.of<Route>(mostQueued());
  private readonly firstGaps: Ints = Flat.of<i32>(mostQueued());
  private readonly lastGaps: Ints = Flat.of<i32>(mostQueued());
  private readonly bases: Flat<f32> = Flat.of<f32>(mostQueued());
  private queued: i32 = 0;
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
    if (hasWindows) gaps = narrowToWindow(route, job, gaps);
    const last = lastOf(gaps);
    const end = this.queued + max(0, (last - firstOf(gaps) + 4) >> 2);
    let gap = firstOf(gaps);
    let slot = this.queued;
    do {
      v128.store(this.queuedRoutes.address(slot), i32x4.splat(changetype<i32>(route)));
      v128.store(this.firstGaps.address(slot), i32x4.add(i32x4.splat(gap), i32x4(0, 4, 8, 12)));
      v128.store(this.lastGaps.address(slot), i32x4.splat(last));
      v128.store(this.bases.address(slot), f32x4.splat(f32(base)));
      gap += 16;
      slot += 4;
    } while (slot < end);
    this.queued = end;
  }

  /** Offers the cheapest of the queued gaps. False if none is open to the order. */
  offerBest(job: Job): bool {
    const queuedRoutes = this.queuedRoutes;
    const firstGaps = this.firstGaps;
    const lastGaps = this.lastGaps;
    const bases = this.bases;
    const count = this.queued;
    if (count === 0) return false;
    this.queued = 0;
    const matrix = matrices[0];
    const rowOut = matrix.times.address(job.place * matrix.width);
    const rowIn = matrix.timesInto.address(job.place * matrix.intoStep);
    const stride = matrix.intoStride;
    const symmetric = matrix.symmetric;
    const windows = hasWindows;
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
      const price = f32x4.add(driving, f32x4.splat(bases[slot]));
      let barred = v128.or(at(blinks, slot << 2), pastLast(gap, lastGaps[slot]));
      if (windows) barred = v128.or(barred, missesWindow(route, gap, job, timeIn, timeOut));
      const better = v128.andnot(f32x4.lt(price, least), barred);
      least = v128.bitselect(price, least, better);
      leastSlots = v128.bitselect(i32x4.splat(slot), leastSlots, better);
    }
    const price = smallest(least);
    if (price === Infinity) return false;
    const lane = ctz(i32x4.bitmask(f32x4.eq(least, f32x4.splat(price))));
    // A lane can be picked by a variable only through memory.
    v128.store(firstGaps.address(count), leastSlots);
    const slot = firstGaps[count + lane];
    this.shortlist.offerExact(price, queuedRoutes[slot], job.place, firstGaps[slot] + lane, NONE, 0);
    return true;
  }
}
