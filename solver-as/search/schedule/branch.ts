// Branch and bound over the legs of the breaks and the choice of windows, for routes whose pairs tie stops together.
import { Ints } from '../../common/arrays';
import { NONE, Ticks } from '../model/units';
import { Chain } from './chain';
import { Descent } from './descent';
import { FIRST_VISIT, Itinerary, START_DEPOT } from './itinerary';
import { canWaitFor, leavesTooMuchDriving, markAfter, mayFinishBefore } from './pauses';
import { Timing, tolerance } from './timing';

/** The search ends after building chains of this many stops in all: to better a timing, and to find a first one. */
const EFFORT_TO_IMPROVE = 8_000;
const EFFORT_TO_FIND = 2_000_000;

/** Writes its answer to `timing`. */
@unmanaged
export class BranchAndBound {
  private readonly chain: Chain;
  private readonly descent: Descent;
  private effortLeft: i32 = 0;
  /** No timing costs less, and none of that cost starts sooner. */
  private floorCost: f64 = 0;
  private floorStart: Ticks = 0;
  /** Per stop, the earliest departure and the latest service before any break is placed. */
  private readonly earliestLeaving: Ints;
  private readonly latestService: Ints;
  private isFound: bool = false;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly timing: Timing,
  ) {
    this.earliestLeaving = itinerary.perStop<i32>();
    this.latestService = itinerary.perStop<i32>();
    const chain = new Chain(itinerary);
    this.chain = chain;
    this.descent = new Descent(itinerary, chain);
  }

  private isOver(): bool {
    return (
      this.effortLeft < 0 ||
      (this.isFound &&
        this.timing.cost <= this.floorCost + tolerance(this.floorCost) &&
        this.timing.start <= this.floorStart)
    );
  }

  /** Builds the chain, and says whether it may hold a better timing. */
  private isPromising(placed: i32, isFinal: bool): bool {
    const itinerary = this.itinerary;
    const chain = this.chain;
    this.effortLeft -= itinerary.last;
    if (!chain.build(placed, isFinal)) return false;
    const unpaidToCome = isFinal
      ? 0
      : itinerary.pauses[itinerary.pauseCount].unpaidBefore - itinerary.pauses[placed].unpaidBefore;
    return this.timing.losesTo(chain.cost(chain.ceilings, unpaidToCome), chain.shifts[0], placed);
  }

  /** A stop that the chain serves in no window, or without paying for being late. */
  private stopBetweenWindows(): i32 {
    const itinerary = this.itinerary;
    const chain = this.chain;
    const stops = itinerary.stops;
    for (let index = 0; index <= itinerary.last && itinerary.hasLaterWindows; index++) {
      const stop = stops[index];
      if (!stop.hasLaterWindows || chain.firstWindows[index] === chain.lastWindows[index]) continue;
      const begin = chain.shifts[index] + chain.offsets[index];
      const opened = min(stop.windows.lastOpened(begin), chain.lastWindows[index]);
      const window = stop.windows.at(opened);
      if (begin > (opened === chain.lastWindows[index] ? window.deadline : window.close)) return index;
    }
    return NONE;
  }

  private adoptChain(cost: f64, taken: i32): void {
    const timing = this.timing;
    const chain = this.chain;
    const stops = this.itinerary.stops;
    const last = this.itinerary.last;
    timing.cost = cost;
    timing.start = chain.shifts[0];
    timing.taken = taken;
    timing.totalTime = chain.shifts[last] + chain.offsets[last] + stops[last].service - chain.shifts[0];
    for (let pause = 0; pause < taken; pause++) timing.placePause(pause, chain.pauseStops[pause], NONE);
    for (let index = START_DEPOT; index <= last; index++) {
      const stop = stops[index];
      const begin = chain.shifts[index] + chain.offsets[index];
      const isPutOff = stop.beginsRide && chain.shifts[index] > chain.shifts[index - 1];
      const opened = stop.hasLaterWindows ? stop.windows.lastOpened(begin) : 0;
      timing.notBefore[index] = isPutOff ? begin : opened > 0 ? stop.windows.at(opened).open : 0;
    }
    if (!this.isFound) this.effortLeft = EFFORT_TO_IMPROVE;
    this.isFound = true;
  }

  /** `flatRate` prices all paid time alike, unless it is negative. */
  private chooseWindows(taken: i32, flatRate: f64): void {
    const chain = this.chain;
    if (!this.isPromising(taken, true)) return;
    if (flatRate >= 0) {
      chain.ties[this.itinerary.rideCount].rateBefore = flatRate;
      chain.ties[this.itinerary.rideCount].rateAfter = flatRate;
    }
    this.descent.run();
    const cost = chain.cost(chain.shifts, 0);
    const isBetter = this.timing.losesTo(cost, chain.shifts[0], taken);
    const stop = this.stopBetweenWindows();
    if (stop === NONE) {
      if (isBetter) this.adoptChain(cost, taken);
    } else if (isBetter || flatRate >= 0) this.partWindows(stop, taken, flatRate);
  }

  /** Tries the stop's windows before the gap that it has fallen into, and then those after. */
  private partWindows(stop: i32, taken: i32, flatRate: f64): void {
    const chain = this.chain;
    const first = chain.firstWindows[stop];
    const last = chain.lastWindows[stop];
    const opened = this.itinerary.stops[stop].windows.lastOpened(chain.shifts[stop] + chain.offsets[stop]);
    const before = max(first, min(opened, last - 1));
    chain.lastWindows[stop] = before;
    if (!this.isOver()) this.chooseWindows(taken, flatRate);
    chain.lastWindows[stop] = last;
    chain.firstWindows[stop] = before + 1;
    if (!this.isOver()) this.chooseWindows(taken, flatRate);
    chain.firstWindows[stop] = first;
  }

  /** Overtime that is cheaper than regular time makes the cost the lesser of two straight lines. */
  private timePlacedPauses(taken: i32): void {
    const itinerary = this.itinerary;
    const isConvex = itinerary.perOvertimeTick >= itinerary.perTick;
    this.chooseWindows(taken, isConvex ? -1 : itinerary.perTick);
    if (!isConvex) this.chooseWindows(taken, itinerary.perOvertimeTick);
  }

  private placePauses(placed: i32, firstStop: i32, mark: Ticks): void {
    const itinerary = this.itinerary;
    const pause = itinerary.pauses[placed];
    if (mayFinishBefore(itinerary, pause, mark)) this.timePlacedPauses(placed);
    if (placed === itinerary.pauseCount) return;
    for (let stop = firstStop; stop <= itinerary.last && !this.isOver(); stop++) {
      if (!canWaitFor(itinerary, pause, stop, mark) || this.earliestLeaving[stop - 1] > pause.deadline) return;
      if (pause.open + pause.duration > this.latestService[stop] || pause.duration > itinerary.stops[stop].rideSlack)
        continue;
      const nextMark = markAfter(itinerary, pause, stop, mark);
      if (leavesTooMuchDriving(itinerary, pause, nextMark)) continue;
      this.chain.pauseStops[placed] = stop;
      if (placed + 1 === itinerary.pauseCount || this.isPromising(placed + 1, false))
        this.placePauses(placed + 1, stop, nextMark);
    }
  }

  /**
   * `timing` must hold the best timing that ignores waits aboard, with `leastCost` a lower bound; its breaks are tried
   * first. False if no timing costs less than `cutoff`.
   */
  run(leastCost: f64, cutoff: f64): bool {
    const itinerary = this.itinerary;
    const timing = this.timing;
    const chain = this.chain;
    // Where the effort may run out, the answer must not depend on the cut-off.
    const mayRunOut =
      itinerary.hasLaterWindows || itinerary.pauseCount > 1 || (itinerary.pauseCount > 0 && itinerary.last > 40);
    this.floorCost = leastCost;
    this.floorStart = timing.start;
    this.effortLeft = EFFORT_TO_FIND;
    this.isFound = false;
    timing.cost = mayRunOut ? Infinity : cutoff;
    for (let index = 0; index <= itinerary.last && itinerary.hasLaterWindows; index++) {
      const stop = itinerary.stops[index];
      chain.firstWindows[index] = 0;
      chain.lastWindows[index] = stop.hasLaterWindows ? stop.windows.count - 1 : 0;
    }
    for (let pause = 0; pause < timing.taken; pause++) chain.pauseStops[pause] = timing.pauseStops[pause];
    this.timePlacedPauses(timing.taken);
    if (itinerary.pauseCount > 0 && !this.isOver() && this.isPromising(0, false)) {
      for (let index = 0; index <= itinerary.last; index++) {
        this.earliestLeaving[index] = chain.shifts[index] + chain.offsets[index] + itinerary.stops[index].service;
        this.latestService[index] = chain.ceilings[index] + chain.offsets[index];
      }
      this.placePauses(0, FIRST_VISIT, 0);
    }
    return this.isFound && timing.cost < cutoff;
  }
}
