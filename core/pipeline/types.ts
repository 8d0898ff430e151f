import type { Direction } from '../directions/types.ts';
import type { LonLat } from '../geo/types.ts';
import type { Outcome, Position, Solution } from '../plan/model/solution.ts';
import type { NearestStreet } from '../roads/travel.ts';
import type { RowId, Scenario } from '../scenario/types.ts';

export interface SolveOptions {
  /**
   * `afresh` (the default) starts from the orders' RouteName and Sequence, `improve` from the scenario's plan, and
   * `insert` keeps that plan and only fits in the orders that it lacks. Locks and progress hold under all three.
   */
  start?: 'afresh' | 'improve' | 'insert';
  /** Bounds the search. With neither this nor `iterations`, 1 to 60 by the problem's size. */
  seconds?: number;
  /** The same input, seed, threads and iterations give the same plan. */
  iterations?: number;
  seed?: number;
  threads?: number;
  /** `false` leaves the lines out of the plans that are streamed, but not out of the outcome. */
  streamLines?: boolean;
  /** A solve that is stopped then answers at once, without lines or reasons. `evaluate` gives those. */
  quickStop?: boolean;
}

export type SolveEvent =
  | { type: 'stage'; stage: 'validating' | 'loading' | 'locating' | 'matrix' | 'searching' | 'finishing'; done: number }
  /** Each is better than the one before. Reasons for unassigned orders come only with the outcome. */
  | { type: 'plan'; solution: Solution; searchSeconds: number };

export interface MatrixTraffic {
  /** As the setting of that name. */
  traffic?: unknown;
  /** A date and time, local unless it has an offset, or epoch milliseconds. Left out, a weekday at 10:00. */
  departure?: string | number;
}

/** Seconds and metres, row by row, over the points in their order. NaN is no way. */
export interface PointMatrix {
  times: Float64Array;
  distances: Float64Array;
  /** The indices of the points that have no street within reach. */
  unlocated: number[];
  stageSeconds: Record<string, number>;
}

/**
 * The one pipeline. It keeps its region's roads and the last matrix, so that a small edit costs little. It tells what
 * has changed by identity, so a scenario must not be altered once it has been passed in.
 */
export interface Planner {
  /**
   * Aborting ends the search and resolves with the best plan so far. If `onEvent` answers a plan with a promise, the
   * next plan waits for it.
   */
  solve(
    scenario: Scenario,
    options?: SolveOptions,
    onEvent?: (event: SolveEvent) => unknown,
    signal?: AbortSignal,
  ): Promise<Outcome>;
  /** Times and costs the scenario's plan as it stands, and lists what it breaks. */
  evaluate(scenario: Scenario): Promise<Outcome>;
  /** Every position for one order in the scenario's plan. */
  positions(scenario: Scenario, orderId: RowId): Promise<Position[]>;
  /** For the scenario's plan, in its `directions_language` and style. */
  directions(scenario: Scenario, routeIds?: RowId[]): Promise<Direction[]>;
  nearestStreet(point: LonLat): Promise<NearestStreet | null>;
  /** In the default travel mode. */
  matrix(points: LonLat[], traffic?: MatrixTraffic): Promise<PointMatrix>;
}
