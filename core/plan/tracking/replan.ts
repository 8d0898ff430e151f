// The scenario that a re-plan starts from. Nothing here changes the one that it is given.
import { contactColumns } from '../../scenario/contact.ts';
import { duplicateRow } from '../../scenario/edit.ts';
import type { Progress } from '../../scenario/plan.ts';
import { routeRowId } from '../../scenario/route-ids.ts';
import type { RowId, Scenario } from '../../scenario/types.ts';
import type { Route, Solution } from '../model/solution.ts';
import type { DriverMark } from '../replanning/mark.ts';
import { type Advance, progressAt } from '../replanning/progress.ts';

/** A scenario with its own solution, and what has been reported of it. */
export interface LiveDay {
  scenario: Scenario;
  solution: Solution;
  marks: DriverMark[];
}

export type Underway = Scenario & { progress: Progress };

export interface ReplanChoices extends Advance {
  nowMs: number;
  /** Those that may get or lose stops. One that is still at its depot may leave now, whatever its latest start. */
  routeIds: ReadonlySet<RowId>;
  mayReload?: boolean;
  /** One more vehicle for today, like that of this route. */
  extraLike?: RowId;
}

/** A later start that was set before holds. */
export function withStart(progress: Progress, routeId: RowId, fromMs: number): Progress {
  const others = progress.starts?.filter((start) => start.routeId !== routeId) ?? [];
  const before = progress.starts?.find((start) => start.routeId === routeId)?.fromMs ?? fromMs;
  return { ...progress, starts: [...others, { routeId, fromMs: Math.max(before, fromMs) }] };
}

function withExtraRoute(scenario: Underway, like: Route): Underway {
  const { routes, breaks, route_renewals, route_zones } = scenario.tables;
  const model = routes.find(({ id }) => id === routeRowId(like.routeId));
  if (!model) return scenario;
  const owned = {
    routes: [...routes],
    breaks: [...breaks],
    route_renewals: [...route_renewals],
    route_zones: [...route_zones],
  };
  const copy = { ...scenario, tables: { ...scenario.tables, ...owned } };
  const [extra] = duplicateRow(copy, 'routes', model);
  delete extra.attributes.AssignmentRule;
  if (like.date && extra.attributes.WorkDays) extra.attributes.WorkDays = like.date;
  // The model's driver is not this vehicle's.
  for (const kind of ['phone', 'mail'] as const)
    for (const column of contactColumns(extra, kind)) delete extra.attributes[column];
  const progress = withStart(scenario.progress, extra.id, scenario.progress.nowMs);
  return { ...copy, progress: { ...progress, extraRoutes: [...(progress.extraRoutes ?? []), extra.id] } };
}

export function forReplan({ scenario, solution, marks }: LiveDay, choices: ReplanChoices): Underway {
  let progress = progressAt(solution, choices.nowMs, marks, scenario.progress, choices);
  const left = new Set(progress.routes.map(({ routeId }) => routeId));
  for (const routeId of choices.routeIds)
    if (!left.has(routeId)) progress = withStart(progress, routeId, progress.nowMs);
  if (choices.mayReload) progress = { ...progress, mayReload: true };
  const underway = { ...scenario, plan: solution.plan, progress };
  const like = solution.routes.find(({ routeId }) => routeId === choices.extraLike);
  return like ? withExtraRoute(underway, like) : underway;
}
