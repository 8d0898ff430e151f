// Moves whole routes between vehicles, and so between sizes, shifts and depots.
import { dimensions } from '../model/problem';
import { onCarrier } from '../plan/build';
import { Carrier, carriers } from '../plan/fleet';
import { idleCarrier, idleKinds, working } from '../plan/idle';
import { admit, emptyRoute, installRoute, replaceRoute, routes, touched } from '../plan/plan';
import { Route, returnRoute } from '../plan/route';
import { overloadPrice } from '../plan/totals';
import { loadsVary } from '../plan/traits';
import { below, chance } from '../random';
import { installBoth } from './exchange';
import { removeBarred } from './ruin';

const KINDS_TRIED = 6;

function drawOtherVehicle(): i32 {
  if (touched.size > 1 && chance(0.5)) return touched.at(1 + below(touched.size - 1));
  return idleKinds.size > 0 && chance(0.5) ? idleCarrier(below(idleKinds.size)).index : working.at(below(working.size));
}

/** With a vehicle of another kind, whatever it costs. Orders that their new vehicle may not serve become pending. */
export function swapVehicle(vehicle: i32): void {
  if (routes[vehicle].count === 0) return;
  const carrier = carriers[vehicle];
  const other = carriers[drawOtherVehicle()];
  if (other.kind === carrier.kind) return;
  removeBarred(vehicle, other);
  removeBarred(other.index, carrier);
  installBoth(onCarrier(routes[vehicle], other), onCarrier(routes[other.index], carrier));
}

/** A quick look at the capacity and the rates. */
function mayBeCheaperOn(route: Route, carrier: Carrier): bool {
  const vehicle = carrier.vehicle;
  const own = route.carrier;
  for (let dimension = 0; !loadsVary && dimension < dimensions; dimension++) {
    if (route.load[dimension] > vehicle.capacity[dimension]) return false;
  }
  if (route.overload > 0 || carrier.startNode !== own.startNode || carrier.endNode !== own.endNode) return true;
  return (
    vehicle.fixedCost + route.steps * vehicle.costPerStep + carrier.timeCost(route.driving + route.service) < route.cost
  );
}

/** Hands the route to an idle vehicle that drives it for less. */
export function takeCheaperVehicle(vehicle: i32): void {
  const route = routes[vehicle];
  if (route.count === 0 || route.carrier.vehicle.underway) return;
  const kinds = idleKinds.size;
  let cheapest: Route | null = null;
  let least = route.cost + (route.overload > 0 ? route.overload * overloadPrice : 0);
  for (let tried = 0, offset = below(kinds); tried < min(kinds, KINDS_TRIED); tried++) {
    const carrier = idleCarrier((offset + tried) % kinds);
    if (carrier.kind === route.carrier.kind || !mayBeCheaperOn(route, carrier)) continue;
    const moved = onCarrier(route, carrier);
    if (!admit(moved)) continue;
    if (moved.cost >= least) {
      returnRoute(moved);
      continue;
    }
    if (cheapest) returnRoute(cheapest);
    cheapest = moved;
    least = moved.cost;
  }
  if (!cheapest) return;
  installRoute(cheapest);
  replaceRoute(emptyRoute(vehicle));
}
