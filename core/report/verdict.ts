// Whether a stop kept its window. The window bounds the arrival, and the mark comes when the work is over.
import type { Call } from './calls.ts';

/** The last two say why a stop that was done cannot be judged. */
export type Verdict = 'onTime' | 'late' | 'early' | 'noWindow' | 'noTime';

/** The driver is taken to have arrived the planned time at stop before the mark. `null` for a stop that is not done. */
export function verdictOf({ stop, status, markedMs, stopSeconds }: Call): Verdict | null {
  if (status !== 'done') return null;
  if (stop.windows.every(([open, due]) => open === null && due === null)) return 'noWindow';
  if (markedMs === null) return 'noTime';
  const arrivedMs = markedMs - 1000 * stopSeconds;
  const misses = stop.windows.map(([open, due]) => ({
    early: (open ?? -Infinity) - markedMs,
    late: arrivedMs - (due ?? Infinity),
  }));
  const [nearest] = misses.sort((a, b) => Math.max(a.early, a.late) - Math.max(b.early, b.late));
  return nearest.late > 0 ? 'late' : nearest.early > 0 ? 'early' : 'onTime';
}
