// A move changes one route or two. It is first told where to act, and then has three steps, as in VROOM:
//
//   gain()            What the cost would fall by; -Infinity if there is no such move. It may be an estimate.
//   isValid(surplus)  Whether the new routes keep every rule. `surplus` is what the move may spend on overloads.
//   apply()           Puts them into the plan.
//
// Only the last changes the plan. Unmanaged classes have no virtual methods, so the callers are generic.
import { Plan } from '../plan/plan';
import { Route } from '../route/route';

/** As the least gain, it lets through a move that gains nothing. */
export const NO_LOSS = -f64.MIN_VALUE;

/** Makes the move if it is valid and gains more than `leastGain`, which may be negative. */
export function attempt<M>(move: M, leastGain: f64): bool {
  const gain = move.gain();
  if (gain <= leastGain || !move.isValid(gain - leastGain)) return false;
  move.apply();
  return true;
}

/** Makes the move whatever it costs, if it is valid. */
export function force<M>(move: M): bool {
  if (!move.isValid(Infinity)) return false;
  move.apply();
  return true;
}

/** Holds a move's new routes from when they are built until they are applied. */
@unmanaged
export class Move {
  private proposed: Route | null = null;
  private otherProposed: Route | null = null;

  constructor(protected readonly plan: Plan) {}

  /** After `isValid` has said yes. */
  apply(): void {
    const one = this.proposed;
    const other = this.otherProposed;
    if (one) this.plan.installRoute(one);
    if (other) this.plan.installRoute(other);
    this.proposed = this.otherProposed = null;
  }

  protected get hasProposal(): bool {
    return this.proposed !== null;
  }

  /** Takes a built route, if it keeps every rule. */
  protected propose(route: Route): bool {
    this.withdraw();
    if (this.plan.admit(route)) this.proposed = route;
    return this.hasProposal;
  }

  /** Both or neither. */
  protected proposeBoth(one: Route, other: Route): bool {
    if (!this.propose(one)) other.release();
    else if (this.plan.admit(other)) this.otherProposed = other;
    else this.withdraw();
    return this.hasProposal;
  }

  protected withdraw(): void {
    const one = this.proposed;
    const other = this.otherProposed;
    if (one) one.release();
    if (other) other.release();
    this.proposed = this.otherProposed = null;
  }

  /** What the proposed routes cost less than those that they would replace. */
  protected proposedGain(): f64 {
    return this.hasProposal ? this.gainBy(this.proposed) + this.gainBy(this.otherProposed) : -Infinity;
  }

  private gainBy(route: Route | null): f64 {
    return route ? this.costOf(this.plan.routes[route.carrier.index]) - this.costOf(route) : 0;
  }

  private costOf(route: Route): f64 {
    return route.cost + this.plan.relaxation.penaltyOf(route);
  }
}
