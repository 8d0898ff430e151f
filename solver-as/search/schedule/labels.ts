// The ways of getting through the first stops of a route that may still turn out best.
import { Flat, Ints, reserve } from '../../common/arrays';
import { breakKind } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { day, maxBreaks, Stop, stops } from './day';
import { timing } from './timing';

/** Past this many, the dearest labels that add nothing to feasibility are dropped. */
const CROWD = 48;
const SECOND_WINDOW = -2;

/**
 * One choice of windows and of legs for the breaks, for every start at once. From a start `s` up to `latest`, the
 * vehicle is at the shift `max(s, shift)`, and has paid `penalty` and the late weight times `s - h` per hinge `h < s`.
 */
@unmanaged
export class Label {
  penalty: f64;
  taken: i32;
  shift: Ticks;
  latest: Ticks;
  /** The driving done at the last break, where driving between breaks is limited. */
  mark: Ticks;
  /** In traffic and where it is limited: the driving done, and the most that a skipped break allows in all. */
  driven: Ticks;
  maxDriven: Ticks;
  /** Its last choice. */
  trail: i32;
  hingeCount: i32;

  /** In rising order, after the fields. */
  @inline
  get hinges(): Ints {
    return changetype<Ints>(changetype<usize>(this) + offsetof<Label>());
  }
}

/** The first `labelCount` are in use, and the rest spare. */
export let labels = changetype<Flat<Label>>(0);
export let labelCount = 0;
let labelRoom = 0;
let hingeRoom = 0;
/** So many hinges outweigh any saving in paid time, so no start lies past the last of them. */
let decisiveHinges = 0;

/** Choices in threes: the choice before, the stop, and SECOND_WINDOW or the `pauseDrives` of a break on the way. */
let trails = changetype<Ints>(0);
let trailLength = 0;
let trailRoom = 0;

function growLabels(room: i32, kept: i32): void {
  const grown = Flat.of<Label>(room);
  const bytes = (offsetof<Label>() + (usize(hingeRoom) << 2) + 7) & ~7;
  const store = reserve(bytes * usize(room - kept));
  for (let index = 0; index < room; index++) {
    grown[index] = index < kept ? labels[index] : changetype<Label>(store + bytes * usize(index - kept));
  }
  labels = grown;
  labelRoom = room;
}

/** Leaves one label, for the starts from `shift` to `latest`. */
export function beginLabels(shift: Ticks, latest: Ticks, hingesThatDecide: i32): void {
  if (day.last + maxBreaks >= hingeRoom) {
    hingeRoom = 2 * (day.last + maxBreaks) + 32;
    growLabels(16, 0);
  }
  const label = labels[0];
  label.penalty = 0;
  label.taken = 0;
  label.mark = 0;
  label.driven = 0;
  label.maxDriven = NEVER;
  label.hingeCount = 0;
  label.shift = shift;
  label.latest = latest;
  label.trail = NONE;
  labelCount = 1;
  trailLength = 0;
  decisiveHinges = hingesThatDecide;
}

export function cloneLabel(label: Label): Label {
  if (labelCount === labelRoom) growLabels(2 * labelRoom, labelRoom);
  const clone = labels[labelCount++];
  clone.penalty = label.penalty;
  clone.taken = label.taken;
  clone.shift = label.shift;
  clone.latest = label.latest;
  clone.mark = label.mark;
  clone.driven = label.driven;
  clone.maxDriven = label.maxDriven;
  clone.trail = label.trail;
  clone.hingeCount = label.hingeCount;
  for (let hinge = 0; hinge < label.hingeCount; hinge++) clone.hinges[hinge] = label.hinges[hinge];
  return clone;
}

export function noteChoice(label: Label, stop: i32, choice: i32): void {
  if (trailLength === trailRoom) {
    trailRoom = 2 * trailRoom + 768;
    const grown = Flat.of<i32>(trailRoom);
    memory.copy(grown.address(0), trails.address(0), usize(trailLength) << 2);
    trails = grown;
  }
  trails[trailLength] = label.trail;
  trails[trailLength + 1] = stop;
  trails[trailLength + 2] = choice;
  label.trail = trailLength;
  trailLength += 3;
}

/** Writes a label's breaks into `timing`, and puts off the stops at which it waits for the second window. */
export function adoptChoices(label: Label): void {
  let pause = label.taken;
  timing.taken = pause;
  for (let choice = label.trail; choice !== NONE; choice = trails[choice]) {
    const stop = trails[choice + 1];
    if (trails[choice + 2] !== SECOND_WINDOW) timing.placePause(--pause, stop, trails[choice + 2]);
    else timing.notBefore[stop] = max(timing.notBefore[stop], stops[stop].open2);
  }
}

function addHinge(label: Label, hinge: Ticks): void {
  const hinges = label.hinges;
  let at = label.hingeCount++;
  for (; at > 0 && hinges[at - 1] > hinge; at--) hinges[at] = hinges[at - 1];
  hinges[at] = hinge;
  if (label.hingeCount === decisiveHinges) label.latest = min(label.latest, hinges[--label.hingeCount]);
}

