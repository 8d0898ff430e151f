import { jobAt } from '../constants/job';
import { neighbourCount, neighboursOf } from '../constants/neighbours';
import { IndexSet } from '../index-set';
import { Inserter } from '../insert/insert';
import { Insertion } from '../insert/placement';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { Ruin } from './ruin';

const NEIGHBOURS = 30;

/** SWAP* (Vidal 2022): two near orders, or pairs, change routes, and each takes the best place in its new one. */
@unmanaged
export class SwapStar {
  constructor(
    private readonly plan: Plan,
    private readonly pending: IndexSet,
    private readonly ruin: Ruin,
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {}

  /** With one of the order's neighbours. */
  around(place: i32, limit: f64): bool {
    if (neighbourCount === 0) return false;
    return this.exchange(place, neighboursOf(place)[this.random.below(min(neighbourCount, NEIGHBOURS))], limit);
  }

  /** False if the trial is not worth judging: an order finds no place, or the objective would pass `limit`. */
  exchange(place: i32, otherPlace: i32, limit: f64): bool {
    const totals = this.plan.totals;
    const vehicle = this.plan.vehicleOf[place];
    const otherVehicle = this.plan.vehicleOf[otherPlace];
    if (vehicle === NONE || otherVehicle === NONE || vehicle === otherVehicle) return false;
    this.pending.clear();
    const mostSpending = limit - (totals.objective - totals.spending);
    const one = this.takeFrom(vehicle, place);
    const other = this.takeFrom(otherVehicle, otherPlace);
    return (
      this.inserter.insertInto(one, otherVehicle, mostSpending - totals.spending) === Insertion.Placed &&
      this.inserter.insertInto(other, vehicle, mostSpending - totals.spending) === Insertion.Placed
    );
  }

  private takeFrom(vehicle: i32, place: i32): i32 {
    this.ruin.removeString(vehicle, this.plan.routes[vehicle].stopOf(place), 1, 0);
    return jobAt(place).isSecond ? jobAt(place).partner : place;
  }
}
