import { hasWindows } from '../constants/traits';
import { appendReversed, appendRun, beginRoute, endRoute } from '../route/build';
import { Route } from '../route/route';
import { costOfCrossing } from './estimates';
import { Move } from './move';

/** Reverses the stops between two gaps of a route. The gain takes each leg to cost the same both ways. */
@unmanaged
export class TwoOpt extends Move {
  private route: Route = changetype<Route>(0);
  private gap: i32 = 0;
  private laterGap: i32 = 0;

  at(route: Route, gap: i32, laterGap: i32): TwoOpt {
    this.route = route;
    this.gap = gap;
    this.laterGap = laterGap;
    return this;
  }

  gain(): f64 {
    const route = this.route;
    return this.laterGap - this.gap < 2 ? -Infinity : -costOfCrossing(route, this.gap, route, this.laterGap);
  }

  isValid(_surplus: f64): bool {
    const route = this.route;
    if (
      hasWindows &&
      route.carrier.jobAt(route.nodes[this.laterGap]).open > route.carrier.jobAt(route.nodes[this.gap + 1]).deadline
    )
      return false;
    const built = beginRoute(route.pool, route.carrier);
    appendRun(built, route, 1, this.gap);
    appendReversed(built, route, this.gap + 1, this.laterGap);
    appendRun(built, route, this.laterGap + 1, route.count);
    return this.propose(endRoute(built));
  }
}
