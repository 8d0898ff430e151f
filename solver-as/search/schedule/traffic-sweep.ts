// The dynamic programme of sweep.ts for one start, with every leg driven at its hour. A label's shift is its clock.
import { breakKind } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { FIRST_VISIT, Itinerary, START_DEPOT } from './itinerary';
import { Journey } from './journey';
import { Label } from './label';
import { Labels } from './labels';
import { Timing } from './timing';
import { BestTiming } from './traffic-best';

/** Breaks are tried against so many changes of speed in a leg, and so many of a leg's breaks. */
const CHANGES_TRIED = 3;
const BREAKS_MOVED = 2;
const MOST_SPARE_LABELS = 96;

/** Writes its answer to `timing`. */
@unmanaged
export class TrafficSweep {
  private readonly labels: Labels;
  private readonly journey: Journey;
  /** Holds a timing while others are tried. */
  private readonly spare: Timing;
  /** Whether the last sweep lost a label to a limit on driving or work, which another start might keep. */
  metDrivingLimit: bool = false;
  /** While there are no more labels than this, none is dropped for being dominated, and every break is moved. */
  private spareLabels: i32 = 0;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly timing: Timing,
    private readonly best: BestTiming,
    journey: Journey,
  ) {
    this.labels = new Labels(itinerary);
    this.journey = journey;
    this.spare = new Timing(itinerary);
  }

  private isOverLimit(stop: i32, taken: i32): bool {
    if (this.journey.pastLimit(stop, taken) === 0) return false;
    this.metDrivingLimit = true;
    return true;
  }

  /** Ends the leg. False if the label cannot go on. */
  private arrive(label: Label, stop: i32): bool {
    const journey = this.journey;
    const ticks = journey.timeToArrive();
    journey.clock += ticks;
    journey.driven += ticks;
    if (journey.clock >= f64(NEVER) || this.isOverLimit(stop, label.taken)) return false;
    label.shift = max(i32(journey.clock), this.timing.notBefore[stop]);
    if (breakKind === BreakKind.Window && this.itinerary.maxTravelTime >= NEVER) return true;
    label.driven = i32(journey.driven);
    if (breakKind === BreakKind.Travel) label.mark = i32(journey.mark);
    return true;
  }

  /** Adds the labels that take their next pause after `ticks` more driving, and leaves the journey as it was. */
  private pauseAfter(from: Label, stop: i32, ticks: f64, toArrive: f64, firstHere: i32): void {
    const itinerary = this.itinerary;
    const journey = this.journey;
    const pause = itinerary.pauses[from.taken];
    const clock = journey.clock;
    const begin = max(clock + ticks, f64(pause.open));
    if (begin > f64(pause.deadline)) return;
    const driven = journey.driven;
    const mark = journey.mark;
    const delayLeft = journey.delayLeft;
    const driveLeft = journey.driveLeft;
    const label = this.labels.clone(from);
    journey.drive(ticks, toArrive);
    journey.clock = begin + f64(pause.duration);
    journey.mark = journey.driven;
    label.taken++;
    label.maxDriven = min(label.maxDriven, i32(min(journey.mark, f64(NEVER))) + pause.maxDrivingLeft);
    label.penalty += max(0, begin - f64(pause.close)) * itinerary.perLateTick;
    if (itinerary.rideCount > 0)
      label.penalty += f64(itinerary.stops[stop].riders) * f64(pause.duration) * itinerary.perExcessTick;
    this.labels.noteChoice(label, stop, i32(ticks));
    this.goOn(label, stop, firstHere);
    journey.clock = clock;
    journey.driven = driven;
    journey.mark = mark;
    journey.delayLeft = delayLeft;
    journey.driveLeft = driveLeft;
  }

  /** A break is best spent in the slowest traffic, so it is tried at either end of its range and at changes of speed. */
  private tryPause(label: Label, stop: i32, firstHere: i32): void {
    const itinerary = this.itinerary;
    const journey = this.journey;
    const pauses = itinerary.pauses;
    const pause = pauses[label.taken];
    const rest = pause.before + pause.duration - pauses[firstHere].before;
    if ((itinerary.rideCount > 0 && rest > itinerary.stops[stop].rideSlack) || this.isOverLimit(stop, label.taken))
      return;
    const toArrive = journey.timeToArrive();
    const usual = journey.drivingBefore(label.taken, itinerary.pauseCount - 1, stop, toArrive);
    this.pauseAfter(label, stop, usual, toArrive, firstHere);

    const clock = journey.clock;
    const duration = f64(pause.duration);
    const restToCome = f64(pauses[itinerary.pauseCount].before - pause.before);
    if (label.taken - firstHere >= BREAKS_MOVED && this.labels.count > this.spareLabels) return;
    if (journey.pace.nextChange(clock) >= clock + toArrive + restToCome) return;
    const isWindow = breakKind === BreakKind.Window;
    const least = isWindow && !journey.mayStopEarly() ? usual : 0;
    const most = isWindow ? min(toArrive, f64(pause.deadline) - clock) : usual;
    if (least >= most) return;
    if (least < usual) this.pauseAfter(label, stop, least, toArrive, firstHere);
    if (most > usual) this.pauseAfter(label, stop, most, toArrive, firstHere);
    const delay = journey.delayLeft;
    if (delay > least && delay < most) this.pauseAfter(label, stop, delay, toArrive, firstHere);
    const punctual = f64(pause.close) - clock;
    if (punctual > least && punctual < most) this.pauseAfter(label, stop, punctual, toArrive, firstHere);
    for (
      let tried = 0, change = journey.pace.nextChange(clock);
      tried < CHANGES_TRIED;
      tried++, change = journey.pace.nextChange(change)
    ) {
      const begins = change - clock;
      const ends = begins - duration;
      if (ends >= most) return;
      if (ends > least) this.pauseAfter(label, stop, ends, toArrive, firstHere);
      if (begins > least && begins < most) this.pauseAfter(label, stop, begins, toArrive, firstHere);
    }
  }

  /** Takes the label the rest of the way to a stop, and adds those that take more pauses on it. */
  private goOn(label: Label, stop: i32, firstHere: i32): void {
    if (label.taken < this.itinerary.pauseCount && stop >= FIRST_VISIT) this.tryPause(label, stop, firstHere);
    if (!this.arrive(label, stop)) label.drop();
  }

  private crossLeg(stop: i32): void {
    const labels = this.labels;
    const journey = this.journey;
    for (let at = 0, count = labels.count; at < count; at++) {
      const label = labels.all[at];
      journey.clock = label.shift;
      journey.driven = label.driven;
      journey.mark = label.mark;
      journey.setOutFor(this.itinerary.stops[stop]);
      this.goOn(label, stop, label.taken);
    }
    labels.removeDropped();
  }

  private finishingCost(label: Label, start: Ticks): f64 {
    const itinerary = this.itinerary;
    const next = itinerary.pauses[label.taken];
    if (!next.mayFinish || label.shift > next.finishBy) return Infinity;
    const work = label.driven + itinerary.work - itinerary.stops[itinerary.last].driven + next.before;
    if (work > next.finishWork || label.driven > min(label.maxDriven, itinerary.maxDrivingForSkip)) {
      this.metDrivingLimit = true;
      return Infinity;
    }
    const overrun =
      max(0, label.shift - start - itinerary.maxTotalTime) + max(0, label.driven - itinerary.maxTravelTime);
    return itinerary.timeCost(label.shift - start - next.unpaidBefore) + label.penalty + this.best.overrunCost(overrun);
  }

  /** False if no label reaches the end. */
  private sweepLabels(start: Ticks, labelsToSpare: i32): bool {
    const itinerary = this.itinerary;
    const labels = this.labels;
    this.spareLabels = labelsToSpare;
    this.metDrivingLimit = false;
    labels.begin(start, -NEVER, NEVER);
    for (let index = START_DEPOT; index <= itinerary.last; index++) {
      this.crossLeg(index);
      for (let at = 0, count = labels.count; at < count; at++) labels.serve(labels.all[at], index, 0);
      for (let at = 0; at < labels.count; at++) {
        const label = labels.all[at];
        label.shift += itinerary.stops[index].service;
        if (label.taken !== NONE && label.shift > itinerary.pauses[label.taken].deadline) label.drop();
      }
      labels.removeDropped();
      if (labels.count > this.spareLabels) labels.prune();
      if (labels.count === 0) return false;
    }
    return true;
  }

  /** Keeps to `timing.notBefore`, and completes `timing`. The limits on total time, driving and transit may be passed. */
  run(start: Ticks): bool {
    const timing = this.timing;
    const labels = this.labels;
    if (!this.sweepLabels(start, 0)) return false;
    let cheapest = NONE;
    timing.cost = Infinity;
    timing.start = start;
    for (let at = 0; at < labels.count; at++) {
      const cost = this.finishingCost(labels.all[at], start);
      if (cost === Infinity || !timing.losesTo(cost, start, labels.all[at].taken)) continue;
      timing.cost = cost;
      timing.taken = labels.all[at].taken;
      cheapest = at;
    }
    if (cheapest !== NONE) labels.adoptChoices(labels.all[cheapest], timing);
    return cheapest !== NONE;
  }

  /**
   * A vehicle that comes later may meet quicker traffic, and so drive less or carry a pair for less long. This sweep
   * keeps such labels too, and considers each one that reaches the end. It keeps to `timing.notBefore`.
   */
  considerEveryLabel(start: Ticks): bool {
    const timing = this.timing;
    const labels = this.labels;
    if (!this.sweepLabels(start, MOST_SPARE_LABELS)) return false;
    let isBetter = false;
    timing.start = start;
    timing.taken = 0;
    this.spare.copy(timing);
    for (let at = 0; at < labels.count; at++) {
      if (!this.itinerary.pauses[labels.all[at].taken].mayFinish) continue;
      timing.copy(this.spare);
      labels.adoptChoices(labels.all[at], timing);
      if (this.best.consider()) isBetter = true;
    }
    return isBetter;
  }
}
