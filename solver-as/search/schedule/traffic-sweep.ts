// The dynamic programme of sweep.ts for one start, with every leg driven at its hour. A label's shift is its clock.
import { breakKind } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { day, FIRST_VISIT, pauses, START_DEPOT, stops, timeCost } from './day';
import { drive, drivingBefore, journey, mayStopEarly, nextChange, pastLimit, setOutFor, timeToArrive } from './journey';
import {
  adoptChoices,
  beginLabels,
  cloneLabel,
  dropLabel,
  Label,
  labelCount,
  labels,
  noteChoice,
  removeDropped,
  serve,
  weedLabels,
} from './labels';
import { maxDrivingForSkip } from './pauses';
import { timing } from './timing';
import { consider, overrunCost, spare } from './traffic-best';

/** Whether the last sweep lost a label to a limit on driving or work, which another start might keep. */
export let metDrivingLimit = false;

/** Breaks are tried against so many changes of speed in a leg, and so many of a leg's breaks. */
const CHANGES_TRIED = 3;
const BREAKS_MOVED = 2;
const MOST_SPARE_LABELS = 96;

/** While there are no more labels than this, none is dropped for being dominated, and every break is moved. */
let spareLabels = 0;

function isOverLimit(stop: i32, taken: i32): bool {
  if (pastLimit(stop, taken) === 0) return false;
  metDrivingLimit = true;
  return true;
}

/** Ends the leg. False if the label cannot go on. */
function arrive(label: Label, stop: i32): bool {
  const ticks = timeToArrive();
  journey.clock += ticks;
  journey.driven += ticks;
  if (journey.clock >= f64(NEVER) || isOverLimit(stop, label.taken)) return false;
  label.shift = max(i32(journey.clock), timing.notBefore[stop]);
  if (breakKind === BreakKind.Window && day.maxTravelTime >= NEVER) return true;
  label.driven = i32(journey.driven);
  if (breakKind === BreakKind.Travel) label.mark = i32(journey.mark);
  return true;
}

/** Adds the labels that take their next pause after `ticks` more driving, and leaves the journey as it was. */
function pauseAfter(from: Label, stop: i32, ticks: f64, toArrive: f64, firstHere: i32): void {
  const pause = pauses[from.taken];
  const clock = journey.clock;
  const begin = max(clock + ticks, f64(pause.open));
  if (begin > f64(pause.deadline)) return;
  const driven = journey.driven;
  const mark = journey.mark;
  const delayLeft = journey.delayLeft;
  const driveLeft = journey.driveLeft;
  const label = cloneLabel(from);
  drive(ticks, toArrive);
  journey.clock = begin + f64(pause.duration);
  journey.mark = journey.driven;
  label.taken++;
  label.maxDriven = min(label.maxDriven, i32(min(journey.mark, f64(NEVER))) + pause.maxDrivingLeft);
  label.penalty += max(0, begin - f64(pause.close)) * day.perLateTick;
  if (day.rideCount > 0) label.penalty += f64(stops[stop].riders) * f64(pause.duration) * day.perExcessTick;
  noteChoice(label, stop, i32(ticks));
  goOn(label, stop, firstHere);
  journey.clock = clock;
  journey.driven = driven;
  journey.mark = mark;
  journey.delayLeft = delayLeft;
  journey.driveLeft = driveLeft;
}

/** A break is best spent in the slowest traffic, so it is tried at either end of its range and at changes of speed. */
function tryPause(label: Label, stop: i32, firstHere: i32): void {
  const pause = pauses[label.taken];
  const rest = pause.before + pause.duration - pauses[firstHere].before;
  if ((day.rideCount > 0 && rest > stops[stop].rideSlack) || isOverLimit(stop, label.taken)) return;
  const toArrive = timeToArrive();
  const usual = drivingBefore(label.taken, day.pauseCount - 1, stop, toArrive);
  pauseAfter(label, stop, usual, toArrive, firstHere);

  const clock = journey.clock;
  const duration = f64(pause.duration);
  const restToCome = f64(pauses[day.pauseCount].before - pause.before);
  if (label.taken - firstHere >= BREAKS_MOVED && labelCount > spareLabels) return;
  if (nextChange(clock) >= clock + toArrive + restToCome) return;
  const isWindow = breakKind === BreakKind.Window;
  const least = isWindow && !mayStopEarly() ? usual : 0;
  const most = isWindow ? min(toArrive, f64(pause.deadline) - clock) : usual;
  if (least >= most) return;
  if (least < usual) pauseAfter(label, stop, least, toArrive, firstHere);
  if (most > usual) pauseAfter(label, stop, most, toArrive, firstHere);
  const delay = journey.delayLeft;
  if (delay > least && delay < most) pauseAfter(label, stop, delay, toArrive, firstHere);
  const punctual = f64(pause.close) - clock;
  if (punctual > least && punctual < most) pauseAfter(label, stop, punctual, toArrive, firstHere);
  for (let tried = 0, change = nextChange(clock); tried < CHANGES_TRIED; tried++, change = nextChange(change)) {
    const begins = change - clock;
    const ends = begins - duration;
    if (ends >= most) return;
    if (ends > least) pauseAfter(label, stop, ends, toArrive, firstHere);
    if (begins > least && begins < most) pauseAfter(label, stop, begins, toArrive, firstHere);
  }
}

