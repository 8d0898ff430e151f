// Prices one order in every gap of a route, four gaps to a vector. Prices are written from the first gap on.
import { Flat, Ints } from '../../common/arrays';
import { hasSoftWindows, Job } from '../constants/job';
import { hasPairs } from '../constants/traits';
import { NEVER } from '../model/units';
import { overrunOf } from '../route/durations';
import { addedWarp, at, gather, missesWindow, over, paced, pastLast, smallest, times } from '../route/lanes';
import { missWithLunch } from '../route/lunch';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';
import { firstOf, Gaps, lastOf } from './gaps';

export type Prices = Flat<f32>;

/** The cost of the detour and its warp, or Infinity where it may not miss a window and does. Returns the least. */
export function scanDetours(
  route: Route,
  node: i32,
  job: Job,
  gaps: Gaps,
  windows: bool,
  blinks: Ints,
  prices: Prices,
  relaxation: Relaxation,
): f32 {
  const warps = windows && relaxation.mayWarp;
  const vehicle = route.carrier.vehicle;
  const matrix = route.carrier.matrix;
  const stride = matrix.intoStride;
  const symmetric = matrix.symmetric;
  const bySteps = matrix.hasSteps && vehicle.costPerStep > 0;
  const row = matrix.times.address(node * matrix.width);
  const perTick = f32x4.splat(route.carrier.perMatrixTick);
  const never = f32x4.splat(Infinity);
  const first = firstOf(gaps);
  const last = lastOf(gaps);
  const allNodes = route.nodes;
  let least = never;
  let timeOut = v128.load32_splat(row + (usize(allNodes[first]) << 2));
  for (let gap = first; gap <= last; gap += 4) {
    const nodes = allNodes.address(gap);
    const previous = timeOut;
    timeOut = gather(row, nodes + 4, 4);
    const timeIn = symmetric
      ? i32x4.shuffle(previous, timeOut, 3, 4, 5, 6)
      : gather(matrix.timesInto.address(node * matrix.intoStep), nodes, stride);
    let price = times(i32x4.sub(i32x4.add(timeIn, timeOut), at(route.legTimes, gap)), perTick);
    if (bySteps) {
      const stepsOut = gather(matrix.steps.address(node * matrix.width), nodes + 4, 4);
      const stepsIn = gather(matrix.stepsInto.address(node * matrix.intoStep), nodes, stride);
      const steps = i32x4.sub(i32x4.add(stepsIn, stepsOut), at(route.legSteps, gap));
      price = f32x4.add(price, times(steps, f32x4.splat(f32(vehicle.costPerStep))));
    }
    let barred = v128.or(at(blinks, gap), pastLast(gap, last));
    if (warps) {
      const warp = addedWarp(
        route,
        gap,
        job,
        timeIn,
        timeOut,
        at(route.legTimes, gap),
        at(route.latest, gap),
        job.deadline,
      );
      price = f32x4.add(price, times(warp, f32x4.splat(f32(relaxation.warpPenalty))));
    } else if (windows) barred = v128.or(barred, missesWindow(route, gap, job, timeIn, timeOut));
    price = v128.bitselect(never, price, barred);
    v128.store(prices.address(gap - first), price);
    least = f32x4.pmin(least, price);
  }
  return smallest(least);
}

/** With their delays. */
function driveTimes(route: Route, gap: i32, time: v128, steps: v128): v128 {
  const carrier = route.carrier;
  const driving = carrier.inTraffic ? paced(route, gap, time) : time;
  const samePlace = i32x4.eq(v128.or(time, steps), i32x4.splat(0));
  return i32x4.add(driving, v128.andnot(i32x4.splat(carrier.vehicle.arriveDepartDelay), samePlace));
}

/**
 * What the route's time and distance cost grow by, with the lateness that is sure to come of it, or Infinity where a
 * window or limit is passed. Exact for a plain order in a plain route that is not rough. Returns the least.
 */
