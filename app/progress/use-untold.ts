// The drivers whom earlier re-plans concern, and who have had no link since.
import { standingOf } from '../../core/formats/link/sent-links.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import type { RoutesToTell } from '../../core/plan/tracking/new-links.ts';
import { useHandouts, useSentLinks } from '../share/handouts.ts';
import { useDayStatus } from '../store/day-status.ts';
import { useScenario } from '../store/index.ts';

export function useUntold(routes: Route[]): RoutesToTell {
  const [handouts, sentLinks, status] = [useHandouts(), useSentLinks(), useDayStatus()];
  const isReplanned = useScenario(({ progress }) => Boolean(progress));
  const untold: RoutesToTell = { changed: [], retimed: [] };
  if (!isReplanned || !handouts) return untold;
  for (const route of routes) {
    const handout = handouts.find((each) => each.route.routeId === route.routeId);
    const ids = handout?.route.stops.flatMap(({ kind, id }) => (kind === 'order' ? id : [])) ?? [];
    if (!handout || !ids.some((id) => status.stops.get(id)?.state === 'open')) continue;
    const standing = standingOf(
      handout.fingerprint,
      sentLinks.find((sent) => sent.route === route.name),
    );
    // With no link on record, the driver is taken to have the first plan.
    const first = status.firstPlan.stops.flatMap(({ id, routeId }) => (routeId === route.routeId ? id : []));
    const isNew = standing === 'unsent' && (sentLinks.length > 0 || `${first}` !== `${ids}`);
    if (isNew || standing === 'stopsChanged') untold.changed.push(route);
    else if (standing === 'timesChanged') untold.retimed.push(route);
  }
  return untold;
}
