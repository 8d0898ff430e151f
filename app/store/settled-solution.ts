import type { Solution } from '../../core/plan/solution.ts';
import { useSolution } from './solution.ts';

/** The solution, only while it is that of the scenario as it stands, and so fit to be handed out. */
export function useSettledSolution(): Solution | null {
  return useSolution(({ solution, pending, failure, faults }) =>
    pending || failure || faults.some(({ severity }) => severity === 'error') ? null : solution,
  );
}