export function scanDurations(
  route: Route,
  node: i32,
  job: Job,
  gaps: Gaps,
  blinks: Ints,
  prices: Prices,
  relaxation: Relaxation,
): f32 {
  const carrier = route.carrier;
  const vehicle = carrier.vehicle;
  const matrix = carrier.matrix;
  const stride = matrix.intoStride;
  const serviceTime = carrier.serviceAt(job);
  const service = i32x4.splat(serviceTime);
  const deadline = i32x4.splat(job.deadline);
  const busyNow = route.driving + route.service;
  const paidNow = route.used ? route.leastDuration - route.unpaid : 0;
  const overtimeNow = max(0, paidNow - vehicle.overtimeStart);
  const mostDuration = i32x4.splat(vehicle.maxTotalTime - route.surplus);
  // Single precision may not refuse a distance that is just within the limit.
  const spareSteps = f32x4.splat(f32((vehicle.maxSteps - route.steps) * 1.000001 + 0.4));
  const placesLunch = carrier.hasLunch && !route.rich;
  const never = f32x4.splat(Infinity);
  const first = firstOf(gaps);
  const last = lastOf(gaps);
  let least = never;
  for (let gap = first; gap <= last; gap += 4) {
    const nodes = route.nodes.address(gap);
    const timeOut = gather(matrix.times.address(node * matrix.width), nodes + 4, 4);
    const timeIn = gather(matrix.timesInto.address(node * matrix.intoStep), nodes, stride);
    let stepsOut = i32x4.splat(0);
    let stepsIn = stepsOut;
    let addedSteps: v128;
    if (matrix.hasSteps) {
      stepsOut = gather(matrix.steps.address(node * matrix.width), nodes + 4, 4);
      stepsIn = gather(matrix.stepsInto.address(node * matrix.intoStep), nodes, stride);
      addedSteps = f32x4.convert_i32x4_s(i32x4.sub(i32x4.add(stepsIn, stepsOut), at(route.legSteps, gap)));
    } else {
      const added = i32x4.sub(i32x4.add(timeIn, timeOut), at(route.legTimes, gap));
      addedSteps = times(added, f32x4.splat(f32(matrix.stepsPerTick)));
    }
    const driveIn = driveTimes(route, gap, timeIn, stepsIn);
    const onward = i32x4.add(service, driveTimes(route, gap, timeOut, stepsOut));

    let begin = i32x4.max_s(i32x4.add(at(route.depart, gap), driveIn), i32x4.splat(job.open));
    begin = i32x4.max_s(begin, v128.and(i32x4.splat(job.reopens), i32x4.gt_s(begin, i32x4.splat(job.shuts))));
    let warp = over(begin, deadline);
    begin = i32x4.min_s(begin, deadline);
    const arrival = i32x4.add(begin, onward);
    const latest = at(route.latest, gap);
    warp = i32x4.add(warp, over(arrival, latest));
    const busyToOrder = i32x4.add(at(route.busyBefore, gap), driveIn);
    const busyToNext = i32x4.add(busyToOrder, onward);
    const addedBusy = i32x4.sub(i32x4.add(busyToNext, at(route.busyAfter, gap)), i32x4.splat(busyNow));
    const end = i32x4.max_s(i32x4.add(arrival, at(route.busyAfter, gap)), at(route.endFrom, gap));
    let startBy = i32x4.min_s(at(route.startBy, gap), i32x4.sub(deadline, busyToOrder));
    startBy = i32x4.min_s(startBy, i32x4.sub(at(route.latest, gap), busyToNext));
    let lateness = f32x4.splat(0);
    if (hasSoftWindows) {
      const ownLate = over(begin, i32x4.splat(job.punctualUntil));
      const laterLate = over(arrival, at(route.punctual, gap));
      lateness = f32x4.add(
        f32x4.convert_i32x4_s(ownLate),
        times(laterLate, f32x4.convert_i32x4_s(at(route.lateStops, gap))),
      );
      if (carrier.shunsLateness) {
        startBy = i32x4.min_s(startBy, i32x4.sub(i32x4.max_s(begin, i32x4.splat(job.punctualUntil)), busyToOrder));
        startBy = i32x4.min_s(startBy, i32x4.sub(i32x4.max_s(arrival, at(route.punctual, gap)), busyToNext));
      }
    }
    const busy = i32x4.add(addedBusy, i32x4.splat(busyNow + route.absorbed));
    const duration = i32x4.add(i32x4.max_s(busy, i32x4.sub(end, startBy)), i32x4.splat(route.lengthened));
    warp = i32x4.add(warp, over(duration, mostDuration));
    if (placesLunch) {
      const miss = missWithLunch(route, gap, job, driveIn, service, begin, arrival);
      if (carrier.lunchIsStrict) warp = i32x4.add(warp, miss);
      else lateness = f32x4.add(lateness, f32x4.convert_i32x4_s(miss));
    }

    let barred = v128.or(at(blinks, gap), pastLast(gap, last));
    barred = v128.or(barred, i32x4.ge_s(i32x4.max_s(timeIn, timeOut), i32x4.splat(NEVER)));
    barred = v128.or(barred, i32x4.gt_s(addedBusy, i32x4.splat(carrier.maxDriving - route.driving + serviceTime)));
    barred = v128.or(barred, f32x4.gt(addedSteps, spareSteps));

    const paid = i32x4.sub(duration, i32x4.splat(route.unpaid));
    const addedOvertime = i32x4.sub(over(paid, i32x4.splat(vehicle.overtimeStart)), i32x4.splat(overtimeNow));
    const addedRegular = i32x4.sub(i32x4.sub(paid, i32x4.splat(paidNow)), addedOvertime);
    let price = f32x4.mul(addedSteps, f32x4.splat(f32(vehicle.costPerStep)));
    price = f32x4.add(price, times(addedRegular, f32x4.splat(f32(vehicle.costPerTick))));
    price = f32x4.add(price, times(addedOvertime, f32x4.splat(f32(vehicle.overtimeCostPerTick))));
    if (route.rich || job.rich) {
      if (hasPairs) barred = v128.or(barred, i32x4.gt_s(addedBusy, at(route.rideSlack, gap)));
      barred = v128.or(barred, i32x4.gt_s(end, i32x4.splat(job.order.outbound)));
      const lastStart = carrier.shunsLateness ? i32x4.splat(vehicle.latestStart) : startBy;
      barred = v128.or(barred, i32x4.lt_s(lastStart, i32x4.splat(job.order.inbound)));
    }
    if (relaxation.mayWarp) {
      const warpNow = over(i32x4.add(at(route.depart, gap), at(route.drives, gap)), latest);
      const added = i32x4.sub(warp, i32x4.add(warpNow, i32x4.splat(overrunOf(route))));
      price = f32x4.add(price, times(added, f32x4.splat(f32(relaxation.warpPenalty))));
    } else barred = v128.or(barred, i32x4.gt_s(warp, i32x4.splat(0)));
    price = f32x4.add(price, f32x4.mul(lateness, f32x4.splat(f32(relaxation.perLateTick(vehicle)))));
    price = v128.bitselect(never, price, barred);
    v128.store(prices.address(gap - first), price);
    least = f32x4.pmin(least, price);
  }
  return smallest(least);
}

/** The index of a price, which must be there. */
export function findPrice(prices: Prices, price: f32): i32 {
  const wanted = f32x4.splat(price);
  let index = 0;
  let matches = i32x4.bitmask(f32x4.eq(v128.load(prices.address(0)), wanted));
  while (matches === 0) {
    index += 4;
    matches = i32x4.bitmask(f32x4.eq(v128.load(prices.address(index)), wanted));
  }
  return index + ctz(matches);
}
