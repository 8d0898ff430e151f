import type { Breakdown, Progress } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';

/** The calls at vehicles that have broken down, the earliest breakdown's first. */
export function fetchesOf(progress: Progress | null): Breakdown['fetches'] {
  return progress?.breakdowns?.flatMap(({ fetches }) => fetches) ?? [];
}

export function fetchIds(progress: Progress | null): Set<RowId> {
  return new Set(fetchesOf(progress).map(({ id }) => id));
}
