// A plan in the problem's own indices and units, as the search, the scheduler and the audit pass it around.
import type { NodeIndex, Travel } from '../../roads/travel.ts';
import type { StopKind } from '../../scenario/plan.ts';
import type { Problem, Ticks } from '../../scenario/problem.ts';
import { ROUTE_LIMITS, type RouteLimit } from '../../scenario/route-limits.ts';

export interface VehicleWeights {
  /** The cost of one tick late, at an order or a break. */
  perLateTick: number;
  /** The cost of one tick of transit beyond the direct leg (its matrix time plus ArriveDepartDelay). Never a reward. */
  perExcessTick: number;
  /** Times `sqrt(n * s)`, for `n` orders whose squared distances in `layout` from their centre add up to `s`. */
  clustering: number;
  /** Per order: the penalty for serving it, Infinity outside a hard zone. `null` without a zone or usual routes. */
  orderPenalty: Float64Array | null;
}

export interface Weights {
  vehicles: VehicleWeights[];
  /** x and y in metres per order, on a plane. */
  layout: Float64Array;
  /**
   * Times the squared deviations of the used routes from their mean, summed and divided by that mean. Routes are
   * measured by their total time in ticks, or by their order count. 0 without balancing.
   */
  balancing: number;
}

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
  /** From the search, at a split order: what it brings. `withFoundShares` puts that into the problem. */
  size?: number;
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

type LimitCodes = { readonly [Limit in RouteLimit as Limit['name']]: Limit['code'] };

/** Route limits have their codes in their own table. */
const OTHER_CODES = {
  capacity: 1,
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
  sameRoute: 17,
  inSequence: 18,
  separateRoutes: 19,
  oneOf: 20,
  split: 21,
} as const;

/** The service's violated-constraint codes and from 17 on Tournee's own, in rising order: links store a code by its place in this list. */
export const Rule = Object.fromEntries(
  [...ROUTE_LIMITS.map(({ name, code }) => [name, code] as const), ...Object.entries(OTHER_CODES)].sort(
    ([, a], [, b]) => a - b,
  ),
) as LimitCodes & typeof OTHER_CODES;

export type RuleName = keyof typeof Rule;
export type RuleCode = (typeof Rule)[RuleName];

export const RULE_CODES: readonly RuleCode[] = Object.values(Rule);

export const RULE_NAMES = Object.fromEntries(Object.entries(Rule).map(([name, code]) => [code, name])) as Record<
  RuleCode,
  RuleName
>;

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
