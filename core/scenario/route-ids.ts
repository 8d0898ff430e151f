// A repeated vehicle's routes have the id and name of its row, with a mark of the day.
import type { RowId } from './types.ts';

const DAY_IN_ID = /@(\d+)$/;
const DATE_IN_NAME = / \((\d{4}-\d\d-\d\d)\)$/;

/** The row of `routes` that a route stems from. */
export function routeRowId(routeId: RowId): RowId {
  return routeId.includes('@') ? routeId.replace(DAY_IN_ID, '') : routeId;
}

/** The mark of the day in a route's id; `null` for a route that is not repeated. */
export function dayMarkOf(routeId: RowId): number | null {
  const mark = DAY_IN_ID.exec(routeId);
  return mark && Number(mark[1]);
}

export function withDayMark(rowId: RowId, mark: number): RowId {
  return `${rowId}@${mark}`;
}

/** From 0 for Monday; `null` for a route that is not repeated. */
export function routeWeekday(routeId: RowId): number | null {
  const mark = DAY_IN_ID.exec(routeId);
  return mark && Number(mark[1]) % 7;
}

export function datedName(name: string, date: string): string {
  return `${name} (${date})`;
}

export function splitDatedName(written: string): { name: string; date: string | null } {
  return { name: written.replace(DATE_IN_NAME, ''), date: DATE_IN_NAME.exec(written)?.[1] ?? null };
}
