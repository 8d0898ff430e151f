// A plan in the problem's own indices and units, as the search, the scheduler and the audit pass it around.
import type { NodeIndex, Travel } from '../../roads/travel.ts';
import type { StopKind } from '../../scenario/plan.ts';
import type { Problem, Ticks } from '../../scenario/problem.ts';
import type { Weights } from './objective.ts';

/** Everything needed to time and judge a plan. */
export interface Instance {
  problem: Problem;
  travel: Travel;
  weights: Weights;
}

export interface Visit {
  kind: 'order' | 'renewal';
  /** Into `Problem.orders`, or into the vehicle's `renewals`. */
  index: number;
  node: NodeIndex;
}

/** One list of visits per vehicle, without its start, end and breaks. */
export type Assignment = Visit[][];

/** `arrive` is the previous `depart` plus `travelTime`; `depart` is `arrive` plus `wait` plus the service. */
export interface TimedStop {
  kind: StopKind;
  /** A place for a start or an end; otherwise into the orders, or the vehicle's renewals or breaks. */
  index: number;
  /** -1 for a break. */
  node: NodeIndex;
  /** From the stop before. A break along a leg splits that leg. */
  travelTime: Ticks;
  /** In steps of `Travel.metresPerStep`. */
  distance: number;
  arrive: Ticks;
  wait: Ticks;
  late: Ticks;
  depart: Ticks;
}

/** An open start or end has no stop, and an unused vehicle has none at all. */
export type TimedRoute = TimedStop[];

/** The service's violated-constraint codes. */
export const Rule = {
  orderCount: 0,
  capacity: 1,
  totalTime: 2,
  travelTime: 3,
  distance: 4,
  hardWindow: 5,
  specialty: 6,
  hardZone: 7,
  transitTime: 8,
  pair: 9,
  unreachable: 10,
  windowBreak: 11,
  renewal: 12,
  travelBreak: 13,
  workBreak: 14,
  inboundOutbound: 15,
  anchor: 16,
} as const;

export type RuleCode = (typeof Rule)[keyof typeof Rule];

/** Plans compare by these in order: more of the first four is better, and less of the last. */
export interface Score {
  pinnedServed: number;
  /** This and the next are 0 under `skip_unprofitable_orders`. */
  revenueServed: number;
  ordersServed: number;
  /** 0 unless `use_all_routes`. */
  routesUsed: number;
  /** Cost and penalties, plus under `skip_unprofitable_orders` the Revenue left unserved. */
  objective: number;
}
