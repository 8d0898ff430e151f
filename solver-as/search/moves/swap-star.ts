// SWAP* (Vidal 2022): two near orders, or pairs, change routes, and each takes the best place in its new one.
import { insertInto } from '../insert/insert';
import { NONE } from '../model/units';
import { jobAt } from '../plan/job';
import { neighbourCount, neighboursOf } from '../plan/neighbours';
import { routes, stopOf, totals, vehicleOf } from '../plan/plan';
import { below } from '../random';
import { pending } from './pending';
import { removeString } from './ruin';

const NEIGHBOURS = 30;

function takeFrom(vehicle: i32, place: i32): i32 {
  removeString(vehicle, stopOf(routes[vehicle], place), 1, 0);
  return jobAt(place).isSecond ? jobAt(place).partner : place;
}

/** False if the objective would pass `limit`. */
export function swapStar(place: i32, limit: f64): bool {
  if (neighbourCount === 0) return false;
  const neighbour = neighboursOf(place)[below(min(neighbourCount, NEIGHBOURS))];
  const vehicle = vehicleOf[place];
  const otherVehicle = vehicleOf[neighbour];
  if (vehicle === NONE || otherVehicle === NONE || vehicle === otherVehicle) return false;
  pending.clear();
  const revenueOut = totals.objective - totals.spending;
  const one = takeFrom(vehicle, place);
  const other = takeFrom(otherVehicle, neighbour);
  return (
    insertInto(one, otherVehicle, limit - revenueOut - totals.spending) &&
    insertInto(other, vehicle, limit - revenueOut - totals.spending)
  );
}
