// The ways of getting through the first stops of a route that may still turn out best.
import { Flat, Ints, reserve } from '../../common/arrays';
import { breakKind } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { Itinerary, Stop } from './itinerary';
import { isAsFree, Label } from './label';
import { Timing } from './timing';

/** Per number of breaks taken. Past it the dearest labels are dropped, unless feasibility needs them. */
const MOST_LABELS = 48;
const SECOND_WINDOW = -2;

/** The labels of one dynamic programme. Their memory is kept for the next. */
@unmanaged
export class Labels {
  /** The first `count` are in use, and the rest spare. */
  all: Flat<Label> = changetype<Flat<Label>>(0);
  count: i32 = 0;
  private labelRoom: i32 = 0;
  private hingeRoom: i32 = 0;
  /** Being late at this many stops costs more than a later start can save, so no start past them is kept. */
  private decisiveHinges: i32 = 0;
  /** Three numbers a choice: the previous choice, the stop, and either SECOND_WINDOW or the driving before a break. */
  private trails: Ints = changetype<Ints>(0);
  private trailLength: i32 = 0;
  private trailRoom: i32 = 0;

  constructor(private readonly itinerary: Itinerary) {}

  private grow(room: i32, kept: i32): void {
    const grown = Flat.of<Label>(room);
    const bytes = (offsetof<Label>() + (usize(this.hingeRoom) << 2) + 7) & ~7;
    const store = reserve(bytes * usize(room - kept));
    for (let index = 0; index < room; index++) {
      grown[index] = index < kept ? this.all[index] : changetype<Label>(store + bytes * usize(index - kept));
    }
    this.all = grown;
    this.labelRoom = room;
  }

  /** Leaves one label, for the starts from `shift` to `latest`. */
  begin(shift: Ticks, latest: Ticks, hingesThatDecide: i32): void {
    const itinerary = this.itinerary;
    if (itinerary.last + itinerary.maxBreaks >= this.hingeRoom) {
      this.hingeRoom = 2 * (itinerary.last + itinerary.maxBreaks) + 32;
      this.grow(16, 0);
    }
    const label = this.all[0];
    label.penalty = 0;
    label.taken = 0;
    label.mark = 0;
    label.driven = 0;
    label.maxDriven = NEVER;
    label.hingeCount = 0;
    label.shift = shift;
    label.latest = latest;
    label.trail = NONE;
    this.count = 1;
    this.trailLength = 0;
    this.decisiveHinges = hingesThatDecide;
  }

