import { Flat } from '../../common/arrays';
import { hasSplits } from '../constants/splits';
import { vehicleCount } from '../model/problem';
import { Route } from '../route/route';
import { copyRoute } from '../route/storage';
import { Plan } from './plan';
import { Totals } from './totals';

/** Running sums drift by less than this share. */
const TOLERANCE = 1e-12;

/** The best valid plan met so far. Only the routes that have changed since the last one are copied. */
@unmanaged
export class Incumbent {
  readonly totals: Totals;
  /** Per vehicle; null where it has no visit. */
  readonly routes: Flat<Route | null> = Flat.of<Route | null>(vehicleCount);
  private exists: bool = false;
  private improvements: i32 = 0;

  constructor(private readonly plan: Plan) {
    this.totals = new Totals(plan.relaxation);
  }

  /** Goes up with each better plan. 0 while there is none. */
  get version(): i32 {
    return this.exists ? this.improvements : 0;
  }

  forget(): void {
    this.exists = false;
    for (let vehicle = 0; vehicle < vehicleCount; vehicle++) this.plan.changedSinceIncumbent.include(vehicle);
  }

  /** Takes the plan under work if it is valid and better. */
  update(): void {
    const plan = this.plan;
    if (plan.totals.overloadedRoutes + plan.totals.warpedRoutes > 0 || (this.exists && !this.losesTo(plan.totals)))
      return;
    const changed = plan.changedSinceIncumbent;
    for (let index = 0; index < changed.size; index++) {
      const vehicle = changed.at(index);
      const old = this.routes[vehicle];
      if (old) old.release();
      this.routes[vehicle] = plan.routes[vehicle].count > 0 ? copyRoute(plan.routes[vehicle]) : null;
    }
    changed.clear();
    if (hasSplits) plan.shares.noteIncumbent();
    this.totals.copy(plan.totals);
    this.exists = true;
    this.improvements++;
  }

  private losesTo(other: Totals): bool {
    const service = other.compareService(this.totals);
    return service < 0 || (service === 0 && other.objective < this.totals.objective * (1 - TOLERANCE));
  }
}
