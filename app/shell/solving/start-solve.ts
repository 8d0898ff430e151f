// Solving as the buttons ask for it.
import { createPreference } from '../../i18n/preference.ts';
import { openDialog, type SolveRequest, solve, stopSolve, useSolve } from '../../store/index.ts';
import { showFaults } from '../../store/views.ts';

export const TIMES_ALLOWED = ['auto', '3', '10', '30', '60', '300'] as const;

/** In seconds. */
export const timeAllowed = createPreference('solveSeconds', TIMES_ALLOWED, 'auto');

export async function startSolve(
  start: SolveRequest['start'],
  more: Pick<SolveRequest, 'merge' | 'keepBetter'> = {},
): Promise<void> {
  const seconds = timeAllowed.get() === 'auto' ? undefined : Number(timeAllowed.get());
  // A new seed each time, so that asking again can find something else.
  await solve({ ...more, start, seconds, seed: Math.floor(Math.random() * 2 ** 30) });
  if (useSolve.getState().report?.ending === 'refused') showFaults();
}

export function openWeek(): void {
  openDialog('week', { onPlan: () => void startSolve('afresh') });
}

export function solveOrStop(): void {
  if (useSolve.getState().running) stopSolve();
  else void startSolve('afresh', { keepBetter: true });
}
