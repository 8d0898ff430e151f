// The one scheduler: checks every rule of a sequence of visits, and finds its cheapest timing.
import { Ticks } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { Draft } from './draft';
import { checkLoads } from './loads';
import { Solver } from './solver';

@unmanaged
export class Outcome {
  /** Fixed, time, overtime and distance cost, with the penalties for lateness and excess transit. */
  cost: f64;
  /** From the start to the end, unpaid breaks included. */
  totalTime: Ticks;
}

/** Made after the problem is set. A draft may then hold two visits per place, and two more. */
@unmanaged
export class Scheduler {
  readonly solver: Solver = new Solver();
  private readonly outcome: Outcome = new Outcome();

  /** `null` if a rule is broken, or if the route would cost `cutoff` or more. The next call overwrites the outcome. */
  schedule(vehicle: Vehicle, draft: Draft, cutoff: f64): Outcome | null {
    if (draft.count === 0 && !vehicle.underway) return cutoff > 0 ? this.outcomeOf(0, 0) : null;
    const solver = this.solver;
    if (solver.sequence.check(vehicle, draft) !== 0) return null;
    const base = solver.fixedAndDistanceCost(vehicle);
    if (base >= cutoff || checkLoads(vehicle, draft) !== 0) return null;
    if (!solver.findTiming(vehicle, draft, 0, cutoff - base, false)) return null;
    return this.outcomeOf(base + solver.timing.cost, solver.timing.totalTime);
  }

  /** For a draft without limited or priced transit: its timing alone, and only what that costs. `null` if there is none. */
  time(vehicle: Vehicle, draft: Draft): Outcome | null {
    const timing = this.solver.timing;
    return this.solver.findTiming(vehicle, draft, 0, Infinity, false)
      ? this.outcomeOf(timing.cost, timing.totalTime)
      : null;
  }

  private outcomeOf(cost: f64, totalTime: Ticks): Outcome {
    this.outcome.cost = cost;
    this.outcome.totalTime = totalTime;
    return this.outcome;
  }
}
