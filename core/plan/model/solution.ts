// A plan as people and files see it: row ids, true instants in epoch milliseconds, seconds, metres, plain amounts.
import type { Location, Plan, PlanVisit, Stop } from '../../scenario/plan.ts';
import type { Sign } from '../../scenario/sign.ts';
import type { Fault, RowId } from '../../scenario/types.ts';
import type { RuleCode, Score } from './types.ts';

export interface Totals {
  orderCount: number;
  renewalCount: number;
  lateCount: number;
  cost: number;
  fixedCost: number;
  regularTimeCost: number;
  overtimeCost: number;
  distanceCost: number;
  totalSeconds: number;
  travelSeconds: number;
  waitSeconds: number;
  lateSeconds: number;
  orderServiceSeconds: number;
  breakSeconds: number;
  renewalSeconds: number;
  metres: number;
}

/** A rule that a plan, or an attempt to place an order, breaks. */
export interface Breach {
  code: RuleCode;
  routeId: RowId | null;
  /** The order, depot or break at which it shows. */
  stopId: RowId | null;
  /** The field that sets the limit, such as "MaxTotalTime". */
  field: string;
  /** What `needed` and `allowed` count; an `instant` is in epoch milliseconds. */
  unit: 'seconds' | 'metres' | 'amount' | 'count' | 'instant' | null;
  needed: number | null;
  allowed: number | null;
  /** From 0, for an amount. */
  dimension?: number;
  /** Such as the missing specialties. */
  names?: string[];
  /** The sign that sets the limit, or is in the way. */
  sign?: Sign;
}

export interface Route {
  routeId: RowId;
  name: string;
  /** Its working day, as "2026-03-02", in a plan with WorkDays or AllowedDays. */
  date?: string;
  /** Empty when the route is unused. */
  stops: Stop[];
  totals: Totals;
  /** Plain amounts; `null` is unlimited. */
  capacity: (number | null)[];
  /** Empty, except after a hand edit or on a locked route. */
  breaches: Breach[];
}

export interface Unassigned {
  orderId: RowId;
  name: string;
  location: Location;
  /** Empty when the order would fit: it is unprofitable, or the plan was made by hand. */
  codes: RuleCode[];
  /** The attempt that came closest, with its numbers. */
  breaches: Breach[];
  /** Whether that attempt had the order alone on a route, or within the plan. */
  alone: boolean;
  /** The route of that attempt. */
  routeId: RowId | null;
}

/** An audited plan. */
export interface Solution {
  plan: Plan;
  /** One per included route, in table order; for a repeated one, one per day. */
  routes: Route[];
  unassigned: Unassigned[];
  totals: Totals & { routesUsed: number };
  score: Score;
  warnings: Fault[];
}

export interface Insertion extends Pick<PlanVisit, 'kind' | 'id'> {
  index: number;
}

/** One place where an order could go. */
export interface Position {
  routeId: RowId;
  /** Into the route's visits, with the order (and its pair) taken out of the plan first. */
  index: number;
  /** For a pair: the best place for the other half, in the same list. With equal indices the first goes first. */
  partnerIndex: number | null;
  /** A reload that the order needs there; `index` is into the visits with the order and its pair put in. */
  renewal?: { depotId: RowId; index: number };
  /**
   * The orders that must share its route and are not on it yet, and any reloads that they need. They leave their own
   * routes and go in last, one after the other. The cost, the lateness and the codes include them.
   */
  companions?: Insertion[];
  /** What the plan without the order saves if those orders and its own further visits leave it too. */
  companionCost?: number;
  /**
   * Change in the plan's cost against the plan without the order. In a large plan, a position that is sure to be barred
   * may be left untimed: this and the next are then Infinity, and `codes` may lack further rules that it breaks.
   */
  addedCost: number;
  addedLateSeconds: number;
  /** Where the route works on a day that is barred to the order, or to one that goes with it: which, and by what field. */
  shut?: { orderId: RowId; field: string };
  /** Empty when the order fits there. */
  codes: RuleCode[];
}

export interface SearchStatistics {
  seconds: number;
  iterations: number;
  threads: number;
  stopped: boolean;
}

/** Bad input is an outcome, not an exception. Without a solution, `faults` holds at least one error or the solve was stopped early. */
export interface Outcome {
  solution: Solution | null;
  faults: Fault[];
  search: SearchStatistics | null;
}
