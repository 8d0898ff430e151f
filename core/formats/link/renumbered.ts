// A day's progress under the ids that a link gives its rows.
import type { Progress } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';

export function renumbered(progress: Progress, newId: (id: RowId) => RowId): Progress {
  const { firstPlan, untouched, starts, delays, breakdowns, extraRoutes } = progress;
  const ofRoute = <Entry extends { routeId: RowId }>(entry: Entry): Entry => ({
    ...entry,
    routeId: newId(entry.routeId),
  });
  return {
    ...progress,
    routes: progress.routes.map((route) => ({
      routeId: newId(route.routeId),
      stops: route.stops.map((stop) => ({ ...stop, id: newId(stop.id), line: null })),
      aboard: route.aboard.map(newId),
      reported: route.reported?.map(newId),
    })),
    failed: progress.failed.map(newId),
    firstPlan: firstPlan && {
      stops: firstPlan.stops.map((stop) => ({ ...ofRoute(stop), id: newId(stop.id) })),
      routes: firstPlan.routes.map(ofRoute),
    },
    untouched: untouched?.map(ofRoute),
    starts: starts?.map(ofRoute),
    delays: delays?.map(ofRoute),
    breakdowns: breakdowns?.map((breakdown) => ({
      ...ofRoute(breakdown),
      fetches: breakdown.fetches.map(({ id, orderId }) => ({ id: newId(id), orderId: orderId && newId(orderId) })),
    })),
    extraRoutes: extraRoutes?.map(newId),
  };
}