/** Something begins at `shift`, or at the start if that is later. False if it is past the deadline. All in shifts. */
export function meetWindow(label: Label, shift: Ticks, close: Ticks, deadline: Ticks): bool {
  if (shift > deadline) return false;
  label.latest = min(label.latest, deadline);
  if (shift > close) label.penalty += f64(shift - close) * day.perLateTick;
  const hinge = max(shift, close);
  if (hinge < label.latest) addHinge(label, hinge);
  return true;
}

export function dropLabel(label: Label): void {
  label.taken = NONE;
}

function serveInSecondWindow(label: Label, index: i32, stop: Stop, offset: Ticks): void {
  label.shift = max(label.shift, stop.open2 - offset);
  if (meetWindow(label, label.shift, stop.close2 - offset, stop.deadline2 - offset))
    noteChoice(label, index, SECOND_WINDOW);
  else dropLabel(label);
}

/** Begins service at a stop, `offset` after the label's shift. Adds a label if either window may be the better. */
export function serve(label: Label, index: i32, offset: Ticks): void {
  const stop = stops[index];
  if (stop.twoWindows && max(label.shift, label.latest) > stop.close - offset) {
    const isOpen = label.shift >= stop.open2 - offset && stop.deadline2 >= stop.deadline;
    if (isOpen || label.shift > stop.deadline - offset) {
      serveInSecondWindow(label, index, stop, offset);
      return;
    }
    serveInSecondWindow(cloneLabel(label), index, stop, offset);
  }
  label.shift = max(label.shift, stop.open - offset);
  // Most stops are reached in good time from any start.
  if (max(label.shift, label.latest) <= stop.close - offset) return;
  if (!meetWindow(label, label.shift, stop.close - offset, stop.deadline - offset)) dropLabel(label);
}

/** Whether `a` can go on in every way that `b` can. */
function isAsFree(a: Label, b: Label): bool {
  if (a.shift > b.shift || a.latest < b.latest || a.driven > b.driven) return false;
  return a.driven - a.mark <= b.driven - b.mark && a.maxDriven - a.driven >= b.maxDriven - b.driven;
}

/** Whether `a` has paid no more than `b` from any of b's starts. The gap is widest at a hinge of `b` or at an end. */
function isAsCheap(a: Label, b: Label): bool {
  if (a.penalty > b.penalty) return false;
  if (a.hingeCount === 0) return true;
  let passed = 0;
  let hingeSum: f64 = 0;
  for (let next = 0; next <= b.hingeCount; next++) {
    const start = next < b.hingeCount ? min(b.hinges[next], b.latest) : b.latest;
    while (passed < a.hingeCount && a.hinges[passed] < start) hingeSum += a.hinges[passed++];
    if (a.penalty + (f64(passed - next) * f64(start) - hingeSum) * day.perLateTick > b.penalty) return false;
    hingeSum -= start;
  }
  return true;
}

/** Of two equal labels, a break in a window is taken the sooner, and any other the later. */
function dropDominated(): void {
  const prefersOlder = breakKind === BreakKind.Window;
  for (let index = 1; index < labelCount; index++) {
    const newer = labels[index];
    for (let other = 0; other < index && newer.taken !== NONE; other++) {
      const older = labels[other];
      if (older.taken !== newer.taken) continue;
      const preferred = prefersOlder ? older : newer;
      const rival = prefersOlder ? newer : older;
      if (inline.always(isAsFree(preferred, rival)) && isAsCheap(preferred, rival)) dropLabel(rival);
      else if (inline.always(isAsFree(rival, preferred)) && isAsCheap(rival, preferred)) dropLabel(preferred);
    }
  }
}

export function removeDropped(): void {
  let kept = 0;
  for (let index = 0; index < labelCount; index++) {
    const label = labels[index];
    if (label.taken === NONE) continue;
    labels[index] = labels[kept];
    labels[kept++] = label;
  }
  labelCount = kept;
}

function isCovered(label: Label): bool {
  for (let index = 0; index < labelCount; index++) {
    const other = labels[index];
    if (other !== label && other.taken === label.taken && isAsFree(other, label)) return true;
  }
  return false;
}

function thinCrowd(room: i32): void {
  while (labelCount > room) {
    let dearest = NONE;
    for (let index = 0; index < labelCount; index++) {
      const label = labels[index];
      if ((dearest === NONE || label.penalty > labels[dearest].penalty) && isCovered(label)) dearest = index;
    }
    if (dearest === NONE) return;
    dropLabel(labels[dearest]);
    removeDropped();
  }
}

export function weedLabels(): void {
  dropDominated();
  removeDropped();
  const room = CROWD * (day.pauseCount + 1);
  if (labelCount > room) thinCrowd(room);
}
