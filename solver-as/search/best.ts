// The best plan met so far. Only the routes that have changed since the last one are copied.
import { Flat } from '../common/arrays';
import { vehicleCount } from './model/problem';
import { changedSinceBest, routes, totals } from './plan/plan';
import { copyRoute, Route, returnRoute } from './plan/route';
import { Totals } from './plan/totals';

/** Running sums drift by less than this share. */
const TOLERANCE = 1e-12;

export const best = changetype<Totals>(memory.data(offsetof<Totals>()));
export let bestRoutes = changetype<Flat<Route | null>>(0);
export let hasBest = false;
/** Goes up with each better plan. */
export let improvements = 0;

export function prepareBest(): void {
  bestRoutes = Flat.of<Route | null>(vehicleCount);
}

export function forgetBest(): void {
  hasBest = false;
  for (let vehicle = 0; vehicle < vehicleCount; vehicle++) changedSinceBest.include(vehicle);
}

function beatsBest(): bool {
  const service = totals.compareService(best);
  return service < 0 || (service === 0 && totals.objective < best.objective * (1 - TOLERANCE));
}

export function noteIfBest(): void {
  if (totals.overloadedRoutes > 0 || (hasBest && !beatsBest())) return;
  for (let index = 0; index < changedSinceBest.size; index++) {
    const vehicle = changedSinceBest.at(index);
    const old = bestRoutes[vehicle];
    if (old) returnRoute(old);
    bestRoutes[vehicle] = routes[vehicle].count > 0 ? copyRoute(routes[vehicle]) : null;
  }
  changedSinceBest.clear();
  best.copy(totals);
  hasBest = true;
  improvements++;
}
