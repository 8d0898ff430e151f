import type { Solution } from '../../core/plan/model/solution.ts';
import { type SolutionState, useSolution } from './solution.ts';

/** The solution, only while it is that of the scenario as it stands, and so fit to be handed out. */
export function settledSolutionOf({ solution, pending, failure, faults }: SolutionState): Solution | null {
  return pending || failure || faults.some(({ severity }) => severity === 'error') ? null : solution;
}

export function useSettledSolution(): Solution | null {
  return useSolution(settledSolutionOf);
}
