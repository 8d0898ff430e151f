// The best place found for the order in hand, and the places that the scheduler has still to time.

import { Flat, reserve } from '../../common/arrays';
import { NONE } from '../model/units';
import { withReplaced, withTwoMore } from '../plan/build';
import { jobAt } from '../plan/job';
import { traceLoads } from '../plan/loads';
import { Route, returnRoute } from '../plan/route';
import { sketching, timeRoute } from '../plan/timing';

/** One node in a gap, or two: a pair, or an order with a renewal. */
@unmanaged
export class Placement {
  /** What the plan's cost grows by: an estimate until it is timed. */
  price: f64;
  /** The part of the price that the scheduler knows nothing of. */
  penalty: f64;
  route: Route;
  node: i32;
  gap: i32;
  secondNode: i32;
  secondGap: i32;

  @inline
  set(route: Route, node: i32, gap: i32, secondNode: i32, secondGap: i32): void {
    this.route = route;
    this.node = node;
    this.gap = gap;
    this.secondNode = secondNode;
    this.secondGap = secondGap;
  }

  build(): Route {
    if (this.secondNode === NONE) return withReplaced(this.route, this.gap + 1, this.gap, this.node);
    return withTwoMore(this.route, this.node, this.gap, this.secondNode, this.secondGap);
  }
}

const SHORTLIST = 16;
const SHORTLIST_WHEN_SKETCHING = 4;
/** Once a place is found, so many more are timed at most. */
const FURTHER_TRIES = 2;

/** Its price is the budget until `found`. */
export const chosen = changetype<Placement>(memory.data(offsetof<Placement>()));
export let found = false;
/** The chosen placement, built and timed, if the scheduler was needed. */
export let timedRoute: Route | null = null;
/** No estimate at or above this is worth offering. */
export let ceiling: f64 = 0;
/** Estimates are not trusted, and every place that passes the filters is timed. */
export let thorough = false;

/** In order of price. */
let waiting = changetype<Flat<Placement>>(0);
let waitingCount = 0;

export function prepareShortlist(): void {
  waiting = Flat.of<Placement>(SHORTLIST);
  for (let index = 0; index < SHORTLIST; index++)
    waiting[index] = changetype<Placement>(reserve(offsetof<Placement>()));
}

export function setThorough(on: bool): void {
  thorough = on;
}

export function openShortlist(budget: f64): void {
  chosen.price = budget;
  ceiling = thorough ? Infinity : budget;
  found = false;
  timedRoute = null;
}

function choose(price: f64, timed: Route | null): void {
  const dropped = timedRoute;
  if (dropped) returnRoute(dropped);
  timedRoute = timed;
  chosen.price = price;
  found = true;
  if (!thorough && price < ceiling) ceiling = price;
}

export function offerExact(price: f64, route: Route, node: i32, gap: i32, secondNode: i32, secondGap: i32): void {
  if (price >= chosen.price) return;
  choose(price, null);
  chosen.set(route, node, gap, secondNode, secondGap);
}

function time(placement: Placement): void {
  const built = placement.build();
  const base = placement.route.timedCost - placement.penalty;
  const loadsUnknown = sketching && placement.secondNode !== NONE && jobAt(placement.node).partner === NONE;
  if (timeRoute(built, chosen.price + base) && (!loadsUnknown || traceLoads(built)))
    choose(built.timedCost - base, built);
  else returnRoute(built);
}

/** The estimate must be under the ceiling. */
export function offerEstimate(
  price: f64,
  penalty: f64,
  route: Route,
  node: i32,
  gap: i32,
  secondNode: i32,
  secondGap: i32,
): void {
  const most = sketching ? SHORTLIST_WHEN_SKETCHING : SHORTLIST;
  let slot = min(waitingCount, most - 1);
  const placement = waiting[slot];
  placement.price = price;
  placement.penalty = penalty;
  placement.set(route, node, gap, secondNode, secondGap);
  if (thorough) {
    time(placement);
    return;
  }
  for (; slot > 0 && waiting[slot - 1].price > price; slot--) waiting[slot] = waiting[slot - 1];
  waiting[slot] = placement;
  waitingCount = min(waitingCount + 1, most);
  if (waitingCount === most) ceiling = min(ceiling, waiting[most - 1].price);
}

/** Times the waiting places in the order of their estimates, until none of the rest can be better. */
export function settleShortlist(): void {
  if (waitingCount === 0) return;
  for (let index = 0, tries = 0; index < waitingCount && tries < FURTHER_TRIES; index++) {
    // An estimate that proves right must not send all its equals to the scheduler.
    if (waiting[index].price >= chosen.price - abs(chosen.price) * 1e-6 && chosen.price < Infinity) break;
    tries += i32(found);
    time(waiting[index]);
  }
  waitingCount = 0;
  ceiling = chosen.price;
}
