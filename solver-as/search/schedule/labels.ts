// The ways of getting through the first stops of a route that may still turn out best.
import { Flat, Ints, reserve } from '../../common/arrays';
import { breakKind } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { Window, Windows } from '../model/windows';
import { Itinerary } from './itinerary';
import { isAsFree, Label } from './label';
import { Timing } from './timing';

/** Per number of breaks taken. Past it the dearest labels are dropped, unless feasibility needs them. */
const MOST_LABELS = 48;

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
  /** Three numbers a choice: the previous choice, the stop, and the driving before a break or NONE less a later window. */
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

  /** Writes a label's breaks into `timing`, and puts off the stops at which it waits for a later window. */
  adoptChoices(label: Label, timing: Timing): void {
    const stops = this.itinerary.stops;
    let pause = label.taken;
    timing.taken = pause;
    for (let choice = label.trail; choice !== NONE; choice = this.trails[choice]) {
      const stop = this.trails[choice + 1];
      const chosen = this.trails[choice + 2];
      if (chosen >= NONE) timing.placePause(--pause, stop, chosen);
      else timing.notBefore[stop] = max(timing.notBefore[stop], stops[stop].windows.at(NONE - chosen).open);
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

  private serveInWindow(label: Label, index: i32, offset: Ticks, chosen: i32, window: Window): void {
    label.shift = max(label.shift, window.open - offset);
    if (!this.meetWindow(label, label.shift, window.close - offset, window.deadline - offset)) label.drop();
    else if (chosen > 0) this.noteChoice(label, index, NONE - chosen);
  }

  /** Serves the label in the first window that is worth taking, and adds one for each later window that may be better. */
  private serveInAnyWindow(label: Label, index: i32, windows: Windows, offset: Ticks): void {
    const earliest = label.shift + offset;
    const latest = max(label.shift, label.latest) + offset;
    let first = NONE;
    for (let chosen = 0, isLast = false; !isLast; chosen++) {
      const window = windows.at(chosen);
      isLast = chosen === windows.count - 1 || latest <= window.close;
      if (!isLast) {
        const next = windows.at(chosen + 1);
        if (earliest > window.deadline || (earliest >= next.open && next.deadline >= window.deadline)) continue;
      }
      if (first === NONE) first = chosen;
      else this.serveInWindow(this.clone(label), index, offset, chosen, window);
    }
    this.serveInWindow(label, index, offset, first, windows.at(first));
  }

  /** Begins service at a stop, `offset` after the label's shift. */
  serve(label: Label, index: i32, offset: Ticks): void {
    const stop = this.itinerary.stops[index];
    if (stop.hasLaterWindows && max(label.shift, label.latest) > stop.close - offset) {
      this.serveInAnyWindow(label, index, stop.windows, offset);
      return;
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
