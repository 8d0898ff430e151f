import { Flat } from '../../common/arrays';
import { jobAt } from '../constants/job';
import { NONE } from '../model/units';
import { traceLoads } from '../route/loads';
import { Route } from '../route/route';
import { RouteTimer } from '../route/timer';
import { Placement } from './placement';

const SHORTLIST = 16;
const SHORTLIST_WHEN_SKETCHING = 4;
/** Once a place is found, so many more are timed at most. */
const FURTHER_TRIES = 2;
/** Prices that differ by less than this share count as equal. */
const SAME_PRICE = 1e-6;

/** The best placement offered for the order in hand, and the placements that are still to be timed. */
@unmanaged
export class Shortlist {
  /** No estimate at or above this is worth offering. */
  ceiling: f64 = 0;
  /** Estimates are not trusted, and every placement that passes the filters is timed. */
  thorough: bool = false;
  private hasChosen: bool = false;
  private readonly chosen: Placement = new Placement();
  /** In order of price. */
  private readonly waiting: Flat<Placement> = Flat.of<Placement>(SHORTLIST);
  private waitingCount: i32 = 0;

  constructor(readonly timer: RouteTimer) {
    for (let index = 0; index < SHORTLIST; index++) this.waiting[index] = new Placement();
  }

  /** The cheapest placement whose price is known and within the budget. */
  get best(): Placement | null {
    return this.hasChosen ? this.chosen : null;
  }

  /** The price of the best, or the budget while there is none. */
  get priceToBeat(): f64 {
    return this.chosen.price;
  }

  open(budget: f64): void {
    this.chosen.price = budget;
    this.ceiling = this.thorough ? Infinity : budget;
    this.hasChosen = false;
    this.chosen.timed = null;
  }

  private choose(price: f64, timed: Route | null): void {
    const dropped = this.chosen.timed;
    if (dropped) dropped.release();
    this.chosen.timed = timed;
    this.chosen.price = price;
    this.hasChosen = true;
    if (!this.thorough && price < this.ceiling) this.ceiling = price;
  }

  offerExact(price: f64, route: Route, node: i32, gap: i32, secondNode: i32, secondGap: i32): void {
    if (price >= this.chosen.price) return;
    this.choose(price, null);
    this.chosen.set(route, node, gap, secondNode, secondGap);
  }

  private time(placement: Placement): void {
    const built = placement.build();
    const base = placement.route.timedCost - placement.penalty;
    const loadsUnknown =
      this.timer.sketching && placement.secondNode !== NONE && jobAt(placement.node).partner === NONE;
    if (this.timer.time(built, placement.route, this.chosen.price + base) && (!loadsUnknown || traceLoads(built)))
      this.choose(built.timedCost - base, built);
    else built.release();
  }

  /** The estimate must be under the ceiling. */
  offerEstimate(price: f64, penalty: f64, route: Route, node: i32, gap: i32, secondNode: i32, secondGap: i32): void {
    const most = this.timer.sketching ? SHORTLIST_WHEN_SKETCHING : SHORTLIST;
    let slot = min(this.waitingCount, most - 1);
    const placement = this.waiting[slot];
    placement.price = price;
    placement.penalty = penalty;
    placement.set(route, node, gap, secondNode, secondGap);
    if (this.thorough) {
      this.time(placement);
      return;
    }
    for (; slot > 0 && this.waiting[slot - 1].price > price; slot--) this.waiting[slot] = this.waiting[slot - 1];
    this.waiting[slot] = placement;
    this.waitingCount = min(this.waitingCount + 1, most);
    if (this.waitingCount === most) this.ceiling = min(this.ceiling, this.waiting[most - 1].price);
  }

  /** Times the waiting placements in the order of their estimates, until none of the rest can be better. */
  settle(): void {
    if (this.waitingCount === 0) return;
    for (let index = 0, tries = 0; index < this.waitingCount && tries < FURTHER_TRIES; index++) {
      // An estimate that proves right must not send all its equals to the scheduler.
      if (
        this.waiting[index].price >= this.chosen.price - abs(this.chosen.price) * SAME_PRICE &&
        this.chosen.price < Infinity
      )
        break;
      tries += i32(this.hasChosen);
      this.time(this.waiting[index]);
    }
    this.waitingCount = 0;
    this.ceiling = this.chosen.price;
  }
}
