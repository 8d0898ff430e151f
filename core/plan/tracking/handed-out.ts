// Keeps what the drivers were given, so that no later edit or solve changes what counts as planned.
import type { FirstPlan } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Route } from '../model/solution.ts';
import { filledFrom, firstPlanOf, planOfRoutes, stillOfItsDate } from '../replanning/first-plan.ts';
import { marksById } from '../replanning/standing.ts';
import type { LiveDay } from './replan.ts';

/** Those of the dates on which a stop has been marked or finished. */
export function routesUnderWay({ solution, marks }: Pick<LiveDay, 'solution' | 'marks'>): Route[] {
  const marked = marksById(marks);
  const begun = solution.routes.filter(({ stops }) => stops.some(({ id, finished }) => finished || marked.has(id)));
  const dates = new Set(begun.map(({ date }) => date));
  return solution.routes.filter(({ date }) => dates.has(date));
}

function only({ stops, routes }: FirstPlan, holds: (routeId: RowId) => boolean): FirstPlan {
  return {
    stops: stops.filter(({ routeId }) => holds(routeId)),
    routes: routes.filter(({ routeId }) => holds(routeId)),
  };
}

/** `handedOut` with these routes. One that is handed out again before it was to set off counts as it now is. */
export function withHandedOut(day: LiveDay, handedOut: FirstPlan | undefined, ids: RowId[], nowMs: number): FirstPlan {
  const { scenario, solution } = day;
  const kept = stillOfItsDate(handedOut, planOfRoutes(solution.routes)) ?? { stops: [], routes: [] };
  const first = firstPlanOf(solution, scenario.progress, kept);
  const underWay = new Set(routesUnderWay(day));
  const starts = new Map(kept.routes.map(({ routeId, startMs }) => [routeId, startMs]));
  const waiting = solution.routes.filter(
    (route) => !underWay.has(route) && nowMs < (starts.get(route.routeId) ?? Infinity),
  );
  const fresh = waiting.filter(({ routeId }) => ids.includes(routeId));
  const emptied = waiting.filter(({ stops, date }) => stops.length === 0 && fresh.some((route) => route.date === date));
  const replaced = new Set([...fresh, ...emptied].map(({ routeId }) => routeId));
  const rest = only(first, (routeId) => !replaced.has(routeId) && (starts.has(routeId) || ids.includes(routeId)));
  return filledFrom(planOfRoutes(fresh), rest);
}
