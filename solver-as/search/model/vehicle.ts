import { Doubles, Flat, Ints } from '../../common/arrays';
import { Place } from './place';
import { RouteLimits } from './rules';
import { NEVER, Ticks } from './units';

export const enum BreakKind {
  Window,
  Travel,
  Work,
}

@unmanaged
export class Break {
  serviceTime: Ticks;
  paid: bool;
  skipIfFinished: bool;
  /** As a place's window; from 0 to NEVER unless the kind is Window. */
  open: Ticks;
  close: Ticks;
  deadline: Ticks;
  /** NEVER when the kind is Window. */
  limit: Ticks;
}

export function scaledService(order: Place, setsUp: bool, factor: f64): Ticks {
  const ticks = order.serviceTime + select(order.setupTime, 0, setsUp);
  return factor === 1 ? min(ticks, NEVER) : i32(min(Math.floor(f64(ticks) * factor + 0.5), f64(NEVER)));
}

@unmanaged
export class Vehicle extends RouteLimits {
  index: i32;
  /** Places, which are also their nodes. NONE is an open start or end. */
  start: i32;
  end: i32;
  startServiceTime: Ticks;
  endServiceTime: Ticks;
  /** Its working day: it keeps to that day's windows alone. */
  day: i32;
  earliestStart: Ticks;
  latestStart: Ticks;
  latestEnd: Ticks;
  arriveDepartDelay: Ticks;
  overtimeStart: Ticks;
  maxTravelAfterLastBreak: Ticks;
  mode: i32;
  followsTraffic: bool;
  /** Its start's windows do not apply, and it is used even without orders. */
  underway: bool;
  serviceFactor: f64;
  fixedCost: f64;
  costPerTick: f64;
  overtimeCostPerTick: f64;
  costPerStep: f64;
  perLateTick: f64;
  perExcessTick: f64;
  capacity: Doubles;
  /** Aboard at the start, until the first depot. */
  pickedUp: Doubles;
  specialties: Ints;
  breakCount: i32;
  breaks: Flat<Break>;
  /** How many depots it may renew at. */
  renewalCount: i32;
  /** Per depot, the service time of a renewal, or NONE. Only there when `renewalCount` is not 0. */
  renewalTime: Ints;
  hasOrderPenalty: bool;
  /** Per place, for a soft zone or a usual route; Infinity outside a hard zone. Only there when `hasOrderPenalty`. */
  orderPenalty: Doubles;

  @inline
  serviceFor(order: Place, setsUp: bool): Ticks {
    return scaledService(order, setsUp, this.serviceFactor);
  }
}
