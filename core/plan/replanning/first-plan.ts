// The plan as it was handed out, which the evening's report is measured against.
import type { FirstPlan, Progress } from '../../scenario/plan.ts';
import type { Solution } from '../model/solution.ts';
import { beginMs } from '../solution/stop-times.ts';

/** What `progress` has kept, and from `solution` the orders that have been planned since. */
export function firstPlanOf(solution: Solution | null, progress: Progress | null): FirstPlan {
  const used = solution?.routes.filter(({ stops }) => stops.length > 0) ?? [];
  const kept = progress?.firstPlan;
  const known = new Set(kept?.stops.map(({ id }) => id));
  const added = used.flatMap(({ routeId, stops }) =>
    stops.flatMap((stop) =>
      stop.kind === 'order' && !known.has(stop.id) ? { id: stop.id, routeId, atMs: beginMs(stop) } : [],
    ),
  );
  const routes =
    kept?.routes ??
    used.map(({ routeId, stops, totals: { metres, cost } }) => ({
      ...{ routeId, metres, cost },
      startMs: stops[0].arriveMs,
      endMs: stops[stops.length - 1].departMs,
    }));
  return { stops: [...(kept?.stops ?? []), ...added], routes };
}
