// The usual lunch: one break with a window, which may be taken anywhere on any leg. The other summaries leave it out,
// and these say what it does to them. They are exact without traffic.
import { Ints } from '../../common/arrays';
import { hasSoftWindows, Job } from '../constants/job';
import { NEVER, Ticks } from '../model/units';
import { Break } from '../model/vehicle';
import { at, fewest, over, pastLast } from './lanes';
import { Route } from './route';

function lunchOf(route: Route): Break {
  return route.carrier.vehicle.breaks[0];
}

/** The last moment at which service may begin if the lunch is to add no lateness. */
function dueAt(job: Job, beginWithoutLunch: Ticks): Ticks {
  return min(job.deadline, max(job.punctualUntil, beginWithoutLunch));
}

function traceRested(route: Route, lunch: Break, first: i32): void {
  const carrier = route.carrier;
  const jobs = carrier.jobs;
  let rested = first > 0 ? route.departRested[first] : NEVER;
  for (let gap = first; ; gap++) {
    route.departRested[gap] = rested;
    if (gap === route.count) return;
    const job = jobs.at(route.nodes[gap + 1]);
    const service = carrier.serviceAt(job);
    const depart = route.depart[gap];
    const drive = route.drives[gap];
    const resting = select(max(depart + drive, lunch.open) + lunch.serviceTime, NEVER, depart <= lunch.close);
    const begin = max(min(rested + drive, resting), job.open);
    rested = select(begin + service, NEVER, begin <= dueAt(job, route.depart[gap + 1] - service));
  }
}

function traceOwing(route: Route, lunch: Break, latestRested: Ints, last: i32): void {
  const carrier = route.carrier;
  const jobs = carrier.jobs;
  const count = route.count;
  let owing = lunch.skipIfFinished ? min(latestRested[count], lunch.close - carrier.vehicle.endServiceTime) : -NEVER;
  if (last < count) owing = route.latestOwing[last];
  for (let gap = last; ; gap--) {
    route.latestOwing[gap] = owing;
    if (gap === 0) return;
    const job = jobs.at(route.nodes[gap]);
    const service = carrier.serviceAt(job);
    const drive = route.drives[gap];
    const restBy = latestRested[gap] - lunch.serviceTime;
    const resting = select(min(lunch.close, restBy - drive), -NEVER, restBy >= lunch.open);
    const begin = min(max(owing - drive, resting) - service, dueAt(job, route.depart[gap] - service));
    owing = select(begin, -NEVER, begin >= job.open);
  }
}

/** Puts the lunch into the gap where it makes the shortest day. Returns by how much it misses, at the least. */
function place(route: Route, lunch: Break, span: Ticks, startBy: Ticks): Ticks {
  const length = lunch.serviceTime;
  const busy = route.driving + route.service;
  const close = i32x4.splat(lunch.close);
  const never = i32x4.splat(NEVER);
  let misses = never;
  let durations = never;
  for (let gap = 0; gap <= route.count; gap += 4) {
    // Departures only rise, so from some gap on each misses by more.
    if (v128.any_true(i32x4.lt_s(misses, i32x4.splat(route.depart[gap] - lunch.close)))) break;
    const depart = at(route.depart, gap);
    const drive = at(route.drives, gap);
    const withLunch = i32x4.add(drive, i32x4.splat(length));
    const latest = at(route.latestRested, gap);
    const arrival = i32x4.max_s(i32x4.add(depart, withLunch), i32x4.splat(lunch.open + length));
    const miss = i32x4.add(over(depart, close), over(arrival, i32x4.max_s(latest, i32x4.add(depart, drive))));
    const end = i32x4.max_s(i32x4.add(arrival, at(route.busyAfter, gap)), at(route.endFrom, gap));
    const leaveBy = i32x4.max_s(depart, i32x4.min_s(close, i32x4.sub(latest, withLunch)));
    const start = i32x4.min_s(i32x4.splat(startBy), i32x4.sub(leaveBy, at(route.busyBefore, gap)));
    const duration = i32x4.max_s(i32x4.splat(busy + length), i32x4.sub(end, start));
    const isShorter = v128.and(i32x4.eq(miss, misses), i32x4.lt_s(duration, durations));
    const better = v128.andnot(v128.or(i32x4.lt_s(miss, misses), isShorter), pastLast(gap, route.count));
    misses = v128.bitselect(miss, misses, better);
    durations = v128.bitselect(duration, durations, better);
  }
  const leastMiss = fewest(misses);
  const shortest = fewest(v128.bitselect(durations, never, i32x4.eq(misses, i32x4.splat(leastMiss))));
  const without = max(busy, span);
  route.unpaid = lunch.paid ? 0 : length;
  const maySkip = lunch.skipIfFinished && startBy + span <= lunch.close;
  if (maySkip && (leastMiss > 0 || without <= shortest - route.unpaid)) {
    route.leastDuration = without;
    route.absorbed = route.lengthened = route.unpaid = 0;
    return 0;
  }
  route.leastDuration = shortest;
  route.absorbed = max(0, without + length - shortest);
  route.lengthened = shortest - max(busy + route.absorbed, span);
  return leastMiss;
}

/**
 * After the other summaries, by which the route can start by `startBy` and end `span` after that. Returns by how much the
 * lunch is late or makes a stop later, at the least. `first` and `last` are as in `DurationTracer`.
 */
export function traceLunch(route: Route, span: Ticks, startBy: Ticks, first: i32, last: i32): Ticks {
  const lunch = lunchOf(route);
  for (let gap = 0; gap <= route.count; gap += 4) {
    const latest = at(route.latest, gap);
    v128.store(route.latestRested.address(gap), hasSoftWindows ? i32x4.min_s(latest, at(route.punctual, gap)) : latest);
  }
  traceRested(route, lunch, first);
  traceOwing(route, lunch, route.latestRested, last);
  return route.used ? place(route, lunch, span, startBy) : 0;
}

/**
 * By how much the lunch misses at the least, with an order in each of four gaps. Without a lunch the order's service
 * would begin at `begin`, and the gap would end at `arrival`.
 */
export function missWithLunch(
  route: Route,
  gap: i32,
  job: Job,
  driveIn: v128,
  service: v128,
  begin: v128,
  arrival: v128,
): v128 {
  const lunch = lunchOf(route);
  const open = i32x4.splat(lunch.open);
  const close = i32x4.splat(lunch.close);
  const length = i32x4.splat(lunch.serviceTime);
  const depart = at(route.depart, gap);
  // What is missed without a lunch is priced elsewhere.
  const latest = i32x4.max_s(at(route.latestRested, gap), arrival);
  const due = i32x4.max_s(i32x4.splat(min(job.deadline, job.punctualUntil)), begin);

  const onTheWayIn = i32x4.add(i32x4.max_s(i32x4.add(depart, driveIn), open), length);
  const tooLate = v128.and(i32x4.gt_s(depart, close), i32x4.splat(NEVER));
  const rested = i32x4.min_s(i32x4.add(at(route.departRested, gap), driveIn), i32x4.max_s(onTheWayIn, tooLate));
  const beginRested = i32x4.max_s(rested, begin);
  const before = i32x4.max_s(over(beginRested, due), over(i32x4.add(arrival, i32x4.sub(beginRested, begin)), latest));
  const onTheWayOut = i32x4.add(
    over(i32x4.add(begin, service), close),
    over(i32x4.add(i32x4.max_s(arrival, open), length), latest),
  );
  return i32x4.min_s(i32x4.min_s(before, onTheWayOut), over(arrival, at(route.latestOwing, gap)));
}
