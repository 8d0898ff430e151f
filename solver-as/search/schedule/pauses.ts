// Lays out the breaks that a route is to take, and says where each of them may fall.
import { breakKind } from '../model/problem';
import { NEVER, Ticks } from '../model/units';
import { Break, BreakKind, Vehicle } from '../model/vehicle';
import { Itinerary, Pause } from './itinerary';
import { Waiver } from './waivers';

function addPause(itinerary: Itinerary, source: Break, index: i32, isWaived: bool): void {
  const pause = itinerary.pauses[itinerary.pauseCount++];
  pause.source = source;
  pause.index = index;
  pause.duration = source.serviceTime;
  pause.open = source.open;
  pause.close = source.close;
  pause.deadline = isWaived ? NEVER : source.deadline;
  pause.limit = isWaived ? min(source.limit + itinerary.breakGrace, NEVER) : source.limit;
  pause.maxDrivingLeft = NEVER;
  if (pause.deadline > pause.close) itinerary.hasSoftWindows = true;
  const next = itinerary.pauses[itinerary.pauseCount];
  next.before = min(pause.before + pause.duration, NEVER);
  next.unpaidBefore = min(pause.unpaidBefore + (source.paid ? 0 : pause.duration), NEVER);
}

function requireSkip(pause: Pause, skipped: Break): void {
  pause.finishBy = min(pause.finishBy, skipped.close);
  if (breakKind === BreakKind.Work) pause.finishWork = min(pause.finishWork, skipped.limit);
}

/**
 * Any run of skippable breaks at the end is left to the method of timing. Those from `skipFrom` on are left out here
 * and now, which is how a break is skipped although a compulsory one follows.
 */
export function layOutPauses(itinerary: Itinerary, vehicle: Vehicle, waived: i32, skipFrom: i32): void {
  const pauses = itinerary.pauses;
  itinerary.pauseCount = 0;
  itinerary.maxDrivingForSkip = NEVER;
  for (let index = 0; index < vehicle.breakCount; index++) {
    const source = vehicle.breaks[index];
    if (index < skipFrom || !source.skipIfFinished) addPause(itinerary, source, index, (waived & Waiver.Breaks) !== 0);
    else if (breakKind !== BreakKind.Travel || (index > skipFrom && vehicle.breaks[index - 1].skipIfFinished)) continue;
    else if (itinerary.pauseCount === 0) itinerary.maxDrivingForSkip = source.limit;
    else pauses[itinerary.pauseCount - 1].maxDrivingLeft = source.limit;
  }
  const after = pauses[itinerary.pauseCount];
  const lastIsSkipped = skipFrom < vehicle.breakCount && vehicle.breaks[vehicle.breakCount - 1].skipIfFinished;
  const isFree = lastIsSkipped || (waived & Waiver.DrivingAfterLastBreak) !== 0;
  after.limit = isFree
    ? NEVER
    : min(vehicle.maxTravelAfterLastBreak + (waived & Waiver.Breaks ? itinerary.breakGrace : 0), NEVER);
  after.deadline = NEVER;
  after.mayFinish = true;
  after.finishBy = itinerary.endBy;
  after.finishWork = NEVER;
  for (let index = skipFrom; index < vehicle.breakCount; index++) {
    if (vehicle.breaks[index].skipIfFinished) requireSkip(after, vehicle.breaks[index]);
  }
  for (let index = itinerary.pauseCount - 1; index >= 0; index--) {
    const pause = pauses[index];
    const next = pauses[index + 1];
    // Skipping must not be how a waived limit on driving is passed, or the route would lose its break altogether.
    const isOverdue = breakKind === BreakKind.Travel && pause.limit !== pause.source.limit;
    pause.mayFinish = next.mayFinish && pause.source.skipIfFinished && !isOverdue;
    pause.finishBy = next.finishBy;
    pause.finishWork = next.finishWork;
    requireSkip(pause, pause.source);
  }
}

/** Whether skipping from this break on is a choice of its own: it may be skipped, and a later one may not. */
export function isSkippableEarly(vehicle: Vehicle, index: i32): bool {
  if (!vehicle.breaks[index].skipIfFinished) return false;
  for (let later = index + 1; later < vehicle.breakCount; later++) {
    if (!vehicle.breaks[later].skipIfFinished) return true;
  }
  return false;
}

/** Whether a pause can wait until the vehicle has left the stop before `stop`. `mark` is the driving at the last. */
export function canWaitFor(itinerary: Itinerary, pause: Pause, stop: i32, mark: Ticks): bool {
  if (breakKind === BreakKind.Travel) return itinerary.stops[stop - 1].driven - mark <= pause.limit;
  return itinerary.departureOffset(stop - 1) + pause.before <= pause.limit;
}

/** The driving done when a pause is taken on the way to `stop`, as late as it may be. 0 unless driving is limited. */
export function markAfter(itinerary: Itinerary, pause: Pause, stop: i32, mark: Ticks): Ticks {
  return breakKind === BreakKind.Travel ? min(itinerary.stops[stop].driven, mark + pause.limit) : 0;
}

export function leavesTooMuchDriving(itinerary: Itinerary, pause: Pause, mark: Ticks): bool {
  return itinerary.stops[itinerary.last].driven - mark > pause.maxDrivingLeft;
}

/** Whether the limits on driving and work let the route end with `next` and all later pauses not taken. */
export function mayFinishBefore(itinerary: Itinerary, next: Pause, mark: Ticks): bool {
  if (!next.mayFinish || itinerary.work + next.before > next.finishWork) return false;
  const driven = itinerary.stops[itinerary.last].driven;
  return breakKind !== BreakKind.Travel || (driven - mark <= next.limit && driven <= itinerary.maxDrivingForSkip);
}
