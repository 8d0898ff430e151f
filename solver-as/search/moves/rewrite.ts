import { Route } from '../route/route';
import { Move } from './move';

/** Puts any built route in the place of its vehicle's. It must keep that route's orders. The gain is exact. */
@unmanaged
export class Rewrite extends Move {
  /** The move owns the route from here on. */
  to(built: Route): Rewrite {
    this.propose(built);
    return this;
  }

  gain(): f64 {
    return this.proposedGain();
  }

  isValid(_surplus: f64): bool {
    return this.hasProposal;
  }
}
