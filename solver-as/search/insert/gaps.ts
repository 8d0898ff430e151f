// The stretch of a route in which an order may go.
import { Ints } from '../../common/arrays';
import { Job, jobAt } from '../constants/job';
import { hasSequences, precedes } from '../constants/relations';
import { hasPins, hasWindows } from '../constants/traits';
import { Pin } from '../model/place';
import { depotCount, placeCount } from '../model/problem';
import { NONE, Ticks } from '../model/units';
import { at, pastLast, total } from '../route/lanes';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';

/** A quarter of an hour. Lateness so dear that no more is affordable bounds the gaps more tightly than a deadline. */
const LITTLE_LATENESS: f64 = 90_000;

/** A first and a last gap, packed into one number so that functions can return both. */
export type Gaps = i64;

export function gapsBetween(first: i32, last: i32): Gaps {
  return (i64(last) << 32) | i64(u32(first));
}

export function firstOf(gaps: Gaps): i32 {
  return i32(gaps);
}

export function lastOf(gaps: Gaps): i32 {
  return i32(gaps >> 32);
}

export function isEmpty(gaps: Gaps): bool {
  return firstOf(gaps) > lastOf(gaps);
}

/** The most gaps that a route can have, with a renewal beside each order. */
export function mostGapsInRoute(): i32 {
  return 2 * (placeCount - depotCount) + 4;
}

function pinAt(route: Route, stop: i32): Pin {
  return jobAt(route.nodes[stop]).order.pin;
}

function gapsLeftByPins(route: Route, job: Job): Gaps {
  const order = job.order;
  const count = route.count;
  let first = 0;
  let last = count;
  if (count > 0) {
    // A vehicle under way may have to renew before its first order.
    const firstOrder = jobAt(route.nodes[1]).isOrder ? 1 : 2;
    const lastOrder = jobAt(route.nodes[count]).isOrder ? count : count - 1;
    if (pinAt(route, firstOrder) === Pin.First) first = firstOrder;
    if (pinAt(route, lastOrder) === Pin.Last) last = lastOrder - 1;
    if (order.pin === Pin.First) last = min(last, firstOrder - 1);
    if (order.pin === Pin.Last) first = max(first, lastOrder);
  }
  if (order.pin === Pin.Sequence && order.pinnedRank !== NONE) {
    for (let stop = 1; stop <= count; stop++) {
      const other = jobAt(route.nodes[stop]).order;
      if (other.pin !== Pin.Sequence || other.pinnedRank === NONE) continue;
      if (other.pinnedRank < order.pinnedRank) first = max(first, stop);
      else if (other.pinnedRank > order.pinnedRank) last = min(last, stop - 1);
    }
  }
  return gapsBetween(first, last);
}

function gapsLeftBySequences(route: Route, job: Job, gaps: Gaps): Gaps {
  let first = firstOf(gaps);
  let last = lastOf(gaps);
  for (let stop = 1; stop <= route.count; stop++) {
    const other = jobAt(route.nodes[stop]);
    if (!other.related) continue;
    if (precedes(other.place, job.place)) first = max(first, stop);
    if (precedes(job.place, other.place)) last = min(last, stop - 1);
  }
  return gapsBetween(first, last);
}

/** The gaps that anchors, kept sequences and relations leave open to the order. */
export function openGaps(route: Route, job: Job): Gaps {
  const gaps = hasPins ? gapsLeftByPins(route, job) : gapsBetween(0, route.count);
  return hasSequences && job.related ? gapsLeftBySequences(route, job, gaps) : gaps;
}

/** Departures and latest arrivals only rise along a route, so the gaps that suit a window lie together. */
function narrow(route: Route, gaps: Gaps, latest: Ints, leaveFrom: Ticks, beginBy: Ticks): Gaps {
  const earliestLeave = i32x4.splat(leaveFrom);
  const deadline = i32x4.splat(beginBy);
  const count = route.count;
  const depart = route.depart;
  let gap = count & -4;
  const past = pastLast(gap, count);
  // Each gap that does not suit counts as -1.
  let tooEarly = v128.andnot(i32x4.lt_s(at(latest, gap), earliestLeave), past);
  let tooLate = v128.andnot(i32x4.gt_s(at(depart, gap), deadline), past);
  for (gap -= 4; gap >= 0; gap -= 4) {
    tooEarly = i32x4.add(tooEarly, i32x4.lt_s(at(latest, gap), earliestLeave));
    tooLate = i32x4.add(tooLate, i32x4.gt_s(at(depart, gap), deadline));
  }
  return gapsBetween(max(firstOf(gaps), -total(tooEarly)), min(lastOf(gaps), count + total(tooLate)));
}

export function narrowToWindow(route: Route, job: Job, gaps: Gaps): Gaps {
  return narrow(route, gaps, route.latest, job.open + job.service, job.deadline);
}

export function narrowToWarp(route: Route, job: Job, gaps: Gaps, mostWarp: Ticks): Gaps {
  return narrow(route, gaps, route.latest, job.open + job.service - mostWarp, job.deadline + mostWarp);
}

/** To the gaps that may cost less than `budget` in lateness, and warp no more than is worth a look. */
export function narrowInTime(route: Route, job: Job, gaps: Gaps, budget: f64, relaxation: Relaxation): Gaps {
  const carrier = route.carrier;
  const mostWarp = relaxation.mostWarp;
  if (relaxation.warpsLateness) return narrowToLateness(route, job, gaps, mostWarp);
  if (!carrier.shunsLateness || budget >= LITTLE_LATENESS * carrier.vehicle.perLateTick)
    return hasWindows ? narrowToWarp(route, job, gaps, mostWarp) : gaps;
  return narrowToLateness(route, job, gaps, i32(max(0, budget / carrier.vehicle.perLateTick)) + 1);
}

/** With soft windows: to the gaps where neither the order nor a later stop is sure to be more than `mostLate` later. */
function narrowToLateness(route: Route, job: Job, gaps: Gaps, mostLate: Ticks): Gaps {
  const beginBy = min(job.deadline, job.punctualUntil + mostLate);
  return narrow(route, gaps, route.punctual, job.open + job.service - mostLate, beginBy);
}
