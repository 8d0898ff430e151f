// Branch and bound over the legs of the breaks and the choice of windows, for routes whose pairs tie stops together.
import { Ints } from '../../common/arrays';
import { NONE, Ticks } from '../model/units';
import {
  buildChain,
  ceilings,
  chainCost,
  offsets,
  pauseStops,
  shifts,
  ties,
  WindowChoice,
  windowChoices,
} from './chain';
import { day, FIRST_VISIT, pauses, perStop, START_DEPOT, stops, tolerance } from './day';
import { descend } from './descent';
import { canWaitFor, leavesTooMuchDriving, markAfter, mayFinishBefore } from './pauses';
import { timing } from './timing';

/** The search ends after building chains of this many stops in all: to better a timing, and to find a first one. */
const EFFORT_TO_IMPROVE = 8_000;
const EFFORT_TO_FIND = 2_000_000;

let effortLeft = 0;
/** No timing costs less, and none of that cost starts sooner. */
let floorCost: f64 = 0;
let floorStart: Ticks = 0;
/** Per stop, the earliest departure and the latest service before any break is placed. */
let earliestLeaving = changetype<Ints>(0);
let latestService = changetype<Ints>(0);
let isFound = false;

export function prepareBranching(): void {
  earliestLeaving = perStop<i32>();
  latestService = perStop<i32>();
}

function isOver(): bool {
  return effortLeft < 0 || (isFound && timing.cost <= floorCost + tolerance(floorCost) && timing.start <= floorStart);
}

/** Builds the chain, and says whether it may hold a better timing. */
function isPromising(placed: i32, isFinal: bool): bool {
  effortLeft -= day.last;
  if (!buildChain(placed, isFinal)) return false;
  const unpaidToCome = isFinal ? 0 : pauses[day.pauseCount].unpaidBefore - pauses[placed].unpaidBefore;
  return timing.losesTo(chainCost(ceilings, unpaidToCome), shifts[0], placed);
}

/** A stop that the chain serves in neither window, or without paying for being late. */
function stopBetweenWindows(): i32 {
  for (let index = 0; index <= day.last && day.hasSecondWindows; index++) {
    const stop = stops[index];
    if (!stop.twoWindows || windowChoices[index] !== WindowChoice.Either) continue;
    const begin = shifts[index] + offsets[index];
    if (begin > stop.close && (begin < stop.open2 || begin > stop.deadline2)) return index;
  }
  return NONE;
}

function adoptChain(cost: f64, taken: i32): void {
  const last = day.last;
  timing.cost = cost;
  timing.start = shifts[0];
  timing.taken = taken;
  timing.totalTime = shifts[last] + offsets[last] + stops[last].service - shifts[0];
  for (let pause = 0; pause < taken; pause++) timing.placePause(pause, pauseStops[pause], NONE);
  for (let index = START_DEPOT; index <= last; index++) {
    const stop = stops[index];
    const begin = shifts[index] + offsets[index];
    const isPutOff = stop.beginsRide && shifts[index] > shifts[index - 1];
    timing.notBefore[index] = isPutOff ? begin : stop.twoWindows && begin >= stop.open2 ? stop.open2 : 0;
  }
  if (!isFound) effortLeft = EFFORT_TO_IMPROVE;
  isFound = true;
}

/** `flatRate` prices all paid time alike, unless it is negative. */
function chooseWindows(taken: i32, flatRate: f64): void {
  if (!isPromising(taken, true)) return;
  if (flatRate >= 0) {
    ties[day.rideCount].rateBefore = flatRate;
    ties[day.rideCount].rateAfter = flatRate;
  }
  descend();
  const cost = chainCost(shifts, 0);
  const isBetter = timing.losesTo(cost, shifts[0], taken);
  const stop = stopBetweenWindows();
  if (stop === NONE) {
    if (isBetter) adoptChain(cost, taken);
  } else if (isBetter || flatRate >= 0) {
    for (let choice = WindowChoice.First; choice <= WindowChoice.Second && !isOver(); choice++) {
      windowChoices[stop] = choice;
      chooseWindows(taken, flatRate);
    }
    windowChoices[stop] = WindowChoice.Either;
  }
}

/** Overtime that is cheaper than regular time makes the cost the lesser of two straight lines. */
function timePlacedPauses(taken: i32): void {
  const isConvex = day.perOvertimeTick >= day.perTick;
  chooseWindows(taken, isConvex ? -1 : day.perTick);
  if (!isConvex) chooseWindows(taken, day.perOvertimeTick);
}

function placePauses(placed: i32, firstStop: i32, mark: Ticks): void {
  const pause = pauses[placed];
  if (mayFinishBefore(pause, mark)) timePlacedPauses(placed);
  if (placed === day.pauseCount) return;
  for (let stop = firstStop; stop <= day.last && !isOver(); stop++) {
    if (!canWaitFor(pause, stop, mark) || earliestLeaving[stop - 1] > pause.deadline) return;
    if (pause.open + pause.duration > latestService[stop] || pause.duration > stops[stop].rideSlack) continue;
    const nextMark = markAfter(pause, stop, mark);
    if (leavesTooMuchDriving(pause, nextMark)) continue;
    pauseStops[placed] = stop;
    if (placed + 1 === day.pauseCount || isPromising(placed + 1, false)) placePauses(placed + 1, stop, nextMark);
  }
}

/**
 * `timing` must hold the best timing that ignores waits aboard, with `leastCost` a lower bound; its breaks are tried
 * first. False if no timing costs less than `cutoff`.
 */
export function branchAndBound(leastCost: f64, cutoff: f64): bool {
  // Where the effort may run out, the answer must not depend on the cut-off.
  const mayRunOut = day.hasSecondWindows || day.pauseCount > 1 || (day.pauseCount > 0 && day.last > 40);
  floorCost = leastCost;
  floorStart = timing.start;
  effortLeft = EFFORT_TO_FIND;
  isFound = false;
  timing.cost = mayRunOut ? Infinity : cutoff;
  for (let index = 0; index <= day.last && day.hasSecondWindows; index++) windowChoices[index] = WindowChoice.Either;
  for (let pause = 0; pause < timing.taken; pause++) pauseStops[pause] = timing.pauseStops[pause];
  timePlacedPauses(timing.taken);
  if (day.pauseCount > 0 && !isOver() && isPromising(0, false)) {
    for (let index = 0; index <= day.last; index++) {
      earliestLeaving[index] = shifts[index] + offsets[index] + stops[index].service;
      latestService[index] = ceilings[index] + offsets[index];
    }
    placePauses(0, FIRST_VISIT, 0);
  }
  return isFound && timing.cost < cutoff;
}
