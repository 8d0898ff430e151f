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
}
