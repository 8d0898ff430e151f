// What a scenario keeps of its plan and of a day under way: row ids, epoch milliseconds, seconds and metres.
import type { LonLat } from '../geo/types.ts';
import type { Sign } from './sign.ts';
import type { RowId } from './types.ts';

export interface PlanVisit {
  kind: 'order' | 'renewal';
  /** The order, or the depot of the renewal. A further visit of a split order has an id of its own; see visit-id.ts. */
  id: RowId;
  /** What this visit of a split order brings, in the first dimension. */
  share?: number;
  /** Under CurbApproach 3. Where it is absent the quickest is taken. */
  heading?: 0 | 1;
}

/** Who visits what, in which order. Times and breaks follow from it. Ids that no longer exist are passed over. */
export interface Plan {
  routes: { routeId: RowId; visits: PlanVisit[] }[];
}

/** The day so far, for re-planning from `nowMs`. `Scenario.plan` still lists the finished visits. */
export interface Progress {
  nowMs: number;
  routes: {
    routeId: RowId;
    /** The stops that are over, or too near to change, from the route's start. */
    stops: Stop[];
    /** The orders still to serve whose goods the vehicle carries. */
    aboard: RowId[];
    /** Those of the stops that had a mark. The other orders among them were taken for done. */
    reported?: RowId[];
  }[];
  /** Orders that a driver tried and could not serve. */
  failed: RowId[];
  /** What was planned before the first re-plan. An order that came later has the time that it was first given. */
  firstPlan?: FirstPlan;
  /** Routes that the latest re-plan left alone, and the time of the one before, if any. No search changes them. */
  untouched?: { routeId: RowId; nowMs: number | null }[];
  /** Vehicles that leave no sooner than this today, whatever their latest start. */
  starts?: { routeId: RowId; fromMs: number }[];
  /** By how much the dispatcher has said that routes run late. It is already in their times. */
  delays?: { routeId: RowId; minutes: number }[];
  breakdowns?: Breakdown[];
  /** Vehicles that were added for today only. */
  extraRoutes?: RowId[];
  /** Today every vehicle may load again at its depot. */
  mayReload?: true;
}

export interface FirstPlan {
  /** `atMs` is when the work there was to begin. */
  stops: { id: RowId; routeId: RowId; atMs: number }[];
  routes: { routeId: RowId; startMs: number; endMs: number; metres: number; cost: number }[];
}

/** A vehicle whose day ends with its finished stops. */
export interface Breakdown {
  routeId: RowId;
  atMs: number;
  /** Rows of the orders table where it stands. Each hands over one order's goods, or with `null` those it collected. */
  fetches: { id: RowId; orderId: RowId | null }[];
}

export type StopKind = 'start' | 'order' | 'renewal' | 'break' | 'end';

/** The service's Status: located, not located, street not traversable, invalid fields, not reached, window violation. */
export type LocationStatus = 0 | 1 | 3 | 4 | 5 | 6;

export interface Location {
  status: LocationStatus;
  snapped: LonLat | null;
  metresToStreet: number | null;
  /** What keeps the vehicle farther off than its own street, or lets it come only in some hours. */
  sign?: Sign;
}

export interface Stop {
  kind: StopKind;
  /** The order, depot or break. A further visit of a split order has an id of its own; see visit-id.ts. */
  id: RowId;
  name: string;
  /** At a split order: which of its visits this is by the clock, from 1, and what it brings in the first dimension. */
  share?: { number: number; count: number; amount: number };
  /** For a break, the point along the leg where it is taken. */
  point: LonLat | null;
  location: Location | null;
  travelSeconds: number;
  /** Where a re-plan has fitted the leg to the driver's marks: what it was to take. */
  plannedTravelSeconds?: number;
  metres: number;
  arriveMs: number;
  waitSeconds: number;
  /** The part of the wait that came after the work: a re-plan found the vehicle still here. */
  heldSeconds?: number;
  lateSeconds: number;
  departMs: number;
  timeZone: string;
  /** The order's, depot's or break's windows; `null` is an open end. */
  windows: [startMs: number | null, endMs: number | null][];
  loaded: number[];
  unloaded: number[];
  loadAfter: number[];
  /** The streets from the stop before; `null` when not asked for or not known. */
  line: LonLat[] | null;
  arriveSide: 1 | 2 | null;
  departSide: 1 | 2 | null;
  /** Over before a re-plan, and so fixed. */
  finished: boolean;
  /** The driver came and could not serve it. Its goods ride on to the next depot. */
  failed?: true;
}
