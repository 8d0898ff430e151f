import type { Ticks } from '../scenario/problem.ts';

/** As in solver-as/search/model/units.ts. NEVER is no bound on a time, and in a matrix no way. */
export const NEVER = 500_000_000;
export const NONE = -1;

/** The kernels have no infinite times. */
export function bounded(ticks: Ticks): number {
  return Math.max(-NEVER, Math.min(NEVER, ticks));
}
