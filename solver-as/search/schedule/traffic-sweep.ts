// The dynamic programme of sweep.ts for one start, with every leg driven at its hour. A label's shift is its clock.
import { breakKind } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { day, FIRST_VISIT, pauses, START_DEPOT, stops, timeCost } from './day';
import { drive, drivingBefore, journey, setOutFor, timeToArrive, workDone } from './journey';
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

/** Whether the last sweep lost a label to a limit on driving or work, which another start might keep. */
export let metDrivingLimit = false;

/** A tick over a limit that another start or a later pickup might keep outweighs any cost. */
export function overrunCost(ticks: f64): f64 {
  return ticks * 1e9 * max(max(day.perTick, day.perOvertimeTick), max(day.perLateTick, day.perExcessTick));
}

function resume(label: Label, stop: i32): void {
  journey.clock = label.shift;
  journey.driven = label.driven;
  journey.mark = label.mark;
  setOutFor(stop);
}

/** Whether the journey has passed the limit on driving or work that stands until the next pause. */
function isOverLimit(stop: i32, taken: i32): bool {
  if (breakKind === BreakKind.Window) return false;
  const done = breakKind === BreakKind.Travel ? journey.driven - journey.mark : workDone(stop, taken);
  if (done <= f64(pauses[taken].limit)) return false;
  metDrivingLimit = true;
  return true;
}

/** Ends the leg. False if the label cannot go on. */
function arrive(label: Label, stop: i32): bool {
  const ticks = timeToArrive();
  drive(ticks, ticks);
  if (journey.clock >= f64(NEVER) || isOverLimit(stop, label.taken)) return false;
  label.shift = max(i32(journey.clock), timing.notBefore[stop]);
  if (breakKind === BreakKind.Window && day.maxTravelTime >= NEVER) return true;
  label.driven = i32(journey.driven);
  if (breakKind === BreakKind.Travel) label.mark = i32(journey.mark);
  return true;
}

/** Takes the pauses up to `lastHere` on the way to a stop. */
function travel(label: Label, lastHere: i32, stop: i32): bool {
  resume(label, stop);
  for (; label.taken <= lastHere; label.taken++) {
    const pause = pauses[label.taken];
    if (isOverLimit(stop, label.taken) || pause.maxDrivingLeft < NEVER) return false;
    const toArrive = timeToArrive();
    drive(drivingBefore(label.taken, lastHere, stop, toArrive), toArrive);
    const begin = max(journey.clock, f64(pause.open));
    if (begin > f64(pause.deadline)) return false;
    label.penalty += max(0, begin - f64(pause.close)) * day.perLateTick;
    if (day.rideCount > 0) label.penalty += f64(stops[stop].riders) * f64(pause.duration) * day.perExcessTick;
    journey.clock = begin + f64(pause.duration);
    journey.mark = journey.driven;
    noteChoice(label, stop, true);
  }
  return arrive(label, stop);
}

function crossLeg(index: i32): void {
  for (let at = 0, count = labelCount; at < count; at++) {
    const label = labels[at];
    for (let lastHere = label.taken; lastHere < day.pauseCount && index >= FIRST_VISIT; lastHere++) {
      const rest = pauses[lastHere + 1].before - pauses[label.taken].before;
      if (day.rideCount > 0 && rest > stops[index].rideSlack) break;
      const rested = cloneLabel(label);
      if (!travel(rested, lastHere, index)) dropLabel(rested);
    }
    if (!travel(label, NONE, index)) dropLabel(label);
  }
  removeDropped();
}

function finishingCost(label: Label, start: Ticks): f64 {
  const next = pauses[label.taken];
  if (!next.mayFinish || label.shift > next.finishBy) return Infinity;
  const work = label.driven + day.work - stops[day.last].driven + next.before;
  if (work > next.finishWork || label.driven > maxDrivingForSkip) {
    metDrivingLimit = true;
    return Infinity;
  }
  const overrun = max(0, label.shift - start - day.maxTotalTime) + max(0, label.driven - day.maxTravelTime);
  return timeCost(label.shift - start - next.unpaidBefore) + label.penalty + overrunCost(overrun);
}

/** Keeps to `timing.notBefore`, and completes `timing`. The limits on total time, driving and transit may be passed. */
export function sweepInTraffic(start: Ticks): bool {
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
    weedLabels();
    if (labelCount === 0) return false;
  }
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
