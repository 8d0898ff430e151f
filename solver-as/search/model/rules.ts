// The rules' codes, and the limits on a whole route.
import { Ticks } from './units';

/** One bit per violated-constraint code. */
export const enum Broken {
  OrderCount = 1 << 0,
  Capacity = 1 << 1,
  TotalTime = 1 << 2,
  TravelTime = 1 << 3,
  Distance = 1 << 4,
  HardWindow = 1 << 5,
  Specialty = 1 << 6,
  HardZone = 1 << 7,
  TransitTime = 1 << 8,
  Pair = 1 << 9,
  Unreachable = 1 << 10,
  WindowBreak = 1 << 11,
  Renewal = 1 << 12,
  TravelBreak = 1 << 13,
  WorkBreak = 1 << 14,
  InboundOutbound = 1 << 15,
  Anchor = 1 << 16,
}

@unmanaged
export class RouteLimits {
  maxOrders: i32;
  maxTotalTime: Ticks;
  maxTravelTime: Ticks;
  /** Infinity when there is no limit. */
  maxSteps: f64;

  /** `code` is the limit's violated-constraint code. */
  setLimit(code: i32, value: f64): void {
    const rule = 1 << code;
    if (rule === Broken.OrderCount) this.maxOrders = i32(value);
    else if (rule === Broken.TotalTime) this.maxTotalTime = i32(value);
    else if (rule === Broken.TravelTime) this.maxTravelTime = i32(value);
    else if (rule === Broken.Distance) this.maxSteps = value;
    else abort('The kernel has no route limit of this code.');
  }

  /** The limits that need no clock. Those on time are kept while the route is timed. */
  @inline
  brokenBy(orders: i32, steps: f64): i32 {
    return (orders > this.maxOrders ? Broken.OrderCount : 0) | (steps > this.maxSteps ? Broken.Distance : 0);
  }
}
