// Times a day in traffic. Every timing that is tried is driven exactly; which ones to try is a search.
import { breakKind } from '../model/problem';
import { NEVER, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { day, pauses, rides, START_DEPOT, stops, timeCost } from './day';
import { nextChange } from './journey';
import { begins, legsDriven, replay, replayed, transitOf } from './replay';
import { timeSteadily } from './steady';
import { addUpLegs, assumeTopSpeed } from './timetable';
import { timing } from './timing';
import { best, bestLate, bestOverrun, bestRoom, bestWaited, consider, considerStart, forgetBest } from './traffic-best';
import { polish } from './traffic-polish';
import { considerEveryLabel, metDrivingLimit, sweepInTraffic } from './traffic-sweep';

/** Up to this last stop, which makes six visits, starts are tried closely and to the tick. */
const SHORT_ROUTE = 8;
const SHORT_ROUTE_STARTS = 9;
const LONG_ROUTE_STARTS = 3;
const MAX_PUT_OFF_ROUNDS = 6;
const MAX_FREEZES = 3;
const MAX_POLISHES = 3;

function driveWithoutBreaks(start: Ticks): void {
  timing.start = start;
  timing.taken = 0;
  timing.putOffNothing();
  replay();
}

/** Lets every leg take, at any hour, what it took in the last replay. */
function freezeLegs(): void {
  for (let index = START_DEPOT; index <= day.last; index++) stops[index].leg = i32(min(legsDriven[index], f64(NEVER)));
}

function timeFrozenLegs(): bool {
  return addUpLegs() && timeSteadily(Infinity, true);
}

/** Drives `timing`, and moves its start: back from a missed deadline, and on to end its waits or to use all its room. */
function tuneStart(mayGainByDelay: bool): bool {
  let isBetter = consider();
  if (replayed.overdue > 0 && considerStart(timing.start - 2 * i32(min(replayed.overdue, f64(NEVER))))) isBetter = true;
  if (!isBetter || bestRoom <= 0) return isBetter;
  const start = best.start;
  const room = i32(bestRoom);
  if (bestWaited > 0 && bestWaited < bestRoom) considerStart(start + i32(bestWaited));
  if (!mayGainByDelay && bestWaited < bestRoom) return true;
  const late = bestLate;
  if (considerStart(start + room)) return true;
  const overshoot = 2 * max(replayed.overdue, replayed.late - late);
  if (overshoot > 0 && overshoot < f64(room)) considerStart(start + room - i32(overshoot));
  return true;
}

/** Freezes the legs as they are from a likely start. The last replay must be from the earliest, without breaks. */
function tryLikelyStart(): void {
  const room = i32(replayed.room);
  const earlyCost = timeCost(replayed.totalTime);
  freezeLegs();
  if (room > 0) driveWithoutBreaks(stops[0].open + room);
  const gainsByDelay = timeCost(replayed.totalTime) < earlyCost;
  if (gainsByDelay) freezeLegs();
  if (timeFrozenLegs()) tuneStart(gainsByDelay);
}

/** Freezes the legs as they are in the best timing, for as long as that helps. */
function refreeze(rounds: i32): void {
  for (let round = 0; round < rounds && best.cost < Infinity; round++) {
    timing.copy(best);
    replay();
    freezeLegs();
    if (!timeFrozenLegs() || !tuneStart(true)) return;
  }
}

/** Puts off the first order of each pair that rides too long: by what is missing, or until the traffic changes. */
function putOffPickups(awaitsChange: bool): void {
  for (let index = 0; index < day.rideCount; index++) {
    const first = rides[index].first;
    const over = transitOf(index) - f64(rides[index].maxTransit);
    if (over <= 0) continue;
    const service = f64(stops[first].service);
    const begin = awaitsChange ? nextChange(begins[first] + service) - service : begins[first] + over;
    timing.notBefore[first] = i32(min(begin, f64(NEVER)));
  }
}

/** Sweeps from a start, and again for as long as later pickups may keep a pair's limit. False if a deadline is missed. */
function trySweep(start: Ticks, rounds: i32): bool {
  timing.putOffNothing();
  for (let round = 0, over = Infinity; round < rounds; round++) {
    if (!sweepInTraffic(start)) return round > 0;
    consider();
    if (replayed.overTransit === 0) break;
    putOffPickups(replayed.overTransit >= over);
    over = replayed.overTransit;
  }
  return true;
}

/** Halves the stride around the best start, while that may still make the timing fit or `seeksCheapest`. */
function narrowStart(widest: Ticks, seeksCheapest: bool): void {
  timing.copy(best);
  for (let stride = widest; stride > 0; stride = stride > 1 ? (stride + 1) >> 1 : 0) {
    if (bestOverrun > 0 ? bestOverrun > f64(stride) : !seeksCheapest) return;
    const start = best.start;
    if (!considerStart(start - stride)) considerStart(start + stride);
  }
}

/** Whether anything but the clock depends on the hour at which a leg is driven. */
function mayGainByComingLater(): bool {
  return day.rideCount > 0 || day.maxTravelTime < NEVER || (day.pauseCount > 0 && breakKind !== BreakKind.Window);
}

/** With no pickup put off, and with each in turn put off until the traffic changes. */
function tryComingLater(start: Ticks): void {
  timing.putOffNothing();
  if (day.pauseCount > 0) considerEveryLabel(start);
  for (let ride = 0; ride < day.rideCount; ride++) {
    const first = rides[ride].first;
    driveWithoutBreaks(start);
    const service = f64(stops[first].service);
    timing.notBefore[first] = i32(min(nextChange(begins[first] + service) - service, f64(NEVER)));
    considerEveryLabel(start);
  }
}

/** Sweeps from starts spread over the whole range. The legs must be at top speed. */
function trySpreadStarts(isShort: bool): void {
  const earliest = stops[0].open;
  const range = stops[0].deadline - earliest;
  const starts = min(range, isShort ? SHORT_ROUTE_STARTS : LONG_ROUTE_STARTS);
  // Leaving later never arrives earlier, so a deadline missed from one start is missed from all later ones.
  for (let step = 0; step <= starts; step++) {
    const start = earliest + i32((i64(range) * step) / max(1, starts));
    if (!trySweep(start, isShort || step === 0 ? MAX_PUT_OFF_ROUNDS : 1) && !metDrivingLimit) break;
    if (isShort && mayGainByComingLater()) tryComingLater(start);
  }
  if (range > 0 || day.rideCount > 0) refreeze(isShort ? MAX_FREEZES : 1);
  if (range > 0 && best.cost < Infinity) narrowStart((range / starts + 1) >> 1, isShort);
}

/** Polishes the best timing, and on a short route chooses its breaks and windows anew from starts around its own. */
function improveBest(): void {
  assumeTopSpeed();
  for (let round = 0; round < MAX_POLISHES && best.cost < Infinity; round++) {
    let isBetter = polish();
    const start = best.start;
    const stride = (stops[0].deadline - stops[0].open) / (SHORT_ROUTE_STARTS * (round + 2));
    for (let side = stride > 0 ? -1 : 1; side <= 1 && day.last <= SHORT_ROUTE; side++) {
      timing.copy(best);
      if (considerEveryLabel(max(stops[0].open, min(start + side * stride, stops[0].deadline)))) isBetter = true;
    }
    if (!isBetter || (day.last > SHORT_ROUTE && bestOverrun === 0)) return;
  }
}

/** The sweep has no regard to waits aboard, and no timing at all if it passes a break's limit: one more chance. */
function tryTopSpeedChoices(): void {
  if (!assumeTopSpeed() || !timeSteadily(Infinity, true)) return;
  forgetBest();
  tuneStart(true);
  refreeze(MAX_FREEZES);
  improveBest();
}

/**
 * Whether moving its breaks and pickups might bring the best timing within its limits. A later pickup never ends the
 * day sooner, and a break that is moved wins back no more than about its own length.
 */
function mayBeRescued(): bool {
  if (bestOverrun === 0 || best.cost === Infinity) return bestOverrun > 0;
  const rest = pauses[day.pauseCount].before;
  return day.rideCount > 0 ? best.totalTime - day.maxTotalTime <= rest : bestOverrun <= f64(rest);
}

/** False if no timing was found that costs less than `cutoff`. */
export function timeInTraffic(cutoff: f64, isWaived: bool): bool {
  const range = stops[0].deadline - stops[0].open;
  if (range < 0 || !assumeTopSpeed() || timeCost(day.work) + day.leastExcessCost >= cutoff) return false;
  driveWithoutBreaks(stops[0].open);
  if (replayed.missesWindow) return false;
  forgetBest();
  const isShort = day.last <= SHORT_ROUTE;
  if (range > 0) tryLikelyStart();
  if (bestOverrun > 0) refreeze(1);
  // A route that breaks a rule anyway is not worth a long search for the sake of breaking fewer.
  if (isWaived && !isShort && range > 0 && best.cost === Infinity) return false;
  // What no timing achieves at top speed, none does in traffic.
  if ((bestOverrun > 0 || isShort) && assumeTopSpeed() && timeSteadily(cutoff, false)) {
    trySpreadStarts(isShort);
    if ((day.pauseCount > 0 || day.rideCount > 0) && (isShort || (!isWaived && mayBeRescued()))) {
      improveBest();
      if (bestOverrun > 0 && mayGainByComingLater()) tryTopSpeedChoices();
    }
  }
  if (bestOverrun > 0 || best.cost >= cutoff) return false;
  timing.copy(best);
  return true;
}
