import { useEffect, useMemo } from 'react';
import type { LiveDay } from '../../core/plan/tracking/replan.ts';
import { cutSolveShort, useScenario, useSettledSolution } from '../store/index.ts';
import { useMarks } from '../store/marks.ts';

/** `null` while the plan on screen is not that of the scenario. A solve that is running ends with what it has. */
export function useLiveDay(): LiveDay | null {
  const scenario = useScenario((whole) => whole);
  const solution = useSettledSolution();
  const { marks } = useMarks();
  useEffect(cutSolveShort, []);
  return useMemo(() => solution && { scenario, solution, marks }, [scenario, solution, marks]);
}
