// A route whose breaks have their legs, as bounds on its stops' shifts and ties between them.
import { Flat, Ints } from '../../common/arrays';
import { Records } from '../../common/records';
import { placeCount } from '../model/problem';
import { NEVER, Ticks } from '../model/units';
import { Itinerary } from './itinerary';

/** Bounds and prices the waiting between two stops: those of a pair, or the route's start and end. */
@unmanaged
export class Tie {
  from: i32;
  to: i32;
  maxWait: Ticks;
  /** The price of a tick of waiting changes here. */
  kink: Ticks;
  rateBefore: f64;
  rateAfter: f64;
}

/** Each tick by which a stop's shift passes `at` is a tick late. */
@unmanaged
export class Hinge {
  stop: i32;
  at: Ticks;
}

/** Built anew for each case that branch and bound tries. */
@unmanaged
export class Chain {
  /** The choices that the chain is built from. */
  readonly pauseStops: Ints;
  /** A stop may be served anywhere from its first window to its last, with lateness counted only past the last. */
  readonly firstWindows: Ints;
  readonly lastWindows: Ints;
  /** Per stop. Service begins at its shift plus its offset. */
  readonly shifts: Ints;
  readonly offsets: Ints;
  /** The highest shift that its own and all later deadlines allow. */
  readonly ceilings: Ints;
  /** One per ride, and then the route's own. */
  readonly ties: Records<Tie>;
  readonly hinges: Records<Hinge>;
  hingeCount: i32 = 0;
  /** Of the breaks that are late whatever the shifts. */
  private certainLateness: f64 = 0;
  /** The paid time without waits. */
  private paidWork: Ticks = 0;

  constructor(private readonly itinerary: Itinerary) {
    this.pauseStops = Flat.of<i32>(itinerary.maxBreaks);
    this.firstWindows = itinerary.perStop<i32>();
    this.lastWindows = itinerary.perStop<i32>();
    this.shifts = itinerary.perStop<i32>();
    this.offsets = itinerary.perStop<i32>();
    this.ceilings = itinerary.perStop<i32>();
    this.ties = Records.of<Tie>(placeCount + 1);
    this.hinges = Records.of<Hinge>(itinerary.maxStops + itinerary.maxBreaks);
  }

  private limitStop(stop: i32, close: Ticks, deadline: Ticks): void {
    this.ceilings[stop] = min(this.ceilings[stop], deadline);
    if (close >= deadline) return;
    this.hinges[this.hingeCount].stop = stop;
    this.hinges[this.hingeCount++].at = close;
  }

  private boundByWindows(index: i32, offset: Ticks): void {
    const stop = this.itinerary.stops[index];
    let open = stop.open;
    let close = stop.close;
    let deadline = stop.deadline;
    if (stop.hasLaterWindows) {
      open = stop.windows.at(this.firstWindows[index]).open;
      close = stop.windows.at(this.lastWindows[index]).close;
      deadline = stop.windows.lastDeadline(this.firstWindows[index], this.lastWindows[index]);
    }
    this.offsets[index] = offset;
    this.shifts[index] = open - offset;
    this.ceilings[index] = NEVER;
    inline.always(this.limitStop(index, close - offset, deadline - offset));
  }

  /** A break begins as soon as it may, so it only caps the stop before it and holds up the one after. */
  private boundByPauses(placed: i32): bool {
    const itinerary = this.itinerary;
    let breakShift = -NEVER;
    this.certainLateness = 0;
    for (let index = 0; index < placed; index++) {
      const pause = itinerary.pauses[index];
      const stop = this.pauseStops[index];
      const offset = itinerary.departureOffset(stop - 1) + pause.before;
      const sharesLeg = index > 0 && this.pauseStops[index - 1] === stop;
      breakShift = sharesLeg ? max(breakShift, pause.open - offset) : pause.open - offset;
      if (breakShift > pause.deadline - offset) return false;
      this.certainLateness += max(0, breakShift + offset - pause.close);
      this.limitStop(stop - 1, max(breakShift, pause.close - offset), pause.deadline - offset);
      this.shifts[stop] = max(this.shifts[stop], breakShift - itinerary.stops[stop].leg);
    }
    return true;
  }

