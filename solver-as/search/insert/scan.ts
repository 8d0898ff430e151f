// Prices one order in every gap of a route, four gaps to a vector. Prices are written from the first gap on.
import { Flat, Ints } from '../../common/arrays';
import { hasSoftWindows, Job } from '../constants/job';
import { LEG_CLASSES } from '../model/problem';
import { NEVER } from '../model/units';
import { Route } from '../route/route';
import { firstOf, Gaps, lastOf } from './gaps';
import { at, gather, missesWindow, pastLast, smallest, times } from './lanes';

export type Prices = Flat<f32>;

/** The cost of the detour, or Infinity where it misses a hard window. Returns the least. */
export function scanDetours(
  route: Route,
  node: i32,
  job: Job,
  gaps: Gaps,
  windows: bool,
  blinks: Ints,
  prices: Prices,
): f32 {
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
    if (windows) barred = v128.or(barred, missesWindow(route, gap, job, timeIn, timeOut));
    price = v128.bitselect(never, price, barred);
    v128.store(prices.address(gap - first), price);
    least = f32x4.pmin(least, price);
  }
  return smallest(least);
}

/** As Route.paced. */
function paced(route: Route, gap: i32, time: v128): v128 {
  const byClass = times(v128.and(time, i32x4.splat(LEG_CLASSES - 1)), v128.load(route.sharesPerClass.address(gap)));
  return i32x4.trunc_sat_f32x4_s(times(time, f32x4.add(v128.load(route.shares.address(gap)), byClass)));
}

/** With their delays. */
function driveTimes(route: Route, gap: i32, time: v128, steps: v128): v128 {
  const carrier = route.carrier;
  const driving = carrier.inTraffic ? paced(route, gap, time) : time;
  const samePlace = i32x4.eq(v128.or(time, steps), i32x4.splat(0));
  return i32x4.add(driving, v128.andnot(i32x4.splat(carrier.vehicle.arriveDepartDelay), samePlace));
}

function over(lanes: v128, limit: v128): v128 {
  return i32x4.max_s(i32x4.sub(lanes, limit), i32x4.splat(0));
}

/**
 * What the route's time and distance cost grow by, with the lateness that is sure to come of it, or Infinity where a
 * window or limit is passed. Exact for a plain order in a plain route that is not rough. Returns the least.
 */
export function scanDurations(route: Route, node: i32, job: Job, gaps: Gaps, blinks: Ints, prices: Prices): f32 {
  const carrier = route.carrier;
  const vehicle = carrier.vehicle;
  const matrix = carrier.matrix;
  const stride = matrix.intoStride;
  const serviceTime = carrier.serviceAt(job);
  const service = i32x4.splat(serviceTime);
  const deadline = i32x4.splat(job.deadline);
  const busyNow = route.driving + route.service;
  const paidNow = route.used ? route.leastDuration - carrier.unpaidBreakTime : 0;
  const overtimeNow = max(0, paidNow - vehicle.overtimeStart);
  const mostDuration = i32x4.splat(vehicle.maxTotalTime - route.surplus);
  // Single precision may not refuse a distance that is just within the limit.
  const spareSteps = f32x4.splat(f32((vehicle.maxSteps - route.steps) * 1.000001 + 0.4));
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
    const arrival = i32x4.add(begin, onward);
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
    const duration = i32x4.max_s(
      i32x4.add(addedBusy, i32x4.splat(busyNow + carrier.breakTime)),
      i32x4.sub(end, startBy),
    );

    let barred = v128.or(at(blinks, gap), pastLast(gap, last));
    barred = v128.or(barred, i32x4.ge_s(i32x4.max_s(timeIn, timeOut), i32x4.splat(NEVER)));
    barred = v128.or(barred, i32x4.gt_s(begin, deadline));
    barred = v128.or(barred, i32x4.gt_s(arrival, at(route.latest, gap)));
    barred = v128.or(barred, i32x4.gt_s(duration, mostDuration));
    barred = v128.or(barred, i32x4.gt_s(addedBusy, i32x4.splat(carrier.maxDriving - route.driving + serviceTime)));
    barred = v128.or(barred, f32x4.gt(addedSteps, spareSteps));

    const paid = i32x4.sub(duration, i32x4.splat(carrier.unpaidBreakTime));
    const addedOvertime = i32x4.sub(over(paid, i32x4.splat(vehicle.overtimeStart)), i32x4.splat(overtimeNow));
    const addedRegular = i32x4.sub(i32x4.sub(paid, i32x4.splat(paidNow)), addedOvertime);
    let price = f32x4.mul(addedSteps, f32x4.splat(f32(vehicle.costPerStep)));
    price = f32x4.add(price, times(addedRegular, f32x4.splat(f32(vehicle.costPerTick))));
    price = f32x4.add(price, times(addedOvertime, f32x4.splat(f32(vehicle.overtimeCostPerTick))));
    if (route.rich || job.rich) {
      barred = v128.or(barred, i32x4.gt_s(addedBusy, at(route.rideSlack, gap)));
      barred = v128.or(barred, i32x4.gt_s(end, i32x4.splat(job.order.outbound)));
      const lastStart = carrier.shunsLateness ? i32x4.splat(vehicle.latestStart) : startBy;
      barred = v128.or(barred, i32x4.lt_s(lastStart, i32x4.splat(job.order.inbound)));
    }
    if (hasSoftWindows) price = f32x4.add(price, f32x4.mul(lateness, f32x4.splat(f32(vehicle.perLateTick))));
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