/** Takes the label the rest of the way to a stop, and adds those that take more pauses on it. */
function goOn(label: Label, stop: i32, firstHere: i32): void {
  if (label.taken < day.pauseCount && stop >= FIRST_VISIT) tryPause(label, stop, firstHere);
  if (!arrive(label, stop)) dropLabel(label);
}

function crossLeg(stop: i32): void {
  for (let at = 0, count = labelCount; at < count; at++) {
    const label = labels[at];
    journey.clock = label.shift;
    journey.driven = label.driven;
    journey.mark = label.mark;
    setOutFor(stop);
    goOn(label, stop, label.taken);
  }
  removeDropped();
}

function finishingCost(label: Label, start: Ticks): f64 {
  const next = pauses[label.taken];
  if (!next.mayFinish || label.shift > next.finishBy) return Infinity;
  const work = label.driven + day.work - stops[day.last].driven + next.before;
  if (work > next.finishWork || label.driven > min(label.maxDriven, maxDrivingForSkip)) {
    metDrivingLimit = true;
    return Infinity;
  }
  const overrun = max(0, label.shift - start - day.maxTotalTime) + max(0, label.driven - day.maxTravelTime);
  return timeCost(label.shift - start - next.unpaidBefore) + label.penalty + overrunCost(overrun);
}

/** False if no label reaches the end. */
function sweepLabels(start: Ticks, labelsToSpare: i32): bool {
  spareLabels = labelsToSpare;
  metDrivingLimit = false;
  beginLabels(start, -NEVER, NEVER);
  for (let index = START_DEPOT; index <= day.last; index++) {
    crossLeg(index);
    for (let at = 0, count = labelCount; at < count; at++) serve(labels[at], index, 0);
    for (let at = 0; at < labelCount; at++) {
      const label = labels[at];
      label.shift += stops[index].service;
      if (label.taken !== NONE && label.shift > pauses[label.taken].deadline) dropLabel(label);
    }
    removeDropped();
    if (labelCount > spareLabels) weedLabels();
    if (labelCount === 0) return false;
  }
  return true;
}

/** Keeps to `timing.notBefore`, and completes `timing`. The limits on total time, driving and transit may be passed. */
export function sweepInTraffic(start: Ticks): bool {
  if (!sweepLabels(start, 0)) return false;
  let best = NONE;
  timing.cost = Infinity;
  timing.start = start;
  for (let at = 0; at < labelCount; at++) {
    const cost = finishingCost(labels[at], start);
    if (cost === Infinity || !timing.losesTo(cost, start, labels[at].taken)) continue;
    timing.cost = cost;
    timing.taken = labels[at].taken;
    best = at;
  }
  if (best !== NONE) adoptChoices(labels[best]);
  return best !== NONE;
}

/**
 * A vehicle that comes later may meet quicker traffic, and so drive less or carry a pair for less long. This sweep
 * keeps such labels too, and considers each one that reaches the end. It keeps to `timing.notBefore`.
 */
export function considerEveryLabel(start: Ticks): bool {
  if (!sweepLabels(start, MOST_SPARE_LABELS)) return false;
  let isBetter = false;
  timing.start = start;
  timing.taken = 0;
  spare.copy(timing);
  for (let at = 0; at < labelCount; at++) {
    if (!pauses[labels[at].taken].mayFinish) continue;
    timing.copy(spare);
    adoptChoices(labels[at]);
    if (consider()) isBetter = true;
  }
  return isBetter;
}
