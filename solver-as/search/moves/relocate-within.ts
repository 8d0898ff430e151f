import { hasWindows } from '../constants/traits';
import { appendNode, appendRun, beginRoute, endRoute } from '../route/build';
import { Route } from '../route/route';
import { costOfLeaving, costThrough } from './estimates';
import { Move } from './move';

/** Moves an order into another gap of its own route. */
@unmanaged
export class RelocateWithin extends Move {
  private route: Route = changetype<Route>(0);
  private stop: i32 = 0;
  private gap: i32 = 0;

  at(route: Route, stop: i32, gap: i32): RelocateWithin {
    this.route = route;
    this.stop = stop;
    this.gap = gap;
    return this;
  }

  gain(): f64 {
    const route = this.route;
    if (this.gap === this.stop || this.gap === this.stop - 1) return -Infinity;
    return -(costOfLeaving(route, this.stop) + costThrough(route, this.gap, route.nodes[this.stop], this.gap));
  }

  isValid(_surplus: f64): bool {
    const route = this.route;
    const node = route.nodes[this.stop];
    const job = route.carrier.jobAt(node);
    if (hasWindows && (route.depart[this.gap] > job.deadline + route.service || route.latest[this.gap] < job.open))
      return false;
    const built = beginRoute(route.pool, route.carrier);
    appendRun(built, route, 1, min(this.stop - 1, this.gap));
    if (this.gap > this.stop) appendRun(built, route, this.stop + 1, this.gap);
    appendNode(built, node);
    if (this.gap < this.stop) appendRun(built, route, this.gap + 1, this.stop - 1);
    appendRun(built, route, max(this.stop, this.gap) + 1, route.count);
    return this.propose(endRoute(built));
  }
}
