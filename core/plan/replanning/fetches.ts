import type { Breakdown, Progress, Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';

/** The calls at vehicles that have broken down, the earliest breakdown's first. */
export function fetchesOf(progress: Progress | null): Breakdown['fetches'] {
  return progress?.breakdowns?.flatMap(({ fetches }) => fetches) ?? [];
}

export function fetchIds(progress: Progress | null): Set<RowId> {
  return new Set(fetchesOf(progress).map(({ id }) => id));
}

/** What counts as a route's stops on every screen: the failed ones too, but no call at a broken vehicle. */
export function customerStops({ stops }: { stops: Stop[] }, progress: Progress | null): Stop[] {
  const fetches = fetchIds(progress);
  return stops.filter(({ kind, id }) => kind === 'order' && !fetches.has(id));
}
