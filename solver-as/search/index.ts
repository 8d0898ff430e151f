// The calls by which the host steers the kernel's one search.

import { Doubles } from '../common/arrays';
import { setTiny } from './constants/goals';
import { deriveConstants } from './constants/set-up';
import { hasRichRules, loadsVary } from './constants/traits';
import { annealPlan } from './methods/anneal';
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

export function leftOutCount(): i32 {
  return search.plan.leftOut.size;
}

export function isRich(): bool {
  return hasRichRules;
}

/** The scheduler refuses overloads, so only plain problems may pass through them. */
export function mayOverload(): bool {
  return !hasRichRules && !loadsVary;
}

export function overloadedShare(): f64 {
  const totals = search.plan.totals;
  return f64(totals.overloadedRoutes) / f64(max(1, totals.routesUsed));
}

export function currentOverloadPenalty(): f64 {
  return search.plan.relaxation.overloadPenalty;
}

export function setOverloadPenalty(price: f64): void {
  search.plan.relaxation.overloadPenalty = price;
}

/** Plans must be read again after this. */
export function setFullCostOrders(orders: f64): void {
  search.plan.relaxation.fullCostOrders = orders;
}
