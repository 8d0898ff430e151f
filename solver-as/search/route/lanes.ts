// Four neighbouring gaps of a route, one to each lane of a vector.
import { Ints } from '../../common/arrays';
import { Job } from '../constants/job';
import { LEG_CLASSES } from '../model/problem';
import { Ticks } from '../model/units';
import { Route } from './route';

/** The elements of `legs` at four nodes, each `stride` bytes from the one before. */
export function gather(legs: usize, nodes: usize, stride: u32): v128 {
  let lanes = v128.load32_zero(legs + load<u32>(nodes) * stride);
  lanes = v128.load32_lane(legs + load<u32>(nodes, 4) * stride, lanes, 1);
  lanes = v128.load32_lane(legs + load<u32>(nodes, 8) * stride, lanes, 2);
  return v128.load32_lane(legs + load<u32>(nodes, 12) * stride, lanes, 3);
}

export function at(column: Ints, gap: i32): v128 {
  return v128.load(column.address(gap));
}

export function smallest(lanes: v128): f32 {
  const halves = f32x4.pmin(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmin(halves, i32x4.shuffle(halves, halves, 1, 0, 3, 2)), 0);
}

export function fewest(ticks: v128): Ticks {
  const halves = i32x4.min_s(ticks, i32x4.shuffle(ticks, ticks, 2, 3, 0, 1));
  return min(i32x4.extract_lane(halves, 0), i32x4.extract_lane(halves, 1));
}

export function pastLast(gap: i32, last: i32): v128 {
  return i32x4.gt_s(i32x4(0, 1, 2, 3), i32x4.splat(last - gap));
}

export function times(lanes: v128, factor: v128): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(lanes), factor);
}

export function total(lanes: v128): i32 {
  const halves = i32x4.add(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
}

export function sumBefore(column: Ints, end: i32): i32 {
  let sums = i32x4.splat(0);
  for (let gap = 0; gap < end; gap += 4) sums = i32x4.add(sums, v128.andnot(at(column, gap), pastLast(gap, end - 1)));
  return total(sums);
}

/** Where the order would come too late, or make a later stop do so. */
export function missesWindow(route: Route, gap: i32, job: Job, timeIn: v128, timeOut: v128): v128 {
  const begin = i32x4.max_s(i32x4.add(at(route.depart, gap), timeIn), i32x4.splat(job.open));
  const arrival = i32x4.add(i32x4.add(begin, i32x4.splat(job.service)), timeOut);
  return v128.or(i32x4.gt_s(begin, i32x4.splat(job.deadline)), i32x4.gt_s(arrival, at(route.latest, gap)));
}

export function over(lanes: v128, limit: v128): v128 {
  return i32x4.sub(i32x4.max_s(lanes, limit), limit);
}

/** What the order adds to the warp of a route, where the gap's leg now takes `drive` and must end by `latest`. */
export function addedWarp(
  route: Route,
  gap: i32,
  job: Job,
  timeIn: v128,
  timeOut: v128,
  drive: v128,
  latest: v128,
  deadline: Ticks,
): v128 {
  const depart = at(route.depart, gap);
  const begin = i32x4.max_s(i32x4.add(depart, timeIn), i32x4.splat(job.open));
  const warped = i32x4.min_s(begin, i32x4.splat(deadline));
  const arrival = i32x4.add(i32x4.add(warped, i32x4.splat(job.service)), timeOut);
  const later = i32x4.sub(i32x4.max_s(arrival, latest), i32x4.max_s(i32x4.add(depart, drive), latest));
  return i32x4.add(i32x4.sub(begin, warped), later);
}

/** As Route.paced. */
export function paced(route: Route, gap: i32, time: v128): v128 {
  const byClass = times(v128.and(time, i32x4.splat(LEG_CLASSES - 1)), v128.load(route.sharesPerClass.address(gap)));
  return i32x4.trunc_sat_f32x4_s(times(time, f32x4.add(v128.load(route.shares.address(gap)), byClass)));
}
