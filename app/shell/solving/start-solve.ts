// Solving as the buttons ask for it.
import { openDialog, type SolveRequest, solve, stopSolve, useSolve } from '../../store/index.ts';
import { searchLimits } from '../../store/time-allowed.ts';
import { showFaults } from '../../store/views.ts';

export async function startSolve(
  start: SolveRequest['start'],
  more: Pick<SolveRequest, 'keepBetter'> = {},
): Promise<void> {
  await solve({ ...more, start, ...searchLimits() });
  if (useSolve.getState().report?.ending === 'refused') showFaults();
}

export function openWeek(): void {
  openDialog('week', { onPlan: () => void startSolve('afresh') });
}

export function solveOrStop(): void {
  if (useSolve.getState().running) stopSolve();
  else void startSolve('afresh', { keepBetter: true });
}
