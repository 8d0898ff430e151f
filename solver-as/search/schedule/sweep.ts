// A dynamic programme over (stop, breaks taken) that chooses windows, the legs of the breaks and the start.
// It knows of pairs only that a break delays those aboard, so for a route with pairs its cost is a lower bound.
import { breakKind } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { FIRST_VISIT, Itinerary, START_DEPOT } from './itinerary';
import { Label } from './label';
import { Labels } from './labels';
import { canWaitFor, leavesTooMuchDriving, markAfter, mayFinishBefore } from './pauses';
import { Timing, tolerance } from './timing';

/** Writes its answer to `timing`. */
@unmanaged
export class Sweep {
  private bestLabel: Label = changetype<Label>(0);

  constructor(
    private readonly itinerary: Itinerary,
    private readonly labels: Labels,
    private readonly timing: Timing,
  ) {}

  /** A break that opens only after the next stop is served is as well taken after it. */
  private isPremature(label: Label, index: i32): bool {
    const itinerary = this.itinerary;
    const stops = itinerary.stops;
    const stop = stops[index];
    const pause = itinerary.pauses[label.taken];
    const begins = max(stop.lastOpening, max(label.shift, label.latest) + stop.offset + pause.before);
    if (begins + stop.service > pause.open || index === itinerary.last) return false;
    return (
      itinerary.rideCount === 0 ||
      !(stop.beginsRide || stops[index + 1].riders > 0 || stops[index + 1].rideSlack < NEVER)
    );
  }

  /** Adds a label for each number of breaks that can be taken on the way to a stop. */
  private takeBreaks(from: Label, index: i32): void {
    const itinerary = this.itinerary;
    const labels = this.labels;
    const stop = itinerary.stops[index];
    const departure = itinerary.departureOffset(index - 1);
    const before = itinerary.pauses[from.taken].before;
    // A break may begin as soon as the vehicle has left, and holds up the arrival only if it opens later than that.
    let breakShift = from.shift;
    let label = from;
    while (label.taken < itinerary.pauseCount) {
      const pause = itinerary.pauses[label.taken];
      const offset = departure + pause.before;
      const mark = markAfter(itinerary, pause, index, label.mark);
      breakShift = max(breakShift, pause.open - offset);
      if (breakShift > pause.deadline - offset || !canWaitFor(itinerary, pause, index, label.mark)) return;
      if (leavesTooMuchDriving(itinerary, pause, mark)) return;
      if (itinerary.rideCount > 0 && pause.before + pause.duration - before > stop.rideSlack) return;
      label = labels.clone(label);
      labels.meetWindow(label, breakShift, pause.close - offset, pause.deadline - offset);
      label.shift = max(label.shift, breakShift - stop.leg);
      label.mark = mark;
      label.taken++;
      if (itinerary.rideCount > 0) label.penalty += f64(stop.riders) * f64(pause.duration) * itinerary.perExcessTick;
      labels.noteChoice(label, index, NONE);
    }
  }

  /** Whether the next break can no longer be taken or skipped once the stop is served. */
  private missesBreak(label: Label, index: i32): bool {
    const itinerary = this.itinerary;
    const next = itinerary.pauses[label.taken];
    if (breakKind !== BreakKind.Window) return !canWaitFor(itinerary, next, index + 1, label.mark);
    return label.shift > next.deadline - next.before - itinerary.departureOffset(index);
  }

  /** Walks the starts from the earliest, since the cost is linear between hinges and the onset of overtime. */
  private chooseStart(label: Label, maxTotalTime: Ticks): void {
    const itinerary = this.itinerary;
    const timing = this.timing;
    const next = itinerary.pauses[label.taken];
    const end = label.shift + itinerary.work + next.before;
    const highest = min(label.latest, label.shift);
    const overtimeEnds = end - next.unpaidBefore - itinerary.overtimeStart;
    let start = max(itinerary.stops[0].open, end - maxTotalTime);
    if (end > next.finishBy || start > highest || !mayFinishBefore(itinerary, next, label.mark)) return;
    let passed = 0;
    let hingeSum: f64 = 0;
    while (true) {
      while (passed < label.hingeCount && label.hinges[passed] <= start) hingeSum += label.hinges[passed++];
      const penalty = label.penalty + (f64(passed) * f64(start) - hingeSum) * itinerary.perLateTick;
      const cost = itinerary.timeCost(end - start - next.unpaidBefore) + penalty;
      if (timing.losesTo(cost, start, label.taken)) {
        timing.cost = cost;
        timing.start = start;
        timing.taken = label.taken;
        timing.totalTime = end - start;
        this.bestLabel = label;
      }
      if (start === highest) return;
      const hinge = passed < label.hingeCount ? min(label.hinges[passed], highest) : highest;
      start = overtimeEnds > start ? min(hinge, overtimeEnds) : hinge;
    }
  }

  private runWith(cutoff: f64, decisiveHinges: i32, maxTotalTime: Ticks): bool {
    const itinerary = this.itinerary;
    const labels = this.labels;
    const stops = itinerary.stops;
    const pauses = itinerary.pauses;
    const pauseCount = itinerary.pauseCount;
    const allowance = cutoff - itinerary.timeCost(itinerary.work) + tolerance(cutoff);
    labels.begin(stops[0].open, stops[0].deadline, decisiveHinges);
    for (let index = START_DEPOT, last = itinerary.last; index <= last; index++) {
      const arrived = labels.count;
      for (let at = 0; at < arrived && index >= FIRST_VISIT; at++) {
        const label = labels.all[at];
        if (label.taken < pauseCount && !inline.always(this.isPremature(label, index))) this.takeBreaks(label, index);
      }
      const offset = stops[index].offset;
      for (let at = 0, count = labels.count; at < count; at++) {
        const label = labels.all[at];
        const begins = offset + pauses[label.taken].before;
        inline.always(labels.serve(label, index, begins));
      }
      let hasDropped = false;
      for (let at = 0, count = labels.count; at < count; at++) {
        const label = labels.all[at];
        if (label.taken !== NONE && label.penalty <= allowance && !inline.always(this.missesBreak(label, index)))
          continue;
        label.drop();
        hasDropped = true;
      }
      // Labels that merely go on seldom come to dominate each other, and cost less than the check.
      if (labels.count > arrived) labels.prune();
      else if (hasDropped) labels.removeDropped();
      if (labels.count === 0) return false;
    }
    this.timing.cost = Infinity;
    for (let at = 0; at < labels.count; at++) this.chooseStart(labels.all[at], maxTotalTime);
    return this.timing.cost < cutoff;
  }

  /** Leaves out `itinerary.leastExcessCost`. False if no timing costs less than `cutoff`. */
  run(cutoff: f64): bool {
    const itinerary = this.itinerary;
    if (itinerary.stops[0].open > itinerary.stops[0].deadline) return false;
    // Starts that are late at many stops never pay, so they are left out unless MaxTotalTime turns out to need one.
    if (itinerary.hasSoftWindows) {
      const decisive = Math.ceil(max(itinerary.perTick, itinerary.perOvertimeTick) / itinerary.perLateTick);
      if (decisive < f64(itinerary.last)) {
        if (!this.runWith(cutoff, max(1, i32(decisive)), NEVER)) return false;
        if (this.timing.totalTime <= itinerary.maxTotalTime) return true;
      }
    }
    return this.runWith(cutoff, NEVER, itinerary.maxTotalTime);
  }

  /** Completes `timing` after a sweep that succeeded. */
  adopt(): void {
    this.timing.putOffNothing();
    this.labels.adoptChoices(this.bestLabel, this.timing);
  }
}
