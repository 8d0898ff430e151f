import { NEVER } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { day, stops } from './day';
import { Draft } from './outcome';
import { isSkippableEarly, layOutPauses } from './pauses';
import { overrun, replay } from './replay';
import { draftSteps } from './sequence';
import { timeSteadily } from './steady';
import { addUpLegs, readDraft } from './timetable';
import { timing } from './timing';
import { timeInTraffic } from './traffic';

/** Of the draft last checked. */
export function fixedAndDistanceCost(vehicle: Vehicle): f64 {
  return vehicle.fixedCost + draftSteps * vehicle.costPerStep;
}

/** Of the timing last found. */
let skippedFrom = 0;

function timeSkipping(vehicle: Vehicle, waived: i32, skipFrom: i32, cutoff: f64, wantsChoices: bool): bool {
  skippedFrom = skipFrom;
  layOutPauses(vehicle, waived, skipFrom);
  if (day.inTraffic) return timeInTraffic(cutoff, waived !== 0);
  return addUpLegs() && timeSteadily(cutoff, wantsChoices);
}

/** Fills `timing` for a draft whose sequence has been checked. False if no timing costs less than `cutoff`. */
export function findTiming(vehicle: Vehicle, draft: Draft, waived: i32, cutoff: f64, wantsChoices: bool): bool {
  readDraft(vehicle, draft, waived);
  let skipFrom = vehicle.breakCount;
  let cheapest = Infinity;
  let start = 0;
  for (let index = vehicle.breakCount - 2; index >= 0; index--) {
    if (!isSkippableEarly(vehicle, index) || !timeSkipping(vehicle, waived, index, cutoff, false)) continue;
    if (cheapest < Infinity && timing.losesTo(cheapest, start, NEVER)) continue;
    cheapest = timing.cost;
    start = timing.start;
    skipFrom = index;
  }
  const isTimed = timeSkipping(vehicle, waived, vehicle.breakCount, cutoff, wantsChoices);
  if (cheapest === Infinity || (isTimed && !timing.losesTo(cheapest, start, 0))) return isTimed;
  return timeSkipping(vehicle, waived, skipFrom, cutoff, wantsChoices);
}

/** Lays the day out anew under other waivers, and says whether the timing last found is still within the rules. */
export function holdsUnder(vehicle: Vehicle, draft: Draft, waived: i32): bool {
  readDraft(vehicle, draft, waived);
  layOutPauses(vehicle, waived, skippedFrom);
  addUpLegs();
  replay();
  return timing.start >= stops[0].open && overrun() === 0;
}
