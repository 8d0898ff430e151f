// The cheapest shifts of a chain, and the earliest of equals. Its cost is L-convex (Murota, "Discrete Convex
// Analysis"), so it is enough to start from the earliest shifts and to keep putting off the stops that gain most.
import { Doubles, Ints } from '../../common/arrays';
import { NEVER, NONE, Ticks } from '../model/units';
import { ceilings, hingeCount, hinges, shifts, ties } from './chain';
import { day, perStop } from './day';

/** Per stop, what a tick of delay would save; negative if it would cost. It moves along with the flow below. */
let gains = changetype<Doubles>(0);
/** The gain handed from a stop to the next, which must move if it does. */
let handedOn = changetype<Doubles>(0);
/** The ties along which the later stop drags the earlier, with the gain that each can carry and does. */
let taut = changetype<Ints>(0);
let tautRoom = changetype<Doubles>(0);
let tautFlow = changetype<Doubles>(0);
let tautCount = 0;
/** Per stop that is to move, the stop it was reached from (itself for a source); NONE for the others. */
let reachedFrom = changetype<Ints>(0);
/** The taut tie it was reached by, or NONE along the route. */
let reachedBy = changetype<Ints>(0);
let queue = changetype<Ints>(0);
let queued = 0;
let negligible: f64 = 0;

export function prepareDescent(): void {
  gains = perStop<f64>();
  handedOn = perStop<f64>();
  taut = perStop<i32>();
  tautRoom = perStop<f64>();
  tautFlow = perStop<f64>();
  reachedFrom = perStop<i32>();
  reachedBy = perStop<i32>();
  queue = perStop<i32>();
}

function measureGains(): void {
  for (let index = 0, last = day.last; index <= last; index++) {
    gains[index] = shifts[index] < ceilings[index] ? 0 : -Infinity;
  }
  for (let index = 0; index < hingeCount; index++) {
    const hinge = hinges[index];
    if (shifts[hinge.stop] >= hinge.at) gains[hinge.stop] -= day.perLateTick;
  }
  tautCount = 0;
  for (let index = 0; index <= day.rideCount; index++) {
    const tie = ties[index];
    const wait = shifts[tie.to] - shifts[tie.from];
    const saved = wait > tie.kink || (wait === 0 && tie.kink === 0) ? tie.rateAfter : tie.rateBefore;
    gains[tie.from] += saved;
    gains[tie.to] -= saved;
    const room = wait === tie.maxWait ? Infinity : wait === tie.kink ? tie.rateAfter - saved : 0;
    if (room <= 0) continue;
    taut[tautCount] = index;
    tautRoom[tautCount] = room;
    tautFlow[tautCount++] = 0;
  }
}

/** Hands every gain forward as far as the stops follow each other without waiting. */
function handGainsOn(): void {
  let carried: f64 = 0;
  for (let index = 0, last = day.last; index <= last; index++) {
    const gain = gains[index] + carried;
    const handsOn = gain > 0 && index < last && shifts[index] === shifts[index + 1];
    carried = handsOn ? gain : 0;
    gains[index] = handsOn ? 0 : gain;
    handedOn[index] = carried;
  }
}

function reach(stop: i32, from: i32, by: i32): void {
  if (reachedFrom[stop] !== NONE) return;
  reachedFrom[stop] = from;
  reachedBy[stop] = by;
  queue[queued++] = stop;
}

/** Marks the stops that unspent gains can reach. Returns one that has a cost left to cover, or NONE. */
function findUncoveredCost(): i32 {
  const last = day.last;
  queued = 0;
  for (let index = 0; index <= last; index++) {
    reachedFrom[index] = NONE;
    if (gains[index] > negligible) reach(index, index, NONE);
  }
  for (let next = 0; next < queued; next++) {
    const stop = queue[next];
    if (gains[stop] < -negligible) return stop;
    if (stop < last && shifts[stop] === shifts[stop + 1]) inline.always(reach(stop + 1, stop, NONE));
    if (stop > 0 && handedOn[stop - 1] > negligible) inline.always(reach(stop - 1, stop, NONE));
    for (let index = 0; index < tautCount; index++) {
      const tie = ties[taut[index]];
      if (tie.to === stop && tautRoom[index] - tautFlow[index] > negligible) reach(tie.from, stop, index);
      if (tie.from === stop && tautFlow[index] > negligible) reach(tie.to, stop, index);
    }
  }
  return NONE;
}

/** One augmenting path of a maximum flow from gains to costs. */
function cover(cost: i32): void {
  let amount = -gains[cost];
  let source = cost;
  for (; reachedFrom[source] !== source; source = reachedFrom[source]) {
    const by = reachedBy[source];
    const isBackward = source < reachedFrom[source];
    if (by !== NONE) amount = min(amount, isBackward ? tautRoom[by] - tautFlow[by] : tautFlow[by]);
    else if (isBackward) amount = min(amount, handedOn[source]);
  }
  amount = min(amount, gains[source]);
  gains[source] -= amount;
  gains[cost] += amount;
  for (let stop = cost; stop !== source; stop = reachedFrom[stop]) {
    const backward = stop < reachedFrom[stop] ? amount : -amount;
    if (reachedBy[stop] !== NONE) tautFlow[reachedBy[stop]] += backward;
    else handedOn[min(stop, reachedFrom[stop])] -= backward;
  }
}

/** How far the marked stops can move before some price changes. */
function longestStep(): Ticks {
  let step = NEVER;
  for (let next = 0; next < queued; next++) {
    const stop = queue[next];
    step = min(step, ceilings[stop] - shifts[stop]);
    if (stop < day.last && reachedFrom[stop + 1] === NONE) step = min(step, shifts[stop + 1] - shifts[stop]);
  }
  for (let index = 0; index < hingeCount; index++) {
    const hinge = hinges[index];
    const ahead = hinge.at - shifts[hinge.stop];
    if (ahead > 0 && reachedFrom[hinge.stop] !== NONE) step = min(step, ahead);
  }
  for (let index = 0; index <= day.rideCount; index++) {
    const tie = ties[index];
    const lengthens = reachedFrom[tie.to] !== NONE;
    if (lengthens === (reachedFrom[tie.from] !== NONE)) continue;
    const wait = shifts[tie.to] - shifts[tie.from];
    const toKink = lengthens ? tie.kink - wait : wait - tie.kink;
    if (toKink > 0) step = min(step, toKink);
    if (lengthens) step = min(step, tie.maxWait - wait);
  }
  return step;
}

/** The shifts must be the chain's earliest, and no tie's rate may fall at its kink. */
export function descend(): void {
  negligible = 1e-11 * max(max(day.perTick, day.perOvertimeTick), max(day.perLateTick, day.perExcessTick));
  while (shifts[0] < shifts[day.last]) {
    measureGains();
    handGainsOn();
    for (let cost = findUncoveredCost(); cost !== NONE; cost = findUncoveredCost()) cover(cost);
    if (queued === 0) return;
    const step = longestStep();
    for (let next = 0; next < queued; next++) shifts[queue[next]] += step;
  }
}
