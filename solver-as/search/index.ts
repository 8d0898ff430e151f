import { prepareAnnealing } from './anneal';
import { hasBest, improvements, prepareBest } from './best';
import { prepareInsertion } from './insert/insert';
import { inbox } from './model/input';
import { vehicleCount } from './model/problem';
import { preparePending } from './moves/pending';
import { prepareRuin } from './moves/ruin';
import { prepareShuffle } from './moves/shuffle';
import { countExcessTransit, prepareExactTiming } from './plan/exact';
import { describeFleet } from './plan/fleet';
import { describeJobs } from './plan/job';
import { findNeighbours } from './plan/neighbours';
import { leftOut, preparePlan, totals } from './plan/plan';
import { prepareSketches } from './plan/sketch';
import { prepareSummaries } from './plan/summary';
import { overloadPrice } from './plan/totals';
import { hasRichRules, loadsVary, overlooksExcess, surveyProblem } from './plan/traits';
import { prepareTransfer } from './transfer';

export { anneal, dropRoute, squeeze } from './anneal';
export { beginFill, fill } from './fill';
export { measureBest } from './measure';
export * from './model/input';
export { beginProblem } from './model/problem';
export { addMatrix, beginMatrices, finishMatrix, stepsAddress, timesAddress } from './plan/matrix';
export { setFullFareOrders } from './plan/summary';
export { setOverloadPrice } from './plan/totals';
export { setGoals } from './plan/traits';
export { seedRandom } from './random';
export { readPlan, writePlan } from './transfer';

/** After the problem, the matrices and the goals. The inbox holds the fleet's details and then the orders' layout. */
export function prepareSearch(): void {
  describeJobs(inbox.from(vehicleCount * 2));
  describeFleet(inbox);
  surveyProblem();
  countExcessTransit(!overlooksExcess);
  findNeighbours();
  prepareExactTiming();
  prepareSummaries();
  prepareSketches();
  preparePlan();
  prepareInsertion();
  preparePending();
  prepareRuin();
  prepareShuffle();
  prepareBest();
  prepareAnnealing();
  prepareTransfer();
}

/** 0 while no plan since `readPlan` has been valid. */
export function bestVersion(): i32 {
  return hasBest ? improvements : 0;
}

export function routesUsed(): i32 {
  return totals.routesUsed;
}

export function isRich(): bool {
  return hasRichRules;
}

export function leftOutCount(): i32 {
  return leftOut.size;
}

/** The scheduler refuses overloads, so only plain problems may pass through them. */
export function mayOverload(): bool {
  return !hasRichRules && !loadsVary;
}

export function overloadedShare(): f64 {
  return f64(totals.overloadedRoutes) / f64(max(1, totals.routesUsed));
}

export function currentOverloadPrice(): f64 {
  return overloadPrice;
}
