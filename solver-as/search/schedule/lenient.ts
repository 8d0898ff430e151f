// Times any sequence, by waiving as few rules as it can.
import { breakKind } from '../model/problem';
import { NEVER, NONE } from '../model/units';
import { BreakKind, Vehicle } from '../model/vehicle';
import { day, rides, START_DEPOT, stops } from './day';
import { checkLoads } from './loads';
import { Draft } from './outcome';
import { layOutPauses, setBreakGrace } from './pauses';
import { ALL_WAIVERS, Broken, Waiver } from './rules';
import { checkSequence } from './sequence';
import { findTiming, holdsUnder } from './solve';
import { addUpLegs, assumeTopSpeed, readDraft } from './timetable';
import { timing } from './timing';

/** Half an hour, and a minute. */
const FIRST_GRACE = 180_000;
const GRACE_STEP = 6000;

function rulesOf(waived: i32): i32 {
  let broken = 0;
  if (waived & Waiver.TransitTime) broken |= Broken.TransitTime;
  if (waived & Waiver.TotalTime) broken |= Broken.TotalTime;
  if (waived & (Waiver.Inbound | Waiver.Outbound)) broken |= Broken.InboundOutbound;
  if (waived & Waiver.Windows) broken |= Broken.HardWindow;
  if (waived & Waiver.TravelTime) broken |= Broken.TravelTime;
  if (!(waived & (Waiver.Breaks | Waiver.DrivingAfterLastBreak))) return broken;
  if (breakKind === BreakKind.Window) return broken | Broken.WindowBreak;
  return broken | (breakKind === BreakKind.Travel ? Broken.TravelBreak : Broken.WorkBreak);
}

/** The waivers that could make a difference to the day just read. */
function usefulWaivers(vehicle: Vehicle): i32 {
  let useful = day.waivable | Waiver.Windows;
  for (let ride = 0; ride < day.rideCount; ride++) if (rides[ride].maxTransit < NEVER) useful |= Waiver.TransitTime;
  if (vehicle.maxTotalTime < NEVER) useful |= Waiver.TotalTime;
  if (vehicle.maxTravelTime < NEVER) useful |= Waiver.TravelTime;
  if (vehicle.maxTravelAfterLastBreak < NEVER) useful |= Waiver.DrivingAfterLastBreak;
  return vehicle.breakCount > 0 ? useful | Waiver.Breaks : useful;
}

/** Whether a deadline is missed even from the earliest start and without breaks. */
function missesWindow(vehicle: Vehicle): bool {
  let shift = vehicle.earliestStart;
  for (let index = START_DEPOT; index <= day.last; index++) {
    const stop = stops[index];
    shift = max(shift, stop.open - stop.offset);
    if (shift <= stop.deadline - stop.offset) continue;
    if (!stop.twoWindows || shift > stop.deadline2 - stop.offset) return true;
    shift = max(shift, stop.open2 - stop.offset);
  }
  return false;
}

/** The waivers that the day just read needs whatever its timing, which spares trying without them. */
function certainWaivers(vehicle: Vehicle): i32 {
  let certain = stops[0].open > stops[0].deadline ? Waiver.Inbound : 0;
  if (day.inTraffic) assumeTopSpeed();
  else addUpLegs();
  if (missesWindow(vehicle)) certain |= Waiver.Windows;
  if (day.work > day.maxTotalTime) certain |= Waiver.TotalTime;
  if (stops[day.last].driven > vehicle.maxTravelTime) certain |= Waiver.TravelTime;
  for (let ride = 0; ride < day.rideCount; ride++) {
    if (rides[ride].shortest > rides[ride].maxTransit) certain |= Waiver.TransitTime;
  }
  return certain;
}

/** A route that outlasts the clock: it leaves at once, and takes its breaks at the end. */
function timePastHorizon(vehicle: Vehicle, draft: Draft): void {
  readDraft(vehicle, draft, ALL_WAIVERS);
  layOutPauses(vehicle, ALL_WAIVERS, vehicle.breakCount);
  addUpLegs();
  timing.start = stops[0].open;
  timing.taken = day.pauseCount;
  timing.putOffNothing();
  for (let pause = 0; pause < day.pauseCount; pause++) timing.placePause(pause, day.last, NONE);
}

function isTimedWaiving(vehicle: Vehicle, draft: Draft, waived: i32): bool {
  if (waived & Waiver.Inbound && findTiming(vehicle, draft, waived | Waiver.StartsLast, Infinity, true)) return true;
  return findTiming(vehicle, draft, waived, Infinity, true);
}

/** Times the route with its limits on driving or work passed by as little as will do. */
function stretchBreaksLeast(vehicle: Vehicle, draft: Draft, waived: i32): void {
  let enough = NEVER;
  for (let tooLittle = 0; enough - tooLittle > GRACE_STEP; ) {
    const grace = enough === NEVER ? min(4 * tooLittle + FIRST_GRACE, NEVER - 1) : (tooLittle + enough) >> 1;
    setBreakGrace(grace);
    if (isTimedWaiving(vehicle, draft, waived)) enough = grace;
    else tooLittle = grace;
  }
  setBreakGrace(enough);
  isTimedWaiving(vehicle, draft, waived);
}

/** Returns the waivers that the timing really uses: in traffic, the search for it may have asked for more. */
function sparingly(vehicle: Vehicle, draft: Draft, waived: i32, certain: i32): i32 {
  if (waived & Waiver.Breaks && breakKind !== BreakKind.Window) stretchBreaksLeast(vehicle, draft, waived);
  setBreakGrace(NEVER);
  if (!day.inTraffic || waived === certain) return waived;
  let used = waived;
  for (let waiver = 1; waiver <= waived; waiver <<= 1) {
    if (waived & ~certain & waiver && holdsUnder(vehicle, draft, used & ~waiver)) used &= ~waiver;
  }
  holdsUnder(vehicle, draft, used);
  return used;
}

function brokenRulesOfTime(vehicle: Vehicle, draft: Draft): i32 {
  readDraft(vehicle, draft, 0);
  const certain = certainWaivers(vehicle);
  const optional = usefulWaivers(vehicle) & ~certain & ~(day.inTraffic ? 0 : Waiver.TravelTime);
  for (let size = 0; size <= popcnt(optional); size++) {
    // Every subset of `optional`, in rising order.
    let chosen = 0;
    do {
      if (popcnt(chosen) === size && isTimedWaiving(vehicle, draft, certain | chosen)) {
        return rulesOf(sparingly(vehicle, draft, certain | chosen, certain));
      }
      chosen = (chosen - optional) & optional;
    } while (chosen !== 0);
  }
  timePastHorizon(vehicle, draft);
  return Broken.TotalTime;
}

/** Fills `timing`, and returns the rules that it breaks. */
export function timeLeniently(vehicle: Vehicle, draft: Draft): i32 {
  const broken = checkSequence(vehicle, draft) | checkLoads(vehicle, draft);
  return broken | brokenRulesOfTime(vehicle, draft);
}
