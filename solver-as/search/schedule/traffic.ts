// Times a day in traffic. Each start that is tried is driven exactly; which starts to try is a search.
import { trafficSpeed, trafficSteps } from '../model/problem';
import { NEVER, Ticks } from '../model/units';
import { day, rides, START_DEPOT, stops, timeCost } from './day';
import { begins, legsDriven, replay, replayed, transitOf } from './replay';
import { timeSteadily } from './steady';
import { addUpLegs } from './timetable';
import { Timing, timing } from './timing';
import { metDrivingLimit, overrunCost, sweepInTraffic } from './traffic-sweep';

/** Up to so many stops, depots included, starts are tried closely and to the tick. */
const SHORT_ROUTE = 8;
const SHORT_ROUTE_STARTS = 16;
const LONG_ROUTE_STARTS = 3;
const MAX_PUT_OFF_ROUNDS = 12;
const MAX_FREEZES = 3;

let best = changetype<Timing>(0);
/** By how many ticks `best` passes the limits on total time, driving and transit. */
let bestOverrun: f64 = 0;
let topSpeed: f64 = 0;

export function prepareTraffic(): void {
  best = Timing.create();
  for (let step = 0; step < trafficSteps; step++) topSpeed = max(topSpeed, trafficSpeed[step]);
}

/** Replays `timing`, and keeps it if it is the best so far. */
function consider(): bool {
  replay();
  const overTotal = max(0, replayed.totalTime - f64(day.maxTotalTime));
  const overrun = overTotal + max(0, replayed.driven - f64(day.maxTravelTime)) + replayed.overTransit;
  const penalty = replayed.late * day.perLateTick + replayed.excess * day.perExcessTick;
  timing.cost = timeCost(replayed.paidTime) + penalty + overrunCost(overrun);
  timing.totalTime = i32(replayed.totalTime);
  if (!best.losesTo(timing.cost, timing.start, timing.taken)) return false;
  best.copy(timing);
  bestOverrun = overrun;
  return true;
}

/** Sweeps from a start, and puts off the first order of each pair that rides too long for as long as that may help. */
function tryStart(start: Ticks): bool {
  let isBetter = false;
  for (let round = 0; round < MAX_PUT_OFF_ROUNDS && sweepInTraffic(start); round++) {
    if (consider()) isBetter = true;
    if (replayed.overTransit === 0) break;
    for (let index = 0; index < day.rideCount; index++) {
      const first = rides[index].first;
      const over = transitOf(index) - f64(rides[index].maxTransit);
      if (over > 0) timing.notBefore[first] = i32(min(begins[first] + over, f64(NEVER)));
    }
  }
  return isBetter;
}

function tryAfresh(start: Ticks): bool {
  timing.putOffNothing();
  return tryStart(start);
}

/** Tries a start with the pickups put off as in the best timing. */
function tryNear(start: Ticks): bool {
  if (start < stops[0].open || start > stops[0].deadline) return false;
  for (let index = 0; index <= day.last; index++) {
    timing.notBefore[index] = day.rideCount > 0 && stops[index].beginsRide ? best.notBefore[index] : 0;
  }
  return tryStart(start);
}

/** No leg is quicker than this, so what fails with these legs fails in any traffic. */
function assumeTopSpeed(): bool {
  for (let index = START_DEPOT; index <= day.last; index++) {
    const stop = stops[index];
    stop.leg = min(stop.delay + i32(min(f64(stop.drive) / topSpeed, f64(NEVER))), NEVER);
  }
  return addUpLegs();
}

/** Holds every leg at the time it takes in the best timing, and tries what would be best if it stayed so. */
function tryFrozenLegs(): bool {
  timing.copy(best);
  replay();
  for (let index = START_DEPOT; index <= day.last; index++) stops[index].leg = i32(legsDriven[index]);
  const isTimed = addUpLegs() && timeSteadily(Infinity, true);
  assumeTopSpeed();
  return isTimed && tryStart(timing.start);
}

function narrowStart(widest: Ticks, narrowest: Ticks): void {
  for (let stride = widest; stride >= narrowest; stride = stride > 1 ? (stride + 1) >> 1 : 0) {
    const start = best.start;
    if (!tryNear(start - stride)) tryNear(start + stride);
  }
}

/** False if no timing was found that costs less than `cutoff`. */
export function timeInTraffic(cutoff: f64): bool {
  const earliest = stops[0].open;
  const range = stops[0].deadline - earliest;
  if (range < 0 || !assumeTopSpeed() || timeCost(day.work) + day.leastExcessCost >= cutoff) return false;
  best.cost = Infinity;
  // Leaving later never arrives earlier, so a deadline missed from the earliest start is missed from all.
  if (!tryAfresh(earliest) && !metDrivingLimit) return false;

  const isShort = day.last <= SHORT_ROUTE;
  const starts = min(range, isShort ? SHORT_ROUTE_STARTS : LONG_ROUTE_STARTS);
  for (let step = 1; step <= starts; step++) tryAfresh(earliest + i32((i64(range) * step) / starts));
  if (best.cost === Infinity) return false;
  for (let round = 0; round < MAX_FREEZES && (range > 0 || day.rideCount > 0); round++) if (!tryFrozenLegs()) break;
  if (range > 0) {
    const stride = range / starts;
    const mayYetFit = bestOverrun > 0 && bestOverrun <= f64(stride);
    if (isShort || mayYetFit) narrowStart((stride + 1) >> 1, 1);
  }
  timing.copy(best);
  return bestOverrun === 0 && best.cost < cutoff;
}
