import type { Route } from '../../core/plan/model/solution.ts';
import { routeWeekday, splitDatedName } from '../../core/scenario/route-ids.ts';
import type { Formats } from '../i18n/formats.ts';

/** For where the day is plain to see. */
export function vehicleName({ routeId, name }: Pick<Route, 'routeId' | 'name'>): string {
  return routeWeekday(routeId) === null ? name : splitDatedName(name).name;
}

/** A repeated vehicle's comes with its day, in the reader's language. */
export function routeLabel(route: Route | undefined, formats: Formats): string {
  if (!route?.date || routeWeekday(route.routeId) === null) return route?.name ?? '';
  return `${vehicleName(route)} (${formats.day(route.date)})`;
}
