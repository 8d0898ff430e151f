// Prices an order in many plain routes at once. Their open gaps are queued first and then scanned in one loop, in which
// the processor has no branch to guess and can wait for many legs at a time.
import { Flat, Ints } from '../../common/arrays';
import { placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Job } from '../plan/job';
import { matrices, modeCount } from '../plan/matrix';
import { Route } from '../plan/route';
import { fullFareOrders, placementPenalty } from '../plan/summary';
import { balancing, hasClustering, hasPins, hasWindows, hasZones, loadsVary, needsDurations } from '../plan/traits';
import { drawBlinks } from './blinks';
import { at, gather, missesWindow, pastLast, smallest, times } from './lanes';
import { firstGap, lastGap, narrowToWindow, setGaps } from './scan';
import { offerExact } from './shortlist';

/** Per queued vector of gaps: its route, its first gap, the route's last open gap, and the price but for the detour. */
let queuedRoutes = changetype<Flat<Route>>(0);
let firstGaps = changetype<Ints>(0);
let lastGaps = changetype<Ints>(0);
let bases = changetype<Flat<f32>>(0);
let queued = 0;
let isPlainProblem = false;

/** With room for a vector to be written past the last. */
export function mostQueued(): i32 {
  return placeCount / 4 + vehicleCount + 8;
}

export function prepareBatch(): void {
  queuedRoutes = Flat.of<Route>(mostQueued());
  firstGaps = Flat.of<i32>(mostQueued());
  lastGaps = Flat.of<i32>(mostQueued());
  bases = Flat.of<f32>(mostQueued());
  const timesTellAll = modeCount === 1 && !matrices[0].hasSteps && !needsDurations;
  isPlainProblem = timesTellAll && !loadsVary && !hasPins && !hasZones && balancing === 0;
}

export function goesInBatches(job: Job): bool {
  return isPlainProblem && job.partner === NONE && job.otherHeading === NONE;
}

/** For a route that is in use. `overload` is the price of what it would carry too much. */
export function queueRoute(route: Route, job: Job, overload: f64): void {
  const vehicle = route.carrier.vehicle;
  if (route.orderCount >= vehicle.maxOrders || (job.restricted && !route.carrier.mayServe(job))) return;
  let base = overload + f64(job.service) * vehicle.costPerTick;
  if (hasClustering || fullFareOrders > 0) base += placementPenalty(route, job);
  setGaps(0, route.count);
  if (hasWindows) narrowToWindow(route, job);
  const last = lastGap;
  const end = queued + max(0, (last - firstGap + 4) >> 2);
  let gap = firstGap;
  let slot = queued;
  do {
    v128.store(queuedRoutes.address(slot), i32x4.splat(changetype<i32>(route)));
    v128.store(firstGaps.address(slot), i32x4.add(i32x4.splat(gap), i32x4(0, 4, 8, 12)));
    v128.store(lastGaps.address(slot), i32x4.splat(last));
    v128.store(bases.address(slot), f32x4.splat(f32(base)));
    gap += 16;
    slot += 4;
  } while (slot < end);
  queued = end;
}

/** Offers the cheapest of the queued gaps. False if none is open to the order. */
export function offerQueued(job: Job): bool {
  const count = queued;
  if (count === 0) return false;
  queued = 0;
  const matrix = matrices[0];
  const rowOut = matrix.times.address(job.place * matrix.width);
  const rowIn = matrix.timesInto.address(job.place * matrix.intoStep);
  const stride = matrix.intoStride;
  const symmetric = matrix.symmetric;
  const windows = hasWindows;
  const blinks = drawBlinks();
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
  offerExact(price, queuedRoutes[slot], job.place, firstGaps[slot] + lane, NONE, 0);
  return true;
}
