import { jobAt } from '../constants/job';
import { Relation } from '../constants/relations';
import { IndexSet } from '../index-set';
import { vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { meetsFoe } from '../plan/relations';
import { Route } from '../route/route';

/** Keeps the first order of a bundle off the routes that could not take the rest. */
@unmanaged
export class Gate {
  /** Null once the bundle's route is chosen. */
  bundle: Relation | null = null;
  /** The vehicles on which the rest found no place. */
  readonly tried: IndexSet = IndexSet.below(vehicleCount);

  constructor(private readonly plan: Plan) {}

  admits(route: Route): bool {
    const bundle = this.bundle;
    if (!bundle) return true;
    const carrier = route.carrier;
    if (this.tried.has(carrier.index)) return false;
    const vehicleOf = this.plan.vehicleOf;
    let orders = route.orderCount;
    for (let rank = 0; rank < bundle.size; rank++) {
      const place = bundle.members[rank];
      if (vehicleOf[place] === carrier.index) continue;
      if (vehicleOf[place] !== NONE || ++orders > carrier.vehicle.maxOrders) return false;
      if (!carrier.mayServe(jobAt(place)) || meetsFoe(place, carrier.index, vehicleOf)) return false;
    }
    return true;
  }
}
