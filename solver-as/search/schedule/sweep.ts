// A dynamic programme over (stop, breaks taken) that chooses windows, the legs of the breaks and the start.
// It knows of pairs only that a break delays those aboard, so for a route with pairs its cost is a lower bound.
import { breakKind } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { day, departureOffset, FIRST_VISIT, pauses, START_DEPOT, stops, timeCost, tolerance } from './day';
import {
  adoptChoices,
  beginLabels,
  cloneLabel,
  dropLabel,
  Label,
  labelCount,
  labels,
  meetWindow,
  noteChoice,
  removeDropped,
  serve,
  weedLabels,
} from './labels';
import { canWaitFor, leavesTooMuchDriving, markAfter, mayFinishBefore } from './pauses';
import { timing } from './timing';

let bestLabel = changetype<Label>(0);

/** A break that opens only after the next stop is served is as well taken after it. */
function isPremature(label: Label, index: i32): bool {
  const stop = stops[index];
  const pause = pauses[label.taken];
  const opens = stop.twoWindows ? stop.open2 : stop.open;
  const begins = max(opens, max(label.shift, label.latest) + stop.offset + pause.before);
  if (begins + stop.service > pause.open || index === day.last) return false;
  return day.rideCount === 0 || !(stop.beginsRide || stops[index + 1].riders > 0 || stops[index + 1].rideSlack < NEVER);
}

/** Adds a label for each number of breaks that can be taken on the way to a stop. */
function takeBreaks(from: Label, index: i32): void {
  const stop = stops[index];
  const departure = departureOffset(index - 1);
  const before = pauses[from.taken].before;
  // A break may begin as soon as the vehicle has left, and holds up the arrival only if it opens later than that.
  let breakShift = from.shift;
  let label = from;
  while (label.taken < day.pauseCount) {
    const pause = pauses[label.taken];
    const offset = departure + pause.before;
    const mark = markAfter(pause, index, label.mark);
    breakShift = max(breakShift, pause.open - offset);
    if (breakShift > pause.deadline - offset || !canWaitFor(pause, index, label.mark)) return;
    if (leavesTooMuchDriving(pause, mark)) return;
    if (day.rideCount > 0 && pause.before + pause.duration - before > stop.rideSlack) return;
    label = cloneLabel(label);
    meetWindow(label, breakShift, pause.close - offset, pause.deadline - offset);
    label.shift = max(label.shift, breakShift - stop.leg);
    label.mark = mark;
    label.taken++;
    if (day.rideCount > 0) label.penalty += f64(stop.riders) * f64(pause.duration) * day.perExcessTick;
    noteChoice(label, index, NONE);
  }
}

/** Whether the next break can no longer be taken or skipped once the stop is served. */
function missesBreak(label: Label, index: i32): bool {
  const next = pauses[label.taken];
  if (breakKind !== BreakKind.Window) return !canWaitFor(next, index + 1, label.mark);
  return label.shift > next.deadline - next.before - departureOffset(index);
}

/** Walks the starts from the earliest, since the cost is linear between hinges and the onset of overtime. */
function chooseStart(label: Label, maxTotalTime: Ticks): void {
  const next = pauses[label.taken];
  const end = label.shift + day.work + next.before;
  const highest = min(label.latest, label.shift);
  const overtimeEnds = end - next.unpaidBefore - day.overtimeStart;
  let start = max(stops[0].open, end - maxTotalTime);
  if (end > next.finishBy || start > highest || !mayFinishBefore(next, label.mark)) return;
  let passed = 0;
  let hingeSum: f64 = 0;
  while (true) {
    while (passed < label.hingeCount && label.hinges[passed] <= start) hingeSum += label.hinges[passed++];
    const penalty = label.penalty + (f64(passed) * f64(start) - hingeSum) * day.perLateTick;
    const cost = timeCost(end - start - next.unpaidBefore) + penalty;
    if (timing.losesTo(cost, start, label.taken)) {
      timing.cost = cost;
      timing.start = start;
      timing.taken = label.taken;
      timing.totalTime = end - start;
      bestLabel = label;
    }
    if (start === highest) return;
    const hinge = passed < label.hingeCount ? min(label.hinges[passed], highest) : highest;
    start = overtimeEnds > start ? min(hinge, overtimeEnds) : hinge;
  }
}

function sweepWith(cutoff: f64, decisiveHinges: i32, maxTotalTime: Ticks): bool {
  const allowance = cutoff - timeCost(day.work) + tolerance(cutoff);
  beginLabels(stops[0].open, stops[0].deadline, decisiveHinges);
  for (let index = START_DEPOT, last = day.last; index <= last; index++) {
    const arrived = labelCount;
    for (let at = 0; at < arrived && index >= FIRST_VISIT; at++) {
      const label = labels[at];
      if (label.taken < day.pauseCount && !inline.always(isPremature(label, index))) takeBreaks(label, index);
    }
    const offset = stops[index].offset;
    for (let at = 0, count = labelCount; at < count; at++) {
      const label = labels[at];
      const begins = offset + pauses[label.taken].before;
      inline.always(serve(label, index, begins));
    }
    let hasDropped = false;
    for (let at = 0; at < labelCount; at++) {
      const label = labels[at];
      if (label.taken !== NONE && label.penalty <= allowance && !inline.always(missesBreak(label, index))) continue;
      dropLabel(label);
      hasDropped = true;
    }
    // Labels that merely go on seldom come to dominate each other, and cost less than the check.
    if (labelCount > arrived) weedLabels();
    else if (hasDropped) removeDropped();
    if (labelCount === 0) return false;
  }
  timing.cost = Infinity;
  for (let at = 0; at < labelCount; at++) chooseStart(labels[at], maxTotalTime);
  return timing.cost < cutoff;
}

/** Leaves out `day.leastExcessCost`. False if no timing costs less than `cutoff`. */
export function sweep(cutoff: f64): bool {
  if (stops[0].open > stops[0].deadline) return false;
  // Only MaxTotalTime can force a start past the hinges that decide, so they are trusted until it does.
  if (day.hasSoftWindows) {
    const decisive = Math.ceil(max(day.perTick, day.perOvertimeTick) / day.perLateTick);
    if (decisive < f64(day.last)) {
      if (!sweepWith(cutoff, max(1, i32(decisive)), NEVER)) return false;
      if (timing.totalTime <= day.maxTotalTime) return true;
    }
  }
  return sweepWith(cutoff, NEVER, day.maxTotalTime);
}

/** Completes `timing` after a sweep that succeeded. */
export function adoptSweep(): void {
  timing.putOffNothing();
  adoptChoices(bestLabel);
}
