// The cells that hold a list of days or of windows. A column has the same few many times over, so each is read once.
import { type DayList, parseDayList } from '../values/day-list.ts';
import { parseWindowList, type WindowList } from '../values/window-list.ts';
import type { CheckedRow, CheckedTables } from './rows.ts';

export interface Lists {
  workDays: Map<CheckedRow<'routes'>, DayList>;
  allowedDays: Map<CheckedRow<'orders'>, DayList>;
  windows: Map<CheckedRow<'orders'>, WindowList>;
}

/** Enough to tell a column's language. */
const MOST_NEIGHBOURS = 30;

function readColumn<Row, List>(
  rows: Row[],
  cell: (row: Row) => string | null,
  read: (text: string, column: string[]) => List | null,
  refuse: (row: Row) => void,
): Map<Row, List> {
  const given = rows.filter((row) => cell(row) !== null);
  const texts = [...new Set(given.map((row) => String(cell(row))))];
  const neighbours = texts.slice(0, MOST_NEIGHBOURS);
  const known = new Map(texts.map((text) => [text, read(text, neighbours)]));
  const lists = new Map<Row, List>();
  for (const row of given) {
    const list = known.get(String(cell(row)));
    if (list) lists.set(row, list);
    else refuse(row);
  }
  return lists;
}

export function readLists({ routes, orders }: CheckedTables): Lists {
  return {
    workDays: readColumn(
      routes,
      (row) => row.values.WorkDays,
      parseDayList,
      (row) => row.fail('WorkDays', 'not-days'),
    ),
    allowedDays: readColumn(
      orders,
      (row) => row.values.AllowedDays,
      parseDayList,
      (row) => row.fail('AllowedDays', 'not-days'),
    ),
    windows: readColumn(
      orders,
      (row) => row.values.TimeWindows,
      (text) => parseWindowList(text),
      (row) => row.fail('TimeWindows', 'not-windows'),
    ),
  };
}
