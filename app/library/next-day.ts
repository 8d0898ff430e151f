import { emptyScenario } from '../../core/scenario/edit.ts';
import { fieldOf } from '../../core/scenario/fields/index.ts';
import { type Json, type Row, type Scenario, TABLE_NAMES, type TableName } from '../../core/scenario/types.ts';

const DAY_MS = 86_400_000;
const TEXT_FIELDS = /Name|Description/;

function dayLater<Value extends Json>(value: Value): Value | string {
  const ms =
    typeof value === 'string' && /^\d{4}-\d\d-\d\d(T|$)/.test(value) ? Date.parse(value.slice(0, 10)) : Number.NaN;
  return Number.isNaN(ms) ? value : new Date(ms + DAY_MS).toISOString().slice(0, 10) + String(value).slice(10);
}

function rowDayLater(table: TableName, row: Row): Row {
  const cells = Object.entries(row.attributes).map(([column, value]) => [
    column,
    fieldOf(table, column) && !TEXT_FIELDS.test(column) ? dayLater(value) : value,
  ]);
  return { ...row, attributes: Object.fromEntries(cells) };
}

/** The fleet, depots, zones, barriers and settings with their dates a day later, and no orders. */
export function nextDay(today: Scenario, name: string): Scenario {
  const next: Scenario = { ...emptyScenario(), name, region: today.region, settings: { ...today.settings } };
  if (next.settings.default_date) next.settings.default_date = dayLater(next.settings.default_date);
  for (const table of TABLE_NAMES) {
    if (table === 'orders' || table === 'order_pairs' || table === 'order_relations') continue;
    next.tables[table] = today.tables[table].map((row) => rowDayLater(table, row));
  }
  return next;
}
