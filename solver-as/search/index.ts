// The calls by which the host steers the kernel's one search.

import { Doubles } from '../common/arrays';
import { setTiny } from './constants/goals';
import { hasSoftWindows } from './constants/job';
import { hasMissingLegs } from './constants/matrix';
import { deriveConstants } from './constants/set-up';
import { hasSplits } from './constants/splits';
import { hasPairs, hasRichRules, hasWindows, loadsVary } from './constants/traits';
import { annealPlan } from './methods/anneal';
import { isHopeless } from './methods/hopeless';
import { emptyShortestRoute, squeezeOrdersIn } from './methods/squeeze';
import { Measures } from './plan/measure';
import { sizeOfShare } from './plan/shares';
import { Random } from './random';
import { Search } from './search';

export { setGoals } from './constants/goals';
export { addMatrix, beginMatrices, finishMatrix, stepsAddress, timesAddress } from './constants/matrix';
export { addRelation } from './constants/relations';
export { addSplit } from './constants/splits';
export * from './model/input';
export { beginProblem } from './model/problem';
export { setShare } from './plan/shares';

const random = new Random();
let search = changetype<Search>(0);

export function seedRandom(seed: u32): void {
  random.seed(seed);
}

/** For the host's choices, so that the seed decides them too. */
export function drawBelow(limit: i32): i32 {
  return random.below(limit);
}

/** After the seed, the problem, the matrices and the goals. `details` is as `deriveConstants` takes it. */
export function prepareSearch(details: Doubles, tiny: bool): void {
  setTiny(tiny);
  deriveConstants(details);
  search = new Search(random);
}

export function readPlan(plan: Doubles): void {
  search.startFrom(plan);
}

/** The incumbent or the plan under work. Returns the address of the list's length, which the list follows. */
export function writePlan(ofBest: bool): usize {
  return search.writer.write(ofBest).address(0);
}

/** What a visit of a split order brings in that plan. */
export function shareAt(place: i32, ofBest: bool): f64 {
  return ofBest ? search.plan.shares.ofIncumbent[place] : sizeOfShare(place);
}

export function measureBest(): Measures {
  return search.measureIncumbent();
}

/** 0 while no plan since `readPlan` has been valid. */
export function bestVersion(): i32 {
  return search.incumbent.version;
}

export function beginFill(): void {
  search.fill.begin();
}

/** Returns how many orders are still to try. */
export function fill(orders: i32, lastLook: bool): i32 {
  return search.fill.advance(orders, lastLook);
}

export function anneal(iterations: i32, temperature: f64): void {
  annealPlan(search.kit, iterations, temperature);
}

export function dropRoute(): void {
  emptyShortestRoute(search.kit);
}

/** Returns the iterations used. */
export function squeeze(iterations: i32, mostRoutes: i32, temperature: f64): i32 {
  return squeezeOrdersIn(search.kit, iterations, mostRoutes, temperature);
}

export function routesUsed(): i32 {
  return search.plan.totals.routesUsed;
}

/** Without those that are set aside. */
export function leftOutCount(): i32 {
  const plan = search.plan;
  let count = plan.leftOut.size;
  for (let index = 0; index < plan.setAside.size; index++) count -= i32(plan.leftOut.has(plan.setAside.at(index)));
  return count;
}

/** With no rule relaxed, for an order that is left out. */
export function fitsNowhere(place: i32): bool {
  return isHopeless(search.kit, place);
}

/** Left-out orders that stay out while rules are relaxed, in place of those set aside before. */
export function setAside(count: i32, places: Doubles): void {
  search.plan.setAside.clear();
  for (let index = 0; index < count; index++) search.plan.setAside.add(i32(places[index]));
}

export function isRich(): bool {
  return hasRichRules;
}

/** The scheduler refuses overloads, so only plain problems may pass through them. */
export function mayOverload(): bool {
  return !hasRichRules && !loadsVary;
}

/** Pairs and split orders have no estimate of warp, and a missing leg is no delay. */
export function mayWarp(): bool {
  return hasWindows && !hasRichRules && !hasSplits && !hasMissingLegs && !hasPairs;
}

/** A way that is missing costs so much that no part of it may be rebated. */
export function mayRebateDriving(): bool {
  return hasWindows && !hasMissingLegs;
}

export function isSoft(): bool {
  return hasSoftWindows;
}

export function overloadedShare(): f64 {
  const totals = search.plan.totals;
  return f64(totals.overloadedRoutes) / f64(max(1, totals.routesUsed));
}

export function warpedShare(): f64 {
  const totals = search.plan.totals;
  return f64(totals.warpedRoutes) / f64(max(1, totals.routesUsed));
}

export function setStrainPenalties(overloadPenalty: f64, warpPenalty: f64): void {
  const relaxation = search.plan.relaxation;
  relaxation.overloadPenalty = overloadPenalty;
  relaxation.warpPenalty = warpPenalty;
  relaxation.mostWarp = 0;
}

/** Plans must be read again after this. */
export function setPrices(warpsLateness: bool, fullCostOrders: f64, rebatedDriving: f64, revenueFactor: f64): void {
  const relaxation = search.plan.relaxation;
  relaxation.warpsLateness = warpsLateness;
  relaxation.fullCostOrders = fullCostOrders;
  relaxation.rebatedDriving = rebatedDriving;
  relaxation.revenueFactor = revenueFactor;
}
