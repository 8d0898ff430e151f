// The cheapest shifts of a chain, and the earliest of equals. Its cost is L-convex (Murota, "Discrete Convex
// Analysis"), so it is enough to start from the earliest shifts and to keep putting off the stops that gain most.
import { Doubles, Ints } from '../../common/arrays';
import { NEVER, NONE, Ticks } from '../model/units';
import { Chain } from './chain';
import { Itinerary } from './itinerary';

/** Moves a chain's shifts in place. */
@unmanaged
export class Descent {
  /** Per stop, what a tick of delay would save; negative if it would cost. It moves along with the flow below. */
  private readonly gains: Doubles;
  /** The gain handed from a stop to the next, which must move if it does. */
  private readonly handedOn: Doubles;
  /** The ties along which the later stop drags the earlier, with the gain that each can carry and does. */
  private readonly taut: Ints;
  private readonly tautRoom: Doubles;
  private readonly tautFlow: Doubles;
  private tautCount: i32 = 0;
  /** Per stop that is to move, the stop it was reached from (itself for a source); NONE for the others. */
  private readonly reachedFrom: Ints;
  /** The taut tie it was reached by, or NONE along the route. */
  private readonly reachedBy: Ints;
  private readonly queue: Ints;
  private queued: i32 = 0;
  private negligible: f64 = 0;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly chain: Chain,
  ) {
    this.gains = itinerary.perStop<f64>();
    this.handedOn = itinerary.perStop<f64>();
    this.taut = itinerary.perStop<i32>();
    this.tautRoom = itinerary.perStop<f64>();
    this.tautFlow = itinerary.perStop<f64>();
    this.reachedFrom = itinerary.perStop<i32>();
    this.reachedBy = itinerary.perStop<i32>();
    this.queue = itinerary.perStop<i32>();
  }

  private measureGains(): void {
    const itinerary = this.itinerary;
    const chain = this.chain;
    for (let index = 0, last = itinerary.last; index <= last; index++) {
      this.gains[index] = chain.shifts[index] < chain.ceilings[index] ? 0 : -Infinity;
    }
    for (let index = 0; index < chain.hingeCount; index++) {
      const hinge = chain.hinges[index];
      if (chain.shifts[hinge.stop] >= hinge.at) this.gains[hinge.stop] -= itinerary.perLateTick;
    }
    this.tautCount = 0;
    for (let index = 0; index <= itinerary.rideCount; index++) {
      const tie = chain.ties[index];
      const wait = chain.shifts[tie.to] - chain.shifts[tie.from];
      const saved = wait > tie.kink || (wait === 0 && tie.kink === 0) ? tie.rateAfter : tie.rateBefore;
      this.gains[tie.from] += saved;
      this.gains[tie.to] -= saved;
      const room = wait === tie.maxWait ? Infinity : wait === tie.kink ? tie.rateAfter - saved : 0;
      if (room <= 0) continue;
      this.taut[this.tautCount] = index;
      this.tautRoom[this.tautCount] = room;
      this.tautFlow[this.tautCount++] = 0;
    }
  }

  /** Hands every gain forward as far as the stops follow each other without waiting. */
  private handGainsOn(): void {
    let carried: f64 = 0;
    for (let index = 0, last = this.itinerary.last; index <= last; index++) {
      const gain = this.gains[index] + carried;
      const handsOn = gain > 0 && index < last && this.chain.shifts[index] === this.chain.shifts[index + 1];
      carried = handsOn ? gain : 0;
      this.gains[index] = handsOn ? 0 : gain;
      this.handedOn[index] = carried;
    }
  }

  private reach(stop: i32, from: i32, by: i32): void {
    if (this.reachedFrom[stop] !== NONE) return;
    this.reachedFrom[stop] = from;
    this.reachedBy[stop] = by;
    this.queue[this.queued++] = stop;
  }

  /** Marks the stops that unspent gains can reach. Returns one that has a cost left to cover, or NONE. */
  private findUncoveredCost(): i32 {
    const chain = this.chain;
    const last = this.itinerary.last;
    this.queued = 0;
    for (let index = 0; index <= last; index++) {
      this.reachedFrom[index] = NONE;
      if (this.gains[index] > this.negligible) this.reach(index, index, NONE);
    }
    for (let next = 0; next < this.queued; next++) {
      const stop = this.queue[next];
      if (this.gains[stop] < -this.negligible) return stop;
      if (stop < last && chain.shifts[stop] === chain.shifts[stop + 1]) inline.always(this.reach(stop + 1, stop, NONE));
      if (stop > 0 && this.handedOn[stop - 1] > this.negligible) inline.always(this.reach(stop - 1, stop, NONE));
      for (let index = 0; index < this.tautCount; index++) {
        const tie = chain.ties[this.taut[index]];
        if (tie.to === stop && this.tautRoom[index] - this.tautFlow[index] > this.negligible)
          this.reach(tie.from, stop, index);
        if (tie.from === stop && this.tautFlow[index] > this.negligible) this.reach(tie.to, stop, index);
      }
    }
    return NONE;
  }

  /** One augmenting path of a maximum flow from gains to costs. */
  private cover(cost: i32): void {
    let amount = -this.gains[cost];
    let source = cost;
    for (; this.reachedFrom[source] !== source; source = this.reachedFrom[source]) {
      const by = this.reachedBy[source];
      const isBackward = source < this.reachedFrom[source];
      if (by !== NONE) amount = min(amount, isBackward ? this.tautRoom[by] - this.tautFlow[by] : this.tautFlow[by]);
      else if (isBackward) amount = min(amount, this.handedOn[source]);
    }
    amount = min(amount, this.gains[source]);
    this.gains[source] -= amount;
    this.gains[cost] += amount;
    for (let stop = cost; stop !== source; stop = this.reachedFrom[stop]) {
      const backward = stop < this.reachedFrom[stop] ? amount : -amount;
      if (this.reachedBy[stop] !== NONE) this.tautFlow[this.reachedBy[stop]] += backward;
      else this.handedOn[min(stop, this.reachedFrom[stop])] -= backward;
    }
  }

  /** How far the marked stops can move before some price changes. */
  private longestStep(): Ticks {
    const chain = this.chain;
    let step = NEVER;
    for (let next = 0; next < this.queued; next++) {
      const stop = this.queue[next];
      step = min(step, chain.ceilings[stop] - chain.shifts[stop]);
      if (stop < this.itinerary.last && this.reachedFrom[stop + 1] === NONE)
        step = min(step, chain.shifts[stop + 1] - chain.shifts[stop]);
    }
    for (let index = 0; index < chain.hingeCount; index++) {
      const hinge = chain.hinges[index];
      const ahead = hinge.at - chain.shifts[hinge.stop];
      if (ahead > 0 && this.reachedFrom[hinge.stop] !== NONE) step = min(step, ahead);
    }
    for (let index = 0; index <= this.itinerary.rideCount; index++) {
      const tie = chain.ties[index];
      const lengthens = this.reachedFrom[tie.to] !== NONE;
      if (lengthens === (this.reachedFrom[tie.from] !== NONE)) continue;
      const wait = chain.shifts[tie.to] - chain.shifts[tie.from];
      const toKink = lengthens ? tie.kink - wait : wait - tie.kink;
      if (toKink > 0) step = min(step, toKink);
      if (lengthens) step = min(step, tie.maxWait - wait);
    }
    return step;
  }

  /** The shifts must be the chain's earliest, and no tie's rate may fall at its kink. */
  run(): void {
    const itinerary = this.itinerary;
    const chain = this.chain;
    this.negligible =
      1e-11 *
      max(max(itinerary.perTick, itinerary.perOvertimeTick), max(itinerary.perLateTick, itinerary.perExcessTick));
    while (chain.shifts[0] < chain.shifts[itinerary.last]) {
      this.measureGains();
      this.handGainsOn();
      for (let cost = this.findUncoveredCost(); cost !== NONE; cost = this.findUncoveredCost()) this.cover(cost);
      if (this.queued === 0) return;
      const step = this.longestStep();
      for (let next = 0; next < this.queued; next++) chain.shifts[this.queue[next]] += step;
    }
  }
}
