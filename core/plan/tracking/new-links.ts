// Which drivers a re-plan concerns.
import type { RowId } from '../../scenario/types.ts';
import type { Route, Solution } from '../model/solution.ts';
import { beginMs } from '../solution/stop-times.ts';

export type RoutesToTell = Record<'changed' | 'retimed', Route[]>;

/** A driver's own estimate is no better than this. */
const NOTICEABLE_MS = 5 * 60_000;

/** `changed` routes have other stops ahead, or another sequence. On `retimed` ones only the times differ. */
export function routesToTell(before: Solution, after: Solution): RoutesToTell {
  const over = new Set<RowId>(
    after.routes.flatMap(({ stops }) =>
      stops.flatMap(({ kind, id, finished }) => (kind === 'order' && finished ? id : [])),
    ),
  );
  const told: RoutesToTell = { changed: [], retimed: [] };
  for (const route of after.routes) {
    const old = before.routes.find(({ routeId }) => routeId === route.routeId)?.stops ?? [];
    const own = new Set(route.stops.map(({ id }) => id));
    const was = old.filter(({ kind, id }) => kind === 'order' && !(over.has(id) && own.has(id)));
    const is = route.stops.filter(({ kind, id }) => kind === 'order' && !over.has(id));
    const reloads = [old, route.stops].map((stops) => stops.filter(({ kind }) => kind === 'renewal').length);
    if (reloads[0] !== reloads[1] || was.length !== is.length || is.some(({ id }, at) => id !== was[at].id))
      told.changed.push(route);
    else if (is.some((stop, at) => Math.abs(beginMs(stop) - beginMs(was[at])) >= NOTICEABLE_MS))
      told.retimed.push(route);
  }
  return told;
}

/** Those of all lists, each once. A route whose stops changed in any is `changed`. */
export function joinedToTell(...lists: RoutesToTell[]): RoutesToTell {
  const once = (routes: Route[]): Route[] => [...new Map(routes.map((route) => [route.routeId, route])).values()];
  const changed = once(lists.flatMap((list) => list.changed));
  const retimed = once(lists.flatMap((list) => list.retimed));
  return { changed, retimed: retimed.filter(({ routeId }) => !changed.some((route) => route.routeId === routeId)) };
}
