// What is left of a route once some of its orders have lost their vehicle.
import { Ints } from '../../common/arrays';
import { jobAt } from '../constants/job';
import { hasRenewals } from '../constants/traits';
import { depotCount } from '../model/problem';
import { NONE } from '../model/units';
import { Random } from '../random';
import { appendRun, beginRoute, endRoute, without } from '../route/build';
import { traceLoads } from '../route/loads';
import { Route } from '../route/route';

/** The chance that a renewal between two orders stays, without asking whether the load needs it. */
const KEEP_RENEWAL = 0.5;

/** Drops the renewals of empty trips, and at random others that the load can do without. */
function thinRenewals(built: Route, random: Random): Route {
  let route = built;
  for (let stop = route.count; stop > 0; stop--) {
    if (route.hasOrderAt(stop)) continue;
    if (route.hasOrderAt(stop - 1) && route.hasOrderAt(stop + 1) && random.chance(KEEP_RENEWAL)) continue;
    const shorter = without(route, stop, stop);
    const fits = traceLoads(shorter);
    (fits ? route : shorter).release();
    if (fits) route = shorter;
  }
  return route;
}

/** A built route without the orders that have no vehicle in `vehicleOf`. */
export function withRemaining(source: Route, vehicleOf: Ints, random: Random): Route {
  const route = beginRoute(source.pool, source.carrier);
  let first = 1;
  for (let stop = 1; stop <= source.count; stop++) {
    const place = jobAt(source.nodes[stop]).place;
    if (place < depotCount || vehicleOf[place] !== NONE) continue;
    appendRun(route, source, first, stop - 1);
    first = stop + 1;
  }
  appendRun(route, source, first, source.count);
  endRoute(route);
  return hasRenewals ? thinRenewals(route, random) : route;
}
