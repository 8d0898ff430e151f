// Moves the dated times of rows and scenarios. Clock times follow their day by themselves.
import { type Row, type Scenario, TABLE_NAMES, type TableName } from '../scenario/types.ts';
import { addDays, dateIn, type IsoDate } from './dates.ts';
import { timeFields } from './day-date.ts';

/** Text that may name several dates. */
const LIST_FIELDS: Partial<Record<TableName, string[]>> = {
  orders: ['TimeWindows', 'AllowedDays', 'StandingOrder'],
  routes: ['WorkDays'],
};
const DATES = /\b\d{4}-\d\d-\d\d(?!\d)/g;

const datedFields = (table: TableName): string[] => [...timeFields(table), ...(LIST_FIELDS[table] ?? [])];

export function datesOfRow(table: TableName, { attributes }: Row): IsoDate[] {
  const written = datedFields(table).flatMap((field) => String(attributes[field] ?? '').match(DATES) ?? []);
  return written.filter(dateIn).sort();
}

export function rowDaysLater(table: TableName, row: Row, days: number): Row {
  const attributes = { ...row.attributes };
  for (const field of datedFields(table)) {
    const cell = attributes[field];
    if (typeof cell === 'string')
      attributes[field] = cell.replace(DATES, (date) => (dateIn(date) ? addDays(date, days) : date));
  }
  return { ...row, attributes };
}

/** The same scenario on another date, `days` after its own. */
export function movedTo(scenario: Scenario, date: IsoDate, days: number): Scenario {
  const moved = TABLE_NAMES.map((table) => [
    table,
    scenario.tables[table].map((row) => rowDaysLater(table, row, days)),
  ]);
  return { ...scenario, tables: Object.fromEntries(moved), settings: { ...scenario.settings, default_date: date } };
}
