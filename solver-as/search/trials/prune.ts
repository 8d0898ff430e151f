import { jobAt } from '../constants/job';
import { IndexSet } from '../index-set';
import { NONE } from '../model/units';
import { gapCost } from '../moves/estimates';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { Route } from '../route/route';
import { holdsPin } from './ranking';
import { Ruin } from './ruin';

/** The chance that the stretch begins with the route, and not at the seed. */
const FROM_THE_START = 0.3;

/** The last stop of the stretch from `first` that loses most, or NONE if each earns its cost. */
function endOfLosingStretch(route: Route, first: i32, revenueFactor: f64): i32 {
  const carrier = route.carrier;
  let worst = NONE;
  let mostLoss: f64 = 0;
  let loss = gapCost(route, first - 1);
  let revenue: f64 = 0;
  for (let last = first; last <= route.count; last++) {
    const job = jobAt(route.nodes[last]);
    if (job.isOrder && holdsPin(job.place)) break;
    loss += gapCost(route, last) + f64(carrier.serviceAt(job)) * carrier.vehicle.costPerTick;
    if (job.isOrder) revenue += revenueFactor * job.order.revenue;
    const isWhole = first === 1 && last === route.count;
    const saved = isWhole ? route.cost : loss - carrier.legCost(route.nodes[first - 1], route.nodes[last + 1]);
    if (saved - revenue <= mostLoss) continue;
    mostLoss = saved - revenue;
    worst = last;
  }
  return worst;
}

/** Drops a stretch of any length that costs more than it earns. In a far village each order pays once the van is there. */
@unmanaged
export class Prune {
  constructor(
    private readonly plan: Plan,
    private readonly pending: IndexSet,
    private readonly ruin: Ruin,
    private readonly random: Random,
  ) {}

  /** False if there is none. */
  around(seed: i32): bool {
    const vehicle = this.plan.vehicleOf[seed];
    if (vehicle === NONE) return false;
    const route = this.plan.routes[vehicle];
    const first = this.random.chance(FROM_THE_START) ? 1 : route.stopOf(seed);
    const last = endOfLosingStretch(route, first, this.plan.relaxation.revenueFactor);
    if (last === NONE) return false;
    this.pending.clear();
    this.ruin.removeStops(vehicle, first, last);
    return true;
  }
}
