import { jobAt } from '../constants/job';
import { NONE } from '../model/units';
import { withReplaced } from '../route/build';
import { Route } from '../route/route';
import { costThrough, inTimeThrough, tradeCost } from './estimates';
import { Move } from './move';

/** An order and a stop of another route change places, if that stop is an order outside any pair. */
@unmanaged
export class Swap extends Move {
  private one: Route = changetype<Route>(0);
  private stop: i32 = 0;
  private other: Route = changetype<Route>(0);
  private otherStop: i32 = 0;

  at(one: Route, stop: i32, other: Route, otherStop: i32): Swap {
    this.one = one;
    this.stop = stop;
    this.other = other;
    this.otherStop = otherStop;
    return this;
  }

  gain(): f64 {
    const one = this.one;
    const other = this.other;
    if (!other.hasOrderAt(this.otherStop)) return -Infinity;
    const otherNode = other.nodes[this.otherStop];
    if (jobAt(otherNode).partner !== NONE) return -Infinity;
    const added = costThrough(one, this.stop - 1, otherNode, this.stop);
    return -(added + costThrough(other, this.otherStop - 1, one.nodes[this.stop], this.otherStop));
  }

  isValid(surplus: f64): bool {
    const one = this.one;
    const other = this.other;
    const node = one.nodes[this.stop];
    const otherNode = other.nodes[this.otherStop];
    if (!inTimeThrough(one, this.stop - 1, otherNode, this.stop)) return false;
    if (!inTimeThrough(other, this.otherStop - 1, node, this.otherStop)) return false;
    if (tradeCost(one, this.stop, this.stop, other, this.otherStop, this.otherStop, this.plan.relaxation) >= surplus)
      return false;
    const built = withReplaced(one, this.stop, this.stop, otherNode);
    return this.proposeBoth(built, withReplaced(other, this.otherStop, this.otherStop, node));
  }
}
