// A route whose breaks have their legs, as bounds on its stops' shifts and ties between them.
import { Flat, Ints } from '../../common/arrays';
import { placeCount } from '../model/problem';
import { NEVER, Ticks } from '../model/units';
import { day, departureOffset, maxBreaks, maxStops, pauses, perStop, Records, rides, stops, timeCost } from './day';

export const enum WindowChoice {
  /** Anywhere in the two windows, with lateness counted only past the second. */
  Either,
  First,
  Second,
}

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

/** The choices that the chain is built from. */
export let pauseStops = changetype<Ints>(0);
export let windowChoices = changetype<Ints>(0);

/** Per stop. Service begins at its shift plus its offset. */
export let shifts = changetype<Ints>(0);
export let offsets = changetype<Ints>(0);
/** The highest shift that its own and all later deadlines allow. */
export let ceilings = changetype<Ints>(0);
/** One per ride, and then the route's own. */
export let ties = changetype<Records<Tie>>(0);
export let hinges = changetype<Records<Hinge>>(0);
export let hingeCount = 0;
/** Of the breaks that are late whatever the shifts. */
let certainLateness: f64 = 0;
/** The paid time without waits. */
let paidWork: Ticks = 0;

export function prepareChain(): void {
  pauseStops = Flat.of<i32>(maxBreaks);
  windowChoices = perStop<i32>();
  shifts = perStop<i32>();
  offsets = perStop<i32>();
  ceilings = perStop<i32>();
  ties = Records.of<Tie>(placeCount + 1);
  hinges = Records.of<Hinge>(maxStops + maxBreaks);
}

function limitStop(stop: i32, close: Ticks, deadline: Ticks): void {
  ceilings[stop] = min(ceilings[stop], deadline);
  if (close >= deadline) return;
  hinges[hingeCount].stop = stop;
  hinges[hingeCount++].at = close;
}

function boundByWindows(index: i32, offset: Ticks): void {
  const stop = stops[index];
  const choice = stop.twoWindows ? windowChoices[index] : WindowChoice.First;
  const close = choice === WindowChoice.First ? stop.close : stop.close2;
  let deadline = choice === WindowChoice.First ? stop.deadline : stop.deadline2;
  if (choice === WindowChoice.Either) deadline = max(deadline, stop.deadline);
  offsets[index] = offset;
  shifts[index] = (choice === WindowChoice.Second ? stop.open2 : stop.open) - offset;
  ceilings[index] = NEVER;
  inline.always(limitStop(index, close - offset, deadline - offset));
}

/** A break begins as soon as it may, so it only caps the stop before it and holds up the one after. */
function boundByPauses(placed: i32): bool {
  let breakShift = -NEVER;
  certainLateness = 0;
  for (let index = 0; index < placed; index++) {
    const pause = pauses[index];
    const stop = pauseStops[index];
    const offset = departureOffset(stop - 1) + pause.before;
    const sharesLeg = index > 0 && pauseStops[index - 1] === stop;
    breakShift = sharesLeg ? max(breakShift, pause.open - offset) : pause.open - offset;
    if (breakShift > pause.deadline - offset) return false;
    certainLateness += max(0, breakShift + offset - pause.close);
    limitStop(stop - 1, max(breakShift, pause.close - offset), pause.deadline - offset);
    shifts[stop] = max(shifts[stop], breakShift - stops[stop].leg);
  }
  return true;
}

function tieRides(): bool {
  for (let index = 0; index < day.rideCount; index++) {
    const ride = rides[index];
    const tie = ties[index];
    const transit = offsets[ride.second] - offsets[ride.first] - stops[ride.first].service;
    tie.from = ride.first;
    tie.to = ride.second;
    tie.maxWait = ride.maxTransit - transit;
    tie.kink = ride.direct - transit;
    tie.rateBefore = 0;
    tie.rateAfter = day.perExcessTick;
    if (tie.maxWait < 0) return false;
  }
  return true;
}

/** Raises the shifts to the least that keep every rule. There is a least, because a gap can only be left upward. */
function settle(): bool {
  const last = day.last;
  for (let from = 0; from <= last; ) {
    let shift = shifts[from];
    for (let index = from; index <= last; index++) {
      shift = max(shift, shifts[index]);
      const stop = stops[index];
      if (stop.twoWindows && shift + offsets[index] > stop.deadline) shift = max(shift, stop.open2 - offsets[index]);
      if (shift > ceilings[index]) return false;
      shifts[index] = shift;
    }
    from = last + 1;
    for (let index = day.rideCount; index >= 0; index--) {
      const tie = ties[index];
      if (shifts[tie.to] - tie.maxWait <= shifts[tie.from]) continue;
      shifts[tie.from] = shifts[tie.to] - tie.maxWait;
      from = min(from, tie.from);
    }
  }
  return true;
}

/**
 * Builds the chain with the first `placed` pauses and sets the earliest shifts; false if there are none. Unless
 * `isFinal`, the other pauses are still to come, and the chain is looser than any that has them.
 */
export function buildChain(placed: i32, isFinal: bool): bool {
  const last = day.last;
  const next = pauses[placed];
  hingeCount = 0;
  for (let index = 0, taken = 0; index <= last; index++) {
    while (taken < placed && pauseStops[taken] === index) taken++;
    boundByWindows(index, stops[index].offset + pauses[taken].before);
  }
  if (!boundByPauses(placed) || !tieRides()) return false;
  const work = day.work + next.before;
  paidWork = work - next.unpaidBefore;
  ceilings[last] = min(ceilings[last], (isFinal ? next.finishBy : day.endBy) - work);
  for (let index = last - 1; index >= 0; index--) ceilings[index] = min(ceilings[index], ceilings[index + 1]);
  const route = ties[day.rideCount];
  route.from = 0;
  route.to = last;
  route.maxWait = day.maxTotalTime - work;
  route.kink = day.overtimeStart - paidWork;
  route.rateBefore = day.perTick;
  route.rateAfter = day.perOvertimeTick;
  return route.maxWait >= 0 && settle();
}

/** The cost if every tie's first stop were at `firsts`, and so much waiting were spent on unpaid breaks. */
export function chainCost(firsts: Ints, unpaidToCome: Ticks): f64 {
  let late = certainLateness;
  for (let index = 0; index < hingeCount; index++) late += max(0, shifts[hinges[index].stop] - hinges[index].at);
  let excess: f64 = 0;
  for (let index = 0; index < day.rideCount; index++) {
    const tie = ties[index];
    excess += max(0, max(0, shifts[tie.to] - firsts[tie.from]) - tie.kink);
  }
  const paidWait = max(0, shifts[day.last] - firsts[0] - unpaidToCome);
  return timeCost(paidWork + paidWait) + late * day.perLateTick + excess * day.perExcessTick;
}
