// Times any sequence, by waiving as few rules as it can.
import { breakKind } from '../model/problem';
import { Broken } from '../model/rules';
import { NEVER, NONE } from '../model/units';
import { BreakKind, Vehicle } from '../model/vehicle';
import { Draft } from './draft';
import { Itinerary, START_DEPOT } from './itinerary';
import { addUpLegs, assumeTopSpeed, readDraft } from './lay-out';
import { checkLoads } from './loads';
import { layOutPauses } from './pauses';
import { Solver } from './solver';
import { ALL_WAIVERS, Waiver } from './waivers';

/** Half an hour, and a minute. */
const FIRST_GRACE = 180_000;
const GRACE_STEP = 6000;

function rulesOf(waived: i32): i32 {
  let broken = 0;
  if (waived & Waiver.TransitTime) broken |= Broken.TransitTime;
  if (waived & (Waiver.TotalTime | Waiver.LatestEnd)) broken |= Broken.TotalTime;
  if (waived & (Waiver.Inbound | Waiver.Outbound)) broken |= Broken.InboundOutbound;
  if (waived & Waiver.Windows) broken |= Broken.HardWindow;
  if (waived & Waiver.TravelTime) broken |= Broken.TravelTime;
  if (!(waived & (Waiver.Breaks | Waiver.DrivingAfterLastBreak))) return broken;
  if (breakKind === BreakKind.Window) return broken | Broken.WindowBreak;
  return broken | (breakKind === BreakKind.Travel ? Broken.TravelBreak : Broken.WorkBreak);
}

/** The waivers that could make a difference to the itinerary. */
function usefulWaivers(itinerary: Itinerary, vehicle: Vehicle): i32 {
  let useful = itinerary.waivable | Waiver.Windows;
  for (let ride = 0; ride < itinerary.rideCount; ride++)
    if (itinerary.rides[ride].maxTransit < NEVER) useful |= Waiver.TransitTime;
  if (vehicle.maxTotalTime < NEVER) useful |= Waiver.TotalTime;
  if (vehicle.latestEnd < NEVER) useful |= Waiver.LatestEnd;
  if (vehicle.maxTravelTime < NEVER) useful |= Waiver.TravelTime;
  if (vehicle.maxTravelAfterLastBreak < NEVER) useful |= Waiver.DrivingAfterLastBreak;
  return vehicle.breakCount > 0 ? useful | Waiver.Breaks : useful;
}

/** Whether a deadline is missed even from the earliest start and without breaks. */
function missesWindow(itinerary: Itinerary, vehicle: Vehicle): bool {
  const stops = itinerary.stops;
  let shift = vehicle.earliestStart;
  for (let index = START_DEPOT; index <= itinerary.last; index++) {
    const stop = stops[index];
    shift = stop.begin(shift + stop.offset) - stop.offset;
    if (shift > stop.lastDeadline - stop.offset) return true;
  }
  return false;
}

/** The waivers that the itinerary needs whatever its timing, which spares trying without them. */
function certainWaivers(itinerary: Itinerary, vehicle: Vehicle): i32 {
  const stops = itinerary.stops;
  let certain = stops[0].open > stops[0].deadline ? Waiver.Inbound : 0;
  if (itinerary.inTraffic) assumeTopSpeed(itinerary);
  else addUpLegs(itinerary);
  if (missesWindow(itinerary, vehicle)) certain |= Waiver.Windows;
  if (itinerary.work > itinerary.maxTotalTime) certain |= Waiver.TotalTime;
  if (vehicle.latestEnd < NEVER && vehicle.earliestStart + itinerary.work > vehicle.latestEnd)
    certain |= Waiver.LatestEnd;
  if (stops[itinerary.last].driven > vehicle.maxTravelTime) certain |= Waiver.TravelTime;
  for (let ride = 0; ride < itinerary.rideCount; ride++) {
    if (itinerary.rides[ride].shortest > itinerary.rides[ride].maxTransit) certain |= Waiver.TransitTime;
  }
  return certain;
}

/** A route that outlasts the clock: it leaves at once, and takes its breaks at the end. */
function timePastHorizon(solver: Solver, vehicle: Vehicle, draft: Draft): void {
  const itinerary = solver.itinerary;
  readDraft(itinerary, solver.sequence, vehicle, draft, ALL_WAIVERS);
  layOutPauses(itinerary, vehicle, ALL_WAIVERS, vehicle.breakCount);
  addUpLegs(itinerary);
  solver.timing.start = itinerary.stops[0].open;
  solver.timing.taken = itinerary.pauseCount;
  solver.timing.putOffNothing();
  for (let pause = 0; pause < itinerary.pauseCount; pause++) solver.timing.placePause(pause, itinerary.last, NONE);
}

