import type { Stop } from '../../scenario/plan.ts';
import { rowIdOf } from '../../scenario/visit-id.ts';
import type { Route } from '../model/solution.ts';

function shareStops(routes: Route[]): Stop[] {
  return routes.flatMap(({ stops }) => stops.filter(({ share }) => share));
}

/** A route counts each visit among its orders, but the plan counts a split order once. */
export function furtherVisits(routes: Route[]): number {
  const stops = shareStops(routes);
  return stops.length - new Set(stops.map(({ id }) => rowIdOf(id))).size;
}

/** Numbers the visits of each split order by the clock. Routes without any stay the same objects. */
export function withSharesNumbered(routes: Route[]): Route[] {
  const byOrder = new Map<string, Stop[]>();
  for (const stop of shareStops(routes)) {
    if (!byOrder.get(rowIdOf(stop.id))?.push(stop)) byOrder.set(rowIdOf(stop.id), [stop]);
  }
  if (byOrder.size === 0) return routes;
  for (const visits of byOrder.values()) visits.sort((a, b) => a.arriveMs - b.arriveMs);
  const numbered = (stop: Stop): Stop => {
    const visits = stop.share && byOrder.get(rowIdOf(stop.id));
    if (!stop.share || !visits) return stop;
    return { ...stop, share: { ...stop.share, number: visits.indexOf(stop) + 1, count: visits.length } };
  };
  return routes.map((route) =>
    route.stops.some(({ share }) => share) ? { ...route, stops: route.stops.map(numbered) } : route,
  );
}
