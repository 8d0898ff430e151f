// The plan as it was handed out, which the evening's report is measured against.
import type { FirstPlan, Progress } from '../../scenario/plan.ts';
import type { Route, Solution } from '../model/solution.ts';
import { beginMs } from '../solution/stop-times.ts';

/** More than a route can be put off within its day. */
const OTHER_DATE_MS = 18 * 3_600_000;

export function planOfRoutes(routes: Route[]): FirstPlan {
  const used = routes.filter(({ stops }) => stops.length > 0);
  return {
    stops: used.flatMap(({ routeId, stops }) =>
      stops.flatMap((stop) => (stop.kind === 'order' ? { id: stop.id, routeId, atMs: beginMs(stop) } : [])),
    ),
    routes: used.map(({ routeId, stops, totals: { metres, cost } }) => ({
      ...{ routeId, metres, cost },
      startMs: stops[0].arriveMs,
      endMs: stops[stops.length - 1].departMs,
    })),
  };
}

/** What `kept` lacks comes from `later`. A route that only took over stops of others would count them twice. */
export function filledFrom(kept: FirstPlan | undefined, later: FirstPlan): FirstPlan {
  if (!kept) return later;
  const known = new Set([...kept.stops.map(({ id }) => id), ...kept.routes.map(({ routeId }) => routeId)]);
  const stops = later.stops.filter(({ id }) => !known.has(id));
  const serving = new Set(stops.map(({ routeId }) => routeId));
  const routes = later.routes.filter(({ routeId }) => !known.has(routeId) && serving.has(routeId));
  return { stops: [...kept.stops, ...stops], routes: [...kept.routes, ...routes] };
}

/** Nothing, once the day has been moved to another date. */
export function stillOfItsDate(handedOut: FirstPlan | undefined, { routes }: FirstPlan): FirstPlan | undefined {
  if (!handedOut || routes.length === 0) return handedOut;
  const starts = new Map(routes.map(({ routeId, startMs }) => [routeId, startMs]));
  const isNear = (first: number, second = first): boolean => Math.abs(first - second) < OTHER_DATE_MS;
  const holds =
    handedOut.routes.every(({ routeId, startMs }) => isNear(startMs, starts.get(routeId))) &&
    handedOut.routes.some(({ startMs }) => routes.some((route) => isNear(startMs, route.startMs)));
  return holds ? handedOut : undefined;
}

/** What was handed out; then what `progress` has kept; and from `solution` the orders that have been planned since. */
export function firstPlanOf(solution: Solution | null, progress: Progress | null, handedOut?: FirstPlan): FirstPlan {
  const now = planOfRoutes(solution?.routes ?? []);
  const kept = progress?.firstPlan;
  return filledFrom(stillOfItsDate(handedOut, now), kept ? filledFrom(kept, { ...now, routes: [] }) : now);
}
