// What the scheduler and the search are given. The plan's `Instance` has all of it.
import type { Problem } from '../scenario/problem.ts';

export interface ProblemInput {
  problem: Problem;
  travel: { size: number; metresPerStep: number; nodesOfPlace: number[][] };
  weights: { vehicles: { perLateTick: number; perExcessTick: number; orderPenalty: Float64Array | null }[] };
}

/** Row by row, in ticks and in steps. */
export interface LegMatrix {
  times: Int32Array;
  distances: Int32Array;
}

/** The legs among some `nodes` of matrices that have `size` nodes. There is a matrix for each travel mode. */
export interface Legs {
  matrices: LegMatrix[];
  size: number;
  nodes: Int32Array;
}

export interface SearchInput {
  instance: ProblemInput & { weights: { vehicles: { clustering: number }[]; layout: Float64Array; balancing: number } };
  legs: Legs;
  /** Switches on the settings for very few orders. */
  tiny: boolean;
}