  private tieRides(): bool {
    const itinerary = this.itinerary;
    for (let index = 0; index < itinerary.rideCount; index++) {
      const ride = itinerary.rides[index];
      const tie = this.ties[index];
      const transit = this.offsets[ride.second] - this.offsets[ride.first] - itinerary.stops[ride.first].service;
      tie.from = ride.first;
      tie.to = ride.second;
      tie.maxWait = ride.maxTransit - transit;
      tie.kink = ride.direct - transit;
      tie.rateBefore = 0;
      tie.rateAfter = itinerary.perExcessTick;
      if (tie.maxWait < 0) return false;
    }
    return true;
  }

  /** Raises the shifts to the least that keep every rule. There is a least, because a gap can only be left upward. */
  private settle(): bool {
    const itinerary = this.itinerary;
    const last = itinerary.last;
    for (let from = 0; from <= last; ) {
      let shift = this.shifts[from];
      for (let index = from; index <= last; index++) {
        shift = max(shift, this.shifts[index]);
        const stop = itinerary.stops[index];
        if (stop.hasLaterWindows) shift = stop.windows.begin(shift + this.offsets[index]) - this.offsets[index];
        if (shift > this.ceilings[index]) return false;
        this.shifts[index] = shift;
      }
      from = last + 1;
      for (let index = itinerary.rideCount; index >= 0; index--) {
        const tie = this.ties[index];
        if (this.shifts[tie.to] - tie.maxWait <= this.shifts[tie.from]) continue;
        this.shifts[tie.from] = this.shifts[tie.to] - tie.maxWait;
        from = min(from, tie.from);
      }
    }
    return true;
  }

  /**
   * Builds the chain with the first `placed` pauses and sets the earliest shifts; false if there are none. Unless
   * `isFinal`, the other pauses are still to come, and the chain is looser than any that has them.
   */
  build(placed: i32, isFinal: bool): bool {
    const itinerary = this.itinerary;
    const last = itinerary.last;
    const next = itinerary.pauses[placed];
    this.hingeCount = 0;
    for (let index = 0, taken = 0; index <= last; index++) {
      while (taken < placed && this.pauseStops[taken] === index) taken++;
      this.boundByWindows(index, itinerary.stops[index].offset + itinerary.pauses[taken].before);
    }
    if (!this.boundByPauses(placed) || !this.tieRides()) return false;
    const work = itinerary.work + next.before;
    this.paidWork = work - next.unpaidBefore;
    this.ceilings[last] = min(this.ceilings[last], (isFinal ? next.finishBy : itinerary.endBy) - work);
    for (let index = last - 1; index >= 0; index--)
      this.ceilings[index] = min(this.ceilings[index], this.ceilings[index + 1]);
    const route = this.ties[itinerary.rideCount];
    route.from = 0;
    route.to = last;
    route.maxWait = itinerary.maxTotalTime - work;
    route.kink = itinerary.overtimeStart - this.paidWork;
    route.rateBefore = itinerary.perTick;
    route.rateAfter = itinerary.perOvertimeTick;
    return route.maxWait >= 0 && this.settle();
  }

  /** The cost with each tie's first stop at its shift in `firsts`. `unpaidToCome` of the waiting is not paid. */
  cost(firsts: Ints, unpaidToCome: Ticks): f64 {
    const itinerary = this.itinerary;
    let late = this.certainLateness;
    for (let index = 0; index < this.hingeCount; index++)
      late += max(0, this.shifts[this.hinges[index].stop] - this.hinges[index].at);
    let excess: f64 = 0;
    for (let index = 0; index < itinerary.rideCount; index++) {
      const tie = this.ties[index];
      excess += max(0, max(0, this.shifts[tie.to] - firsts[tie.from]) - tie.kink);
    }
    const paidWait = max(0, this.shifts[itinerary.last] - firsts[0] - unpaidToCome);
    return (
      itinerary.timeCost(this.paidWork + paidWait) + late * itinerary.perLateTick + excess * itinerary.perExcessTick
    );
  }
}
