import { Carrier } from '../constants/fleet';
import { loadsVary } from '../constants/traits';
import { dimensions } from '../model/problem';
import { onCarrier } from '../route/build';
import { Route } from '../route/route';
import { Move } from './move';

/** A quick look at the capacity and the rates. */
function mayBeCheaperOn(route: Route, carrier: Carrier): bool {
  const vehicle = carrier.vehicle;
  const own = route.carrier;
  for (let dimension = 0; !loadsVary && dimension < dimensions; dimension++) {
    if (route.load[dimension] > vehicle.capacity[dimension]) return false;
  }
  if (route.overload > 0 || carrier.startNode !== own.startNode || carrier.endNode !== own.endNode) return true;
  if (vehicle.mode !== own.vehicle.mode || vehicle.serviceFactor < own.vehicle.serviceFactor) return true;
  return (
    vehicle.fixedCost + route.steps * vehicle.costPerStep + carrier.timeCost(route.driving + route.service) < route.cost
  );
}

/** Two routes change vehicles, and so sizes, shifts and depots. The second may be empty. The gain is exact. */
@unmanaged
export class SwapVehicles extends Move {
  private one: Route = changetype<Route>(0);
  private other: Route = changetype<Route>(0);

  at(one: Route, other: Route): SwapVehicles {
    this.one = one;
    this.other = other;
    this.withdraw();
    return this;
  }

  gain(): f64 {
    const other = this.other;
    if (!other.used && !mayBeCheaperOn(this.one, other.carrier)) return -Infinity;
    return this.isValid(Infinity) ? this.proposedGain() : -Infinity;
  }

  isValid(_surplus: f64): bool {
    const one = this.one;
    const other = this.other;
    return this.hasProposal || this.proposeBoth(onCarrier(one, other.carrier), onCarrier(other, one.carrier));
  }
}