function isTimedWaiving(solver: Solver, vehicle: Vehicle, draft: Draft, waived: i32): bool {
  if (waived & Waiver.Inbound && solver.findTiming(vehicle, draft, waived | Waiver.StartsLast, Infinity, true))
    return true;
  return solver.findTiming(vehicle, draft, waived, Infinity, true);
}

/** Times the route with its limits on driving or work passed by as little as will do. */
function stretchBreaksLeast(solver: Solver, vehicle: Vehicle, draft: Draft, waived: i32): void {
  const itinerary = solver.itinerary;
  let enough = NEVER;
  for (let tooLittle = 0; enough - tooLittle > GRACE_STEP; ) {
    const grace = enough === NEVER ? min(4 * tooLittle + FIRST_GRACE, NEVER - 1) : (tooLittle + enough) >> 1;
    itinerary.breakGrace = grace;
    if (isTimedWaiving(solver, vehicle, draft, waived)) enough = grace;
    else tooLittle = grace;
  }
  itinerary.breakGrace = enough;
  isTimedWaiving(solver, vehicle, draft, waived);
}

/** Returns the waivers that the timing really uses: in traffic, the search for it may have asked for more. */
function sparingly(solver: Solver, vehicle: Vehicle, draft: Draft, waived: i32, certain: i32): i32 {
  const itinerary = solver.itinerary;
  if (waived & Waiver.Breaks && breakKind !== BreakKind.Window) stretchBreaksLeast(solver, vehicle, draft, waived);
  itinerary.breakGrace = NEVER;
  if (!itinerary.inTraffic || waived === certain) return waived;
  let used = waived;
  for (let waiver = 1; waiver <= waived; waiver <<= 1) {
    if (waived & ~certain & waiver && solver.holdsUnder(vehicle, draft, used & ~waiver)) used &= ~waiver;
  }
  solver.holdsUnder(vehicle, draft, used);
  return used;
}

/** The waivers of breaks and windows if all the others together will not do, or else 0. In traffic each try is dear. */
function oneOfWhichIsNeeded(solver: Solver, vehicle: Vehicle, draft: Draft, certain: i32, optional: i32): i32 {
  const deadlines = optional & (Waiver.Breaks | Waiver.Windows);
  if (deadlines === 0 || !solver.itinerary.inTraffic || breakKind !== BreakKind.Window) return 0;
  return solver.mayBeTimed(vehicle, draft, certain | (optional & ~deadlines)) ? 0 : deadlines;
}

function brokenRulesOfTime(solver: Solver, vehicle: Vehicle, draft: Draft): i32 {
  const itinerary = solver.itinerary;
  readDraft(itinerary, solver.sequence, vehicle, draft, 0);
  const certain = certainWaivers(itinerary, vehicle);
  const optional = usefulWaivers(itinerary, vehicle) & ~certain & ~(itinerary.inTraffic ? 0 : Waiver.TravelTime);
  let oneNeeded = 0;
  for (let size = 0; size <= popcnt(optional); size++) {
    if (size === 1) oneNeeded = oneOfWhichIsNeeded(solver, vehicle, draft, certain, optional);
    // Every subset of `optional`, in rising order.
    let chosen = 0;
    do {
      const mayDo = popcnt(chosen) === size && (oneNeeded === 0 || (chosen & oneNeeded) !== 0);
      if (mayDo && isTimedWaiving(solver, vehicle, draft, certain | chosen)) {
        return rulesOf(sparingly(solver, vehicle, draft, certain | chosen, certain));
      }
      chosen = (chosen - optional) & optional;
    } while (chosen !== 0);
  }
  timePastHorizon(solver, vehicle, draft);
  return Broken.TotalTime;
}

/** Fills the solver's timing, and returns the rules that it breaks. */
export function timeLeniently(solver: Solver, vehicle: Vehicle, draft: Draft): i32 {
  const broken = solver.sequence.check(vehicle, draft) | checkLoads(vehicle, draft);
  return broken | brokenRulesOfTime(solver, vehicle, draft);
}
