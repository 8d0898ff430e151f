// Simulated annealing over trials, and the squeeze that works left-out orders in.
import { noteIfBest } from './best';
import { setBlinking } from './insert/blinks';
import { limitRoutes } from './insert/insert';

import { isPinned, placeCount } from './model/problem';
import { NONE } from './model/units';
import { moveLocally } from './moves/local';
import { absencesOf, noteAbsence, pending } from './moves/pending';
import { clearRoute } from './moves/ruin';
import { swapStar } from './moves/swap-star';
import { isSmall, ruinAndRecreate } from './moves/trial';
import { working } from './plan/idle';
import { IndexSet } from './plan/index-set';
import { jobAt } from './plan/job';
import {
  before,
  beginTrial,
  confirmTrial,
  keepTrial,
  leftOut,
  routes,
  totals,
  undoTrial,
  vehicleOf,
} from './plan/plan';
import { setSketching, sketching } from './plan/timing';

import { hasRichRules, skipUnprofitable } from './plan/traits';
import { below, chance, fraction } from './random';

/** The chance of these after each ruin and recreate. */
const LOCAL_MOVE = 0.6;
const SWAP_STAR = 0.25;
/** A local move takes any step that its temperature allows, where recreating takes the best, so it runs cooler. */
const LOCAL_TEMPERATURE = 0.5;
/** The share of trials that sketch rich routes. The rest find what a sketch would wrongly refuse. */
const SKETCH = 0.98;
const SKETCH_WHEN_SMALL = 0.2;
/** The chance that a trial centres on an order that is left out. */
const SEED_LEFT_OUT = 0.1;
const SEED_LEFT_OUT_IN_SQUEEZE = 0.7;
const SEED_SPREAD = 64;

/** The orders in the search's care, along the curve by which they are numbered. */
export let seeds = changetype<IndexSet>(0);
let cursor = 0;

export function prepareAnnealing(): void {
  seeds = IndexSet.below(placeCount);
}

/** Seeds drift along the curve, so that one trial finds in the cache the part of the matrix that the last one read. */
function drawSeed(): i32 {
  cursor = cursor + 1 < seeds.size ? cursor + 1 : 0;
  return seeds.at((cursor + below(SEED_SPREAD)) % seeds.size);
}

function drawLeftOut(): i32 {
  const place = leftOut.at(below(leftOut.size));
  return jobAt(place).partner !== NONE && chance(0.5) ? jobAt(place).partner : place;
}

/** Returns how much worse a plan it may bring. */
function beginJudging(temperature: f64): f64 {
  beginTrial();
  setSketching(hasRichRules && chance(isSmall() ? SKETCH_WHEN_SMALL : SKETCH));
  return -temperature * Math.log(fraction());
}

function isAcceptable(limit: f64): bool {
  const service = totals.compareService(before);
  return service < 0 || (service === 0 && totals.objective < limit);
}

function endTrial(keep: bool): void {
  setSketching(false);
  if (keep) {
    keepTrial();
    noteIfBest();
  } else undoTrial();
}

/** Keeps a finished trial if it serves better, or as well for less than `limit`. */
function judge(finished: bool, limit: f64): void {
  const promising = finished && isAcceptable(limit);
  endTrial(promising && (!sketching || (confirmTrial(Infinity) && isAcceptable(limit))));
}

function tryLocalMove(temperature: f64): void {
  const allowed = beginJudging(temperature);
  judge(moveLocally(drawSeed(), allowed), before.objective + allowed);
}

export function anneal(trials: i32, temperature: f64): void {
  if (seeds.size === 0) return;
  setBlinking(true);
  limitRoutes(i32.MAX_VALUE);
  for (let trial = 0; trial < trials; trial++) {
    const seed = leftOut.size > 0 && !skipUnprofitable && chance(SEED_LEFT_OUT) ? drawLeftOut() : drawSeed();
    let limit = totals.objective + beginJudging(temperature);
    judge(ruinAndRecreate(seed, limit, false), limit);
    if (chance(LOCAL_MOVE)) tryLocalMove(temperature * LOCAL_TEMPERATURE);
    if (chance(SWAP_STAR)) {
      limit = totals.objective + beginJudging(temperature);
      judge(swapStar(drawSeed(), limit), limit);
    }
  }
}

/** Empties the shortest route that holds no pin. */
export function dropRoute(): void {
  let shortest = NONE;
  let least = Infinity;
  for (let index = 0; index < working.size; index++) {
    const route = routes[working.at(index)];
    let weight = fraction();
    for (let stop = 1; stop <= route.count; stop++) {
      const job = jobAt(route.nodes[stop]);
      weight += isPinned(job.order) ? Infinity : 1;
    }
    if (route.carrier.vehicle.underway || weight >= least) continue;
    least = weight;
    shortest = route.carrier.index;
  }
  if (shortest === NONE) return;
  beginTrial();
  pending.clear();
  clearRoute(shortest);
  keepTrial();
}

/** What the trial has added to the absences of the orders left out. */
function addedAbsences(): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < pending.size; index++) {
    const place = pending.at(index);
    sum += f64(i32(vehicleOf[place] === NONE) - i32(leftOut.has(place))) * absencesOf(place);
  }
  return sum;
}

/**
 * Works the left-out orders in with at most `mostRoutes` routes, by leaving out others that have been absent less
 * often. Returns the trials used, which are fewer than given once all are in.
 */
export function squeeze(trials: i32, mostRoutes: i32, temperature: f64): i32 {
  setBlinking(true);
  limitRoutes(mostRoutes);
  for (let trial = 0; trial < trials; trial++) {
    if (leftOut.size === 0) return trial;
    const limit = totals.objective + beginJudging(temperature);
    const done = ruinAndRecreate(chance(SEED_LEFT_OUT_IN_SQUEEZE) ? drawLeftOut() : drawSeed(), limit, true);
    const added = done ? addedAbsences() : Infinity;
    const better = totals.ordersOut < before.ordersOut || added < 0 || (added === 0 && totals.objective < limit);
    endTrial(done && better && confirmTrial(Infinity));
    if (chance(LOCAL_MOVE)) tryLocalMove(temperature);
    for (let index = 0; index < leftOut.size; index++) noteAbsence(leftOut.at(index));
  }
  return trials;
}
