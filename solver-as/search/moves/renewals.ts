// Renewals come in with the order that needs them. These moves drop them and change their depot.
import { without, withReplaced } from '../plan/build';
import { jobAt } from '../plan/job';
import { traceLoads } from '../plan/loads';
import { admit, replaceRoute, routes } from '../plan/plan';
import { Route, returnRoute } from '../plan/route';
import { below, chance } from '../random';

function isRenewal(route: Route, stop: i32): bool {
  return stop < 1 || stop > route.count || !jobAt(route.nodes[stop]).isOrder;
}

/** For a route that is only built: drops the renewals of empty trips, and at random others that it can do without. */
export function thinRenewals(built: Route): Route {
  let route = built;
  for (let stop = route.count; stop > 0; stop--) {
    if (!isRenewal(route, stop)) continue;
    if (!isRenewal(route, stop - 1) && !isRenewal(route, stop + 1) && chance(0.5)) continue;
    const shorter = without(route, stop, stop);
    const fits = traceLoads(shorter);
    returnRoute(fits ? route : shorter);
    if (fits) route = shorter;
  }
  return route;
}

function replaceIfCheaper(route: Route): bool {
  if (!admit(route)) return false;
  const cheaper = route.cost <= routes[route.carrier.index].cost;
  if (cheaper) replaceRoute(route);
  else returnRoute(route);
  return cheaper;
}

export function improveRenewals(vehicle: i32): void {
  if (routes[vehicle].count === routes[vehicle].orderCount) return;
  for (let stop = routes[vehicle].count; stop > 0; stop--) {
    const route = routes[vehicle];
    if (!isRenewal(route, stop) || replaceIfCheaper(without(route, stop, stop))) continue;
    const carrier = route.carrier;
    const other = carrier.renewalNodes[below(carrier.renewalNodeCount)];
    if (other !== route.nodes[stop]) replaceIfCheaper(withReplaced(route, stop, stop, other));
  }
}
