// Who usually serves a customer.
import { addDays } from '../days/dates.ts';
import { nameKey } from '../scenario/names.ts';
import { routeRowId, routeWeekday } from '../scenario/route-ids.ts';
import type { Row, RowId, Scenario } from '../scenario/types.ts';
import { MS_PER_DAY } from '../scenario/units.ts';
import { weekdayOf } from '../scenario/values/hours/lay-out.ts';
import { ByRowId } from '../scenario/visit-id.ts';
import type { Customer, Handout } from './customer.ts';

/** Few enough that a new driver becomes the usual one within a week of daily calls. */
const REMEMBERED_HANDOUTS = 7;

/** Of two for one date, the later in the list stays. */
export function latestHandouts(handouts: Handout[]): Handout[] {
  return [...new Map(handouts.map((handout) => [handout.date, handout])).values()]
    .sort((first, second) => first.date.localeCompare(second.date))
    .slice(-REMEMBERED_HANDOUTS);
}

/** The one that has come most often; of several, the one that came last. */
export function learnedRoute({ handouts }: Pick<Customer, 'handouts'>): string {
  const timesOf = (route: string): number => handouts.filter((each) => nameKey(each.route) === nameKey(route)).length;
  return handouts.reduce((most, { route }) => (timesOf(route) >= timesOf(most) ? route : most), '');
}

export function usualRoute(customer: Customer): string {
  return customer.route || learnedRoute(customer);
}

function dateOfRoute(routeId: RowId, first: string): string {
  const weekday = routeWeekday(routeId);
  return weekday === null || !first
    ? first
    : addDays(first, (weekday - weekdayOf(Date.parse(first) / MS_PER_DAY) + 7) % 7);
}

/** Each planned order with the route that has it. `date` is the plan's first. */
export function handoutsOf(
  { tables, plan }: Pick<Scenario, 'tables' | 'plan'>,
  date: string,
  routeIds?: RowId[],
): { row: Row; handout: Handout }[] {
  const rows = new ByRowId([...tables.orders, ...tables.routes].map((row) => [row.id, row]));
  return (plan?.routes ?? []).flatMap(({ routeId, visits }) => {
    const route = String(rows.get(routeRowId(routeId))?.attributes.Name ?? '').trim();
    if (!route || (routeIds && !routeIds.includes(routeId))) return [];
    const orders = new Set(visits.flatMap(({ kind, id }) => (kind === 'order' && rows.get(id)) || []));
    return [...orders].map((row) => ({ row, handout: { date: dateOfRoute(routeId, date), route } }));
  });
}

export interface Kept {
  /** The planned orders that have a usual route. */
  known: number;
  kept: number;
  /** Those whose usual route the day lacks, or leaves out. */
  absent: number;
}

export function keptOrders(scenario: Pick<Scenario, 'tables' | 'plan'>): Kept {
  const working = scenario.tables.routes.filter(({ attributes: { AssignmentRule: rule } }) => rule !== 0 && rule !== 2);
  const names = new Set(working.map(({ attributes }) => nameKey(attributes.Name)));
  const [known, kept] = [new Set<Row>(), new Set<Row>()];
  for (const { row, handout } of handoutsOf(scenario, '')) {
    if (row.attributes.UsualRoute) known.add(row);
    if (nameKey(row.attributes.UsualRoute) === nameKey(handout.route)) kept.add(row);
  }
  const absent = [...known].filter(({ attributes }) => !names.has(nameKey(attributes.UsualRoute)));
  return { known: known.size, kept: kept.size, absent: absent.length };
}
