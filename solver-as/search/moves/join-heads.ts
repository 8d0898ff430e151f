import { appendReversed, appendRun, beginRoute, endRoute } from '../route/build';
import { Route } from '../route/route';
import { costOfCrossing, tradeCost } from './estimates';
import { Move } from './move';

/** One route joins the two heads and the other the two tails, which drives one of each backwards. */
@unmanaged
export class JoinHeads extends Move {
  private one: Route = changetype<Route>(0);
  private gap: i32 = 0;
  private other: Route = changetype<Route>(0);
  private otherGap: i32 = 0;

  at(one: Route, gap: i32, other: Route, otherGap: i32): JoinHeads {
    this.one = one;
    this.gap = gap;
    this.other = other;
    this.otherGap = otherGap;
    return this;
  }

  gain(): f64 {
    return -costOfCrossing(this.one, this.gap, this.other, this.otherGap);
  }

  isValid(surplus: f64): bool {
    const one = this.one;
    const other = this.other;
    if (tradeCost(one, this.gap + 1, one.count, other, 1, this.otherGap, this.plan.relaxation) >= surplus) return false;
    const heads = beginRoute(one.pool, one.carrier);
    appendRun(heads, one, 1, this.gap);
    appendReversed(heads, other, 1, this.otherGap);
    const tails = beginRoute(other.pool, other.carrier);
    appendReversed(tails, one, this.gap + 1, one.count);
    appendRun(tails, other, this.otherGap + 1, other.count);
    return this.proposeBoth(endRoute(heads), endRoute(tails));
  }
}
