// Times a route in traffic that leaves only its start to be chosen. Its cost bends only where a leg meets a change of
// speed or a window, so a few starts are worked out backwards from such meetings, and each is driven in one pass.
import { Flat, Ints } from '../../common/arrays';
import { Pace } from '../model/pace';
import { NEVER, Ticks } from '../model/units';
import { FIRST_VISIT, Itinerary, START_DEPOT } from './itinerary';
import { Verdict } from './linear';
import { Timing } from './timing';

/** Up to this last stop, which makes six visits, a route is searched closely. */
export const SHORT_ROUTE = 8;
const MOST_CHANGES_TRIED = 24;

/** The route as driven from one start. */
@unmanaged
class Run {
  start: Ticks = 0;
  end: Ticks = 0;
  waited: Ticks = 0;
  late: f64 = 0;

  /** `arrivals` is per stop. */
  constructor(readonly arrivals: Ints) {}
}

export function leavesOnlyTheStart(itinerary: Itinerary): bool {
  const limitsDrivingBetweenBreaks = itinerary.pauses[0].limit < NEVER;
  return (
    (itinerary.pauseCount | itinerary.rideCount) === 0 && !itinerary.hasLaterWindows && !limitsDrivingBetweenBreaks
  );
}

/** Writes its answer to `timing`, and leaves `timing.notBefore` as it was. */
@unmanaged
export class StartFinder {
  private readonly pace: Pace = new Pace();
  /** From the earliest start, from the latest that adds no lateness, and from any other. */
  private readonly first: Run;
  private readonly last: Run;
  private readonly other: Run;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly timing: Timing,
  ) {
    this.first = new Run(Flat.of<i32>(itinerary.maxStops));
    this.last = new Run(Flat.of<i32>(itinerary.maxStops));
    this.other = new Run(Flat.of<i32>(itinerary.maxStops));
  }

  /** Keeps the start if it is within the limits and the best so far. False if a deadline is missed. */
  private drive(run: Run, start: Ticks): bool {
    const itinerary = this.itinerary;
    const stops = itinerary.stops;
    const pace = this.pace;
    const arrivals = run.arrivals;
    let clock = start;
    let driven = 0;
    let waited = 0;
    let late: i64 = 0;
    for (let index = START_DEPOT, last = itinerary.last; index <= last; index++) {
      const stop = stops[index];
      const leg = stop.delay + pace.timeOfLeg(clock + stop.delay, stop.drive);
      const arrival = clock + leg;
      const begin = max(arrival, stop.open);
      if (begin > stop.close) {
        if (begin > stop.deadline) return false;
        late += begin - stop.close;
      }
      arrivals[index] = arrival;
      driven += leg;
      waited += begin - arrival;
      clock = begin + stop.service;
      if (clock >= NEVER) return false;
    }
    if (clock > itinerary.endBy) return false;
    run.start = start;
    run.end = clock;
    run.waited = waited;
    run.late = f64(late);
    if (clock - start > itinerary.maxTotalTime || driven > itinerary.maxTravelTime) return true;
    const timing = this.timing;
    const cost = itinerary.timeCost(clock - start) + run.late * itinerary.perLateTick;
    if (timing.losesTo(cost, start, 0)) {
      timing.cost = cost;
      timing.start = start;
      timing.totalTime = clock - start;
    }
    return true;
  }

  /** The latest start from which service at a stop begins by an instant, and none up to it is later than it must be. */
  private startToBegin(index: i32, instant: Ticks): Ticks {
    const stops = this.itinerary.stops;
    const earliest = this.first.arrivals;
    const pace = this.pace;
    let clock = instant;
    for (let at = index; at >= START_DEPOT; at--) {
      const stop = stops[at];
      clock = min(clock, max(stop.close, earliest[at]));
      clock = pace.latestToLeave(clock, stop.drive) - stop.delay - stops[at - 1].service;
    }
    return max(stops[0].open, min(clock, stops[0].deadline));
  }

  private startToEnd(instant: Ticks): Ticks {
    const last = this.itinerary.last;
    return this.startToBegin(last, instant - this.itinerary.stops[last].service);
  }

  /** Tries the starts after `least` from which a stop is reached `ahead` of a change of speed. */
  private tryChanges(index: i32, ahead: Ticks, least: Ticks): void {
    const until = f64(this.last.arrivals[index] + ahead);
    let change = this.pace.nextChange(this.first.arrivals[index] + ahead);
    for (let tried = 0; tried < MOST_CHANGES_TRIED && change < until; tried++) {
      const start = this.startToBegin(index, i32(change) - ahead);
      if (start > least) this.drive(this.other, start);
      change = this.pace.nextChange(change);
    }
  }

  /** A long route is tried only against the changes that it meets as it sets out and as it ends. */
  private tryStartsBetween(): void {
    const itinerary = this.itinerary;
    const stops = itinerary.stops;
    const first = this.first;
    let least = first.start;
    if (first.waited > 0) {
      // Up to here a later start only waits less.
      const start = this.last.end === first.end ? this.last.start : this.startToEnd(first.end);
      if (start < this.last.start) this.drive(this.other, start);
      if (itinerary.maxTravelTime >= NEVER) least = start;
    }
    if (least >= this.last.start) return;
    const isShort = itinerary.last <= SHORT_ROUTE;
    for (let index = FIRST_VISIT; index <= itinerary.last; index = isShort ? index + 1 : NEVER) {
      this.tryChanges(index - 1, stops[index - 1].service + stops[index].delay, least);
      this.tryChanges(isShort ? index : itinerary.last, 0, least);
    }
  }

  /** Whether a start that adds lateness may be the cheapest, or the only one within the limits. */
  private mayGainByLateness(): bool {
    const itinerary = this.itinerary;
    if (!itinerary.hasSoftWindows || this.last.start === itinerary.stops[0].deadline) return false;
    if (this.timing.cost === Infinity) return true;
    const paysOvertime = this.last.waited > 0 && this.timing.totalTime > itinerary.overtimeStart;
    return itinerary.perLateTick < max(itinerary.perTick, paysOvertime ? itinerary.perOvertimeTick : 0);
  }

  run(): Verdict {
    const itinerary = this.itinerary;
    const starts = itinerary.stops[0];
    const timing = this.timing;
    timing.cost = Infinity;
    timing.taken = 0;
    // Leaving later never arrives earlier, so a deadline missed from the earliest start is missed from all.
    if (starts.open > starts.deadline || !this.drive(this.first, starts.open)) return Verdict.Refused;
    if (starts.open === starts.deadline) return timing.cost < Infinity ? Verdict.Timed : Verdict.Refused;
    if (!this.drive(this.last, starts.deadline) || this.last.late > this.first.late)
      if (!this.drive(this.last, this.startToEnd(itinerary.endBy))) return Verdict.Undecided;
    this.tryStartsBetween();
    if (this.mayGainByLateness()) return Verdict.Undecided;
    if (timing.cost < Infinity) return Verdict.Timed;
    return itinerary.last <= SHORT_ROUTE ? Verdict.Undecided : Verdict.Refused;
  }
}
