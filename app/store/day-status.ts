// The open day's plan and marks together, worked out once for all who show them.
import { type DayStatus, dayStatus, type StopStatus } from '../../core/plan/tracking/status.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { useMarks } from './marks.ts';
import { getScenario, useScenario } from './scenario.ts';
import { useSolution } from './solution.ts';

let last: { inputs: unknown[]; status: DayStatus } | null = null;

export function getDayStatus(): DayStatus {
  const [{ progress }, { solution }, { marks, handedOut }] = [
    getScenario(),
    useSolution.getState(),
    useMarks.getState(),
  ];
  const inputs = [progress, solution, marks, handedOut];
  if (!last || last.inputs.some((input, at) => input !== inputs[at]))
    last = { inputs, status: dayStatus({ progress }, solution, marks, handedOut) };
  return last.status;
}

export function useDayStatus(): DayStatus {
  useScenario(({ progress }) => progress);
  useSolution(({ solution }) => solution);
  useMarks();
  return getDayStatus();
}

/** `undefined` for any stop but an order's. */
export function useStopStatus(id: RowId): StopStatus | undefined {
  return useDayStatus().stops.get(id);
}

/** `null` on a day without marks or a re-plan, so that nothing redraws for it. */
export function useMarkedStatus(): DayStatus | null {
  const hasMarks = useMarks(({ marks }) => marks).length > 0;
  const isMarked = useScenario(({ progress }) => progress) !== null || hasMarks;
  useSolution(({ solution }) => isMarked && solution);
  return isMarked ? getDayStatus() : null;
}