  clone(label: Label): Label {
    if (this.count === this.labelRoom) this.grow(2 * this.labelRoom, this.labelRoom);
    const clone = this.all[this.count++];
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

  noteChoice(label: Label, stop: i32, choice: i32): void {
    if (this.trailLength === this.trailRoom) {
      this.trailRoom = 2 * this.trailRoom + 768;
      const grown = Flat.of<i32>(this.trailRoom);
      memory.copy(grown.address(0), this.trails.address(0), usize(this.trailLength) << 2);
      this.trails = grown;
    }
    this.trails[this.trailLength] = label.trail;
    this.trails[this.trailLength + 1] = stop;
    this.trails[this.trailLength + 2] = choice;
    label.trail = this.trailLength;
    this.trailLength += 3;
  }

  /** Writes a label's breaks into `timing`, and puts off the stops at which it waits for the second window. */
  adoptChoices(label: Label, timing: Timing): void {
    let pause = label.taken;
    timing.taken = pause;
    for (let choice = label.trail; choice !== NONE; choice = this.trails[choice]) {
      const stop = this.trails[choice + 1];
      if (this.trails[choice + 2] !== SECOND_WINDOW) timing.placePause(--pause, stop, this.trails[choice + 2]);
      else timing.notBefore[stop] = max(timing.notBefore[stop], this.itinerary.stops[stop].open2);
    }
  }

  private addHinge(label: Label, hinge: Ticks): void {
    const hinges = label.hinges;
    let at = label.hingeCount++;
    for (; at > 0 && hinges[at - 1] > hinge; at--) hinges[at] = hinges[at - 1];
    hinges[at] = hinge;
    if (label.hingeCount === this.decisiveHinges) label.latest = min(label.latest, hinges[--label.hingeCount]);
  }

  /** Begins a stop or a break at `shift`. False if that is past the deadline. All three arguments are shifts. */
  meetWindow(label: Label, shift: Ticks, close: Ticks, deadline: Ticks): bool {
    if (shift > deadline) return false;
    label.latest = min(label.latest, deadline);
    if (shift > close) label.penalty += f64(shift - close) * this.itinerary.perLateTick;
    const hinge = max(shift, close);
    if (hinge < label.latest) this.addHinge(label, hinge);
    return true;
  }

  private serveInSecondWindow(label: Label, index: i32, stop: Stop, offset: Ticks): void {
    label.shift = max(label.shift, stop.open2 - offset);
    if (this.meetWindow(label, label.shift, stop.close2 - offset, stop.deadline2 - offset))
      this.noteChoice(label, index, SECOND_WINDOW);
    else label.drop();
  }

  /** Begins service at a stop, `offset` after the label's shift. Adds a label if either window may be the better. */
  serve(label: Label, index: i32, offset: Ticks): void {
    const stop = this.itinerary.stops[index];
    if (stop.twoWindows && max(label.shift, label.latest) > stop.close - offset) {
      const isOpen = label.shift >= stop.open2 - offset && stop.deadline2 >= stop.deadline;
      if (isOpen || label.shift > stop.deadline - offset) {
        this.serveInSecondWindow(label, index, stop, offset);
        return;
      }
      this.serveInSecondWindow(this.clone(label), index, stop, offset);
    }
    label.shift = max(label.shift, stop.open - offset);
    // Most stops are reached in good time from any start.
    if (max(label.shift, label.latest) <= stop.close - offset) return;
    if (!this.meetWindow(label, label.shift, stop.close - offset, stop.deadline - offset)) label.drop();
  }

  /** Whether `a` has paid no more than `b` from any of b's starts. The gap is widest at a hinge of `b` or at an end. */
  private isAsCheap(a: Label, b: Label): bool {
    if (a.penalty > b.penalty) return false;
    if (a.hingeCount === 0) return true;
    let passed = 0;
    let hingeSum: f64 = 0;
    for (let next = 0; next <= b.hingeCount; next++) {
      const start = next < b.hingeCount ? min(b.hinges[next], b.latest) : b.latest;
      while (passed < a.hingeCount && a.hinges[passed] < start) hingeSum += a.hinges[passed++];
      if (a.penalty + (f64(passed - next) * f64(start) - hingeSum) * this.itinerary.perLateTick > b.penalty)
        return false;
      hingeSum -= start;
    }
    return true;
  }

  /** Of two equal labels, a break in a window is taken the sooner, and any other the later. */
  private dropDominated(): void {
    const prefersOlder = breakKind === BreakKind.Window;
    for (let index = 1; index < this.count; index++) {
      const newer = this.all[index];
      for (let other = 0; other < index && newer.taken !== NONE; other++) {
        const older = this.all[other];
        if (older.taken !== newer.taken) continue;
        const preferred = prefersOlder ? older : newer;
        const rival = prefersOlder ? newer : older;
        if (inline.always(isAsFree(preferred, rival)) && this.isAsCheap(preferred, rival)) rival.drop();
        else if (inline.always(isAsFree(rival, preferred)) && this.isAsCheap(rival, preferred)) preferred.drop();
      }
    }
  }

  removeDropped(): void {
    const all = this.all;
    let kept = 0;
    for (let index = 0, count = this.count; index < count; index++) {
      const label = all[index];
      if (label.taken === NONE) continue;
      all[index] = all[kept];
      all[kept++] = label;
    }
    this.count = kept;
  }

  private isCovered(label: Label): bool {
    for (let index = 0; index < this.count; index++) {
      const other = this.all[index];
      if (other !== label && other.taken === label.taken && isAsFree(other, label)) return true;
    }
    return false;
  }

  private dropDearest(room: i32): void {
    while (this.count > room) {
      let dearest = NONE;
      for (let index = 0; index < this.count; index++) {
        const label = this.all[index];
        if ((dearest === NONE || label.penalty > this.all[dearest].penalty) && this.isCovered(label)) dearest = index;
      }
      if (dearest === NONE) return;
      this.all[dearest].drop();
      this.removeDropped();
    }
  }

  prune(): void {
    this.dropDominated();
    this.removeDropped();
    const room = MOST_LABELS * (this.itinerary.pauseCount + 1);
    if (this.count > room) this.dropDearest(room);
  }
}
