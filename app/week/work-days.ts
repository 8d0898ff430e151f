// The days on which the whole fleet works.
import { dateIn } from '../../core/days/dates.ts';
import { timeFields } from '../../core/days/day-date.ts';
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { type DayList, formatDayList, parseDayList } from '../../core/scenario/values/day-list.ts';
import { weekdayOf } from '../../core/scenario/values/hours/lay-out.ts';
import { formatTime, parseTime } from '../../core/scenario/values/times.ts';

const MONDAY_TO_FRIDAY = [0, 1, 2, 3, 4];

function listsIn(rows: Row[], field: string): (DayList | null)[] {
  const column = [...new Set(rows.map(({ attributes }) => String(attributes[field] ?? '')))];
  return column.map((text) => parseDayList(text, column));
}

function weekdaysIn(lists: (DayList | null)[]): number[] {
  return lists.flatMap((list) => (list ? [...list.weekdays, ...list.dates.map(weekdayOf)] : []));
}

/** Those of the vehicles. Before they have any: Monday to Friday, and a weekend day that is all that some order allows. */
export function proposedWeekdays({ tables }: Scenario): Set<number> {
  const given = weekdaysIn(listsIn(tables.routes, 'WorkDays'));
  if (given.length > 0) return new Set(given);
  const wanted = listsIn(tables.orders, 'AllowedDays').map((list) => weekdaysIn([list]));
  return new Set([...MONDAY_TO_FRIDAY, ...wanted.flatMap((days) => (days.every((day) => day > 4) ? days : []))]);
}

export function haveDifferentDays({ tables }: Scenario): boolean {
  return new Set(listsIn(tables.routes, 'WorkDays').map((list) => JSON.stringify(list))).size > 1;
}

/** A repeated vehicle has clock times alone. Those of a night's second date stay after its midnight. */
function dropDates({ tables }: Scenario): void {
  const timesOf = (table: 'routes' | 'breaks'): [Row, string][] =>
    tables[table].flatMap((row) => timeFields(table).map((field): [Row, string] => [row, field]));
  const dayOf = (cell: unknown): number | undefined => parseTime(dateIn(cell) ?? '')?.day ?? undefined;
  const starts = new Map(tables.routes.map(({ attributes }) => [attributes.Name, dayOf(attributes.EarliestStartTime)]));
  for (const [{ attributes }, field] of [...timesOf('routes'), ...timesOf('breaks')]) {
    const time = parseTime(String(attributes[field] ?? ''));
    if (time?.day == null || time.offsetMs !== undefined) continue;
    const later = time.day - (starts.get(attributes.RouteName ?? attributes.Name) ?? time.day);
    attributes[field] = formatTime({ day: null, ms: time.ms + Math.max(0, later) * MS_PER_DAY });
  }
}

/** Changes the scenario in place. Weekdays count from 0 for Monday. */
export function setWorkDays(scenario: Scenario, weekdays: Iterable<number>): void {
  const WorkDays = formatDayList({ weekdays: [...weekdays].sort(), dates: [] });
  dropDates(scenario);
  // A standing order is for its own date.
  for (const { attributes } of scenario.tables.orders)
    if (attributes.StandingOrder) attributes.AllowedDays ??= attributes.StandingOrder;
  for (const { attributes } of scenario.tables.routes) attributes.WorkDays = WorkDays;
}
