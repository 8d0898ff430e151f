// A day under way, as what is past and what remains.
import type { Stop } from '../../scenario/plan.ts';
import type { Problem, Ticks } from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Totals } from '../model/solution.ts';

/** What a vehicle has done. */
export interface Past {
  stops: Stop[];
  totals: Totals;
  /** Its day is over. */
  isClosed: boolean;
  /** For a vehicle that is home and may reload there: its totals if that visit becomes a renewal. */
  totalsIfReopened: Totals | null;
}

export interface Remainder {
  /** The whole day, with what holds for today only. */
  whole: Problem;
  problem: Problem;
  /** By vehicle; those that have not left have none. */
  pasts: Map<number, Past>;
  /** Vehicles that take no work because they have broken down, and because their latest start has passed. */
  broken: Set<number>;
  missed: Set<number>;
  /** The calls at broken vehicles, which count as no order served. */
  fetches: Set<RowId>;
  /** Orders that are done or failed. They stay in the problem, pinned to no vehicle. */
  settled: Set<number>;
  /** Second orders of pairs whose goods no vehicle has: the first failed, or its route is gone. */
  stranded: Set<number>;
  /** Second orders of half-done pairs: when their transit began. */
  boardedAt: Map<number, Ticks>;
}
