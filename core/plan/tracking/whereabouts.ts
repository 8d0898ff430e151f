// How far a route has got, as a position among its stops.
import type { Stop } from '../../scenario/plan.ts';
import type { Marks } from '../replanning/standing.ts';
import { endMs } from '../solution/stop-times.ts';

/** No vehicle can be short of the furthest stop that has a mark. -1 without any. */
export function furthestMarked(stops: Stop[], marks: Marks): number {
  return stops.findLastIndex(({ kind, id }) => kind === 'order' && marks.has(id));
}

/** The last stop that is over: by the driver's report where there is one, or else by the clock. -1 if it has not left. */
export function likelyReached(stops: Stop[], marks: Marks, atMs: number): number {
  const marked = furthestMarked(stops, marks);
  if (stops.some(({ id }) => marks.has(id) && !marks.get(id)?.byHand)) return marked;
  // It runs as late as it was at its last mark.
  const markedMs = marks.get(stops[marked]?.id)?.atMs;
  const lagMs = markedMs === undefined ? 0 : markedMs - endMs(stops[marked]);
  return Math.max(
    marked,
    stops.findLastIndex((stop) => stop.kind !== 'break' && endMs(stop) + lagMs < atMs),
  );
}
