import { hasWindows } from '../constants/traits';
import { appendRun, beginRoute, endRoute } from '../route/build';
import { Route } from '../route/route';
import { gapCost, joinsInTime, tradeCost } from './estimates';
import { Move } from './move';

function headAndTail(head: Route, headGap: i32, tail: Route, tailGap: i32): Route {
  const route = beginRoute(head.pool, head.carrier);
  appendRun(route, head, 1, headGap);
  appendRun(route, tail, tailGap + 1, tail.count);
  return endRoute(route);
}

/** 2-opt*: each of two routes goes on from its gap as the other did. */
@unmanaged
export class SwapTails extends Move {
  private one: Route = changetype<Route>(0);
  private gap: i32 = 0;
  private other: Route = changetype<Route>(0);
  private otherGap: i32 = 0;

  at(one: Route, gap: i32, other: Route, otherGap: i32): SwapTails {
    this.one = one;
    this.gap = gap;
    this.other = other;
    this.otherGap = otherGap;
    return this;
  }

  gain(): f64 {
    const one = this.one;
    const other = this.other;
    const added = one.carrier.legCost(one.nodes[this.gap], other.nodes[this.otherGap + 1]) - gapCost(one, this.gap);
    const otherAdded =
      other.carrier.legCost(other.nodes[this.otherGap], one.nodes[this.gap + 1]) - gapCost(other, this.otherGap);
    return -(added + otherAdded);
  }

  isValid(surplus: f64): bool {
    const one = this.one;
    const other = this.other;
    // These looks can wrongly refuse vehicles with different ends, so a forced move skips them.
    if (surplus < Infinity) {
      if (
        hasWindows &&
        !(joinsInTime(one, this.gap, other, this.otherGap) && joinsInTime(other, this.otherGap, one, this.gap))
      )
        return false;
      if (
        tradeCost(one, this.gap + 1, one.count, other, this.otherGap + 1, other.count, this.plan.relaxation) >= surplus
      )
        return false;
    }
    const built = headAndTail(one, this.gap, other, this.otherGap);
    return this.proposeBoth(built, headAndTail(other, this.otherGap, one, this.gap));
  }
}
