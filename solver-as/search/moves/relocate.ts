import { without, withReplaced } from '../route/build';
import { Route } from '../route/route';
import { costOfLeaving, costThrough, inTimeThrough, tradeCost } from './estimates';
import { Move } from './move';

/** Moves an order into a gap of another route. */
@unmanaged
export class Relocate extends Move {
  private source: Route = changetype<Route>(0);
  private stop: i32 = 0;
  private target: Route = changetype<Route>(0);
  private gap: i32 = 0;

  at(source: Route, stop: i32, target: Route, gap: i32): Relocate {
    this.source = source;
    this.stop = stop;
    this.target = target;
    this.gap = gap;
    return this;
  }

  gain(): f64 {
    const source = this.source;
    return -(costOfLeaving(source, this.stop) + costThrough(this.target, this.gap, source.nodes[this.stop], this.gap));
  }

  isValid(surplus: f64): bool {
    const source = this.source;
    const target = this.target;
    const node = source.nodes[this.stop];
    if (!inTimeThrough(target, this.gap, node, this.gap)) return false;
    if (tradeCost(source, this.stop, this.stop, target, 1, 0, this.plan.relaxation) >= surplus) return false;
    return this.proposeBoth(without(source, this.stop, this.stop), withReplaced(target, this.gap + 1, this.gap, node));
  }
}
