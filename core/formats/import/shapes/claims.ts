// The columns whose meaning follows from the shape of their sheet, before any header is looked up by itself.
import type { TableName } from '../../../scenario/types.ts';
import { dayColumn, dayListColumn } from '../hours/day-cells.ts';
import type { Sheet, Target } from '../types.ts';
import { homeColumns } from './home-columns.ts';
import { shopColumns } from './item-columns.ts';
import { rideColumns } from './ride-columns.ts';
import { kindColumn } from './row-kinds.ts';
import { statusColumn } from './status-column.ts';

export function claimedColumns(table: TableName, sheet: Sheet): Map<number, Target> {
  if (table !== 'orders' && table !== 'routes') return new Map();
  const places = table === 'orders' ? rideColumns(sheet) : homeColumns(sheet);
  const claims = table === 'orders' && places.size === 0 ? shopColumns(sheet) : places;
  const day = dayColumn(sheet);
  const kind = table === 'orders' ? kindColumn(sheet) : undefined;
  if (day !== undefined) claims.set(day, 'day');
  const days = dayListColumn(sheet);
  if (days !== undefined) claims.set(days, table === 'orders' ? 'AllowedDays' : 'WorkDays');
  if (kind !== undefined) claims.set(kind, 'kind');
  const status = statusColumn(table, sheet);
  if (status !== undefined) claims.set(status, 'status');
  return claims;
}
