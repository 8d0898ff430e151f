// A day under way, as what is past and what remains.
import type { Stop } from '../../scenario/plan.ts';
import type { Problem, Ticks } from '../../scenario/problem.ts';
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
  /** The whole day, as compiled. */
  whole: Problem;
  problem: Problem;
  /** By vehicle; those that have not left have none. */
  pasts: Map<number, Past>;
  /** Orders that are done or failed. They stay in the problem, pinned to no vehicle. */
  settled: Set<number>;
  /** Second orders of pairs whose goods no vehicle has: the first failed, or its route is gone. */
  stranded: Set<number>;
  /** Second orders of half-done pairs: when their transit began. */
  boardedAt: Map<number, Ticks>;
}
