import { kindCount } from '../constants/fleet';
import { hasRenewals } from '../constants/traits';
import { attempt, NO_LOSS } from '../moves/move';
import { Rewrite } from '../moves/rewrite';
import { SwapVehicles } from '../moves/swap-vehicles';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { without, withReplaced } from '../route/build';

const KINDS_TRIED = 6;

/** Looks for cheaper renewals and vehicles for the routes that a trial has changed. */
@unmanaged
export class Polish {
  private readonly rewrite: Rewrite;
  /** The change of vehicle being tried, and the best so far. */
  private tried: SwapVehicles;
  private cheapest: SwapVehicles;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {
    this.rewrite = new Rewrite(plan);
    this.tried = new SwapVehicles(plan);
    this.cheapest = new SwapVehicles(plan);
  }

  run(): void {
    const touched = this.plan.touched;
    for (let index = touched.size - 1; index >= 0; index--) {
      if (hasRenewals) this.improveRenewals(touched.at(index));
      if (kindCount > 1 && this.plan.roster.idleKinds.size > 0) this.takeCheaperVehicle(touched.at(index));
    }
  }

  /** Renewals come in with the order that needs them. This drops them, or changes their depot. */
  private improveRenewals(vehicle: i32): void {
    const routes = this.plan.routes;
    if (routes[vehicle].count === routes[vehicle].orderCount) return;
    for (let stop = routes[vehicle].count; stop > 0; stop--) {
      const route = routes[vehicle];
      if (route.hasOrderAt(stop) || attempt(this.rewrite.to(without(route, stop, stop)), NO_LOSS)) continue;
      const other = route.carrier.renewalNodes[this.random.below(route.carrier.renewalNodeCount)];
      if (other !== route.nodes[stop]) attempt(this.rewrite.to(withReplaced(route, stop, stop, other)), NO_LOSS);
    }
  }

  /** Hands the route to the idle vehicle that drives it for least. */
  private takeCheaperVehicle(vehicle: i32): void {
    const route = this.plan.routes[vehicle];
    if (route.count === 0 || route.carrier.vehicle.underway) return;
    const roster = this.plan.roster;
    const kinds = roster.idleKinds.size;
    let mostGain: f64 = 0;
    for (let index = 0, offset = this.random.below(kinds); index < min(kinds, KINDS_TRIED); index++) {
      const carrier = roster.idleCarrier((offset + index) % kinds);
      if (carrier.kind === route.carrier.kind) continue;
      const move = this.tried.at(route, this.plan.routes[carrier.index]);
      const gain = move.gain();
      if (gain <= mostGain || !move.isValid(gain - mostGain)) continue;
      mostGain = gain;
      this.tried = this.cheapest;
      this.cheapest = move;
    }
    if (mostGain > 0) this.cheapest.apply();
  }
}
