import { NEVER, Ticks } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { Route } from './route';

/** How far the search may stray from the true problem. The host sets it between calls. */
@unmanaged
export class Relaxation {
  /** What a typical order's worth of overload costs. Infinity forbids it. */
  overloadPenalty: f64 = Infinity;
  /**
   * A route with fewer orders than this pays only their share of its fixed cost, so that routes can close and open an
   * order at a time. Plans must be read again after it changes.
   */
  fullCostOrders: f64 = 0;
  /** So much of the way to its orders and back counts as fixed cost in that. */
  rebatedDriving: f64 = 0;
  /** Optional orders count as earning so many times their revenue, so that routes open which pay only once they are full. */
  revenueFactor: f64 = 1;
  /** What a tick of warp costs: of a missed window, limit or lunch. Infinity forbids it. */
  warpPenalty: f64 = Infinity;
  /** Gaps that would warp more are not worth a look. */
  mostWarp: Ticks = 0;
  /** Lateness counts as warp, and not at its own price. Plans must be read again after this changes. */
  warpsLateness: bool = false;

  @inline
  get mayWarp(): bool {
    return this.warpPenalty < Infinity;
  }

  @inline
  get isOn(): bool {
    return this.mayWarp || this.overloadPenalty < Infinity;
  }

  @inline
  perLateTick(vehicle: Vehicle): f64 {
    return this.warpsLateness ? this.warpPenalty : vehicle.perLateTick;
  }

  /** Bounds the warp that is worth a look by its price. */
  lookAsFarAs(price: f64): void {
    this.mostWarp = i32(min(f64(NEVER >> 2), price / this.warpPenalty));
  }

  /** What the route's overload and warp cost. */
  @inline
  penaltyOf(route: Route): f64 {
    const overload = route.overload > 0 ? route.overload * this.overloadPenalty : 0;
    return route.warp > 0 ? overload + route.warp * this.warpPenalty : overload;
  }
}
