// Which date a day has, and when it is over. The date is the one on which the planner puts its clock times.
import type { Solution } from '../plan/model/solution.ts';
import { TABLES } from '../scenario/fields/index.ts';
import type { Row, Scenario, TableName } from '../scenario/types.ts';
import { formatDay } from '../scenario/values/times.ts';
import { isWeek, plannedDays } from '../scenario/week.ts';
import { dateAt, dateIn, daysBetween, type IsoDate, latestOf } from './dates.ts';

/** What of a stored day tells its date. */
export interface DatedDay {
  scenario: Scenario;
  solution: Solution | null;
  savedAt: number;
  marks: readonly unknown[];
}

const TIMED_TABLES = ['orders', 'depots', 'routes', 'breaks'] as const;
/** Vehicles come home later than planned. */
const GRACE_MS = 2 * 3_600_000;

const ISO_DATES = /\d{4}-\d\d-\d\d/g;

export function timeFields(table: TableName): string[] {
  return TABLES[table].fields.filter(({ type }) => type === 'time').map(({ name }) => name);
}

const included = (rows: Row[]): Row[] => rows.filter(({ attributes }) => attributes.AssignmentRule !== 0);

const earlier = (a: IsoDate | null, b: IsoDate | null): IsoDate | null => (a && (!b || a < b) ? a : b);

/** The desk asks several times for every edit, and rows are never changed in place. */
const earliestByRows = new WeakMap<Row[], IsoDate | null>();

function earliestIn(table: TableName, rows: Row[]): IsoDate | null {
  const known = earliestByRows.get(rows);
  if (known !== undefined) return known;
  const fields = timeFields(table);
  let earliest: IsoDate | null = null;
  for (const { attributes } of included(rows)) {
    for (const field of fields) earliest = earlier(earliest, dateIn(attributes[field]));
    const listed = attributes.TimeWindows ?? attributes.WorkDays;
    if (listed) for (const date of String(listed).match(ISO_DATES) ?? []) earliest = earlier(earliest, dateIn(date));
  }
  earliestByRows.set(rows, earliest);
  return earliest;
}

/** The earliest date among its times; else its date setting; else that of the day under way. Null if it has none. */
export function writtenDate({ tables, settings, progress }: Scenario): IsoDate | null {
  // A week begins on its date, whenever its orders are due.
  const weekStart = isWeek({ tables }) ? dateIn(settings.default_date) : null;
  const timed = weekStart ? (['routes'] as const) : TIMED_TABLES;
  const earliest = timed.map((table) => earliestIn(table, tables[table])).reduce(earlier, weekStart);
  const first = progress?.routes.flatMap(({ stops }) => stops)[0];
  return earliest ?? dateIn(settings.default_date) ?? (first ? dateAt(first.arriveMs, first.timeZone) : null);
}

/** Where its vehicles drive, once it has a plan. */
export function zoneOfPlan(solution: Solution | null): string | undefined {
  return solution?.routes.find(({ stops }) => stops.length > 0)?.stops[0].timeZone;
}

/** A day that names no date is of the date when it was last changed. `zone` stands in until it has a plan. */
export function dateOf({ scenario, solution, savedAt }: Omit<DatedDay, 'marks'>, zone?: string): IsoDate {
  return writtenDate(scenario) ?? dateAt(savedAt, zoneOfPlan(solution) ?? zone);
}

/** `date` alone, unless vehicles are repeated over the week that begins then. */
function workDatesOf({ tables }: Pick<Scenario, 'tables'>, date: IsoDate): IsoDate[] {
  const fleet = { tables: { ...tables, routes: included(tables.routes) } };
  return plannedDays(fleet, daysBetween('1970-01-01', date)).map(formatDay);
}

/** The last date on which a route may set out: later than `date` in a plan for several days, but not for a night shift. */
export function lastDateOf({ tables }: Scenario, date: IsoDate): IsoDate {
  const starts = included(tables.routes).map(({ attributes }) => dateIn(attributes.EarliestStartTime) ?? date);
  return latestOf(date, ...workDatesOf({ tables }, date), ...starts);
}

export function wasDriven({ scenario, marks }: Pick<DatedDay, 'scenario' | 'marks'>): boolean {
  return marks.length > 0 || scenario.progress !== null;
}

/** Its routes are long home, and either its last date has passed or it is known to have been driven. */
export function isOver(day: DatedDay, nowMs: number, zone?: string): boolean {
  const ends = day.solution?.routes.flatMap(({ stops }) => stops.at(-1)?.departMs ?? []) ?? [];
  const today = dateAt(nowMs, zoneOfPlan(day.solution) ?? zone);
  const lastDate = lastDateOf(day.scenario, dateOf(day, zone));
  // A day without a date of its own is timed on today, whenever it was.
  const isTimed = ends.length > 0 && (writtenDate(day.scenario) !== null || lastDate === today);
  if (isTimed && nowMs < Math.max(...ends) + GRACE_MS) return false;
  return today > lastDate || (today === lastDate && isTimed && wasDriven(day));
}

/** The planner takes a day without a date for today's. Once that is no longer so, its date is written into it. */
export function withDateKept(day: Omit<DatedDay, 'marks'>, nowMs: number, zone?: string): Scenario {
  const { scenario } = day;
  const where = zoneOfPlan(day.solution) ?? zone;
  const date = dateAt(day.savedAt, where);
  if (date >= dateAt(nowMs, where) || writtenDate(scenario)) return scenario;
  return { ...scenario, settings: { ...scenario.settings, default_date: date } };
}
