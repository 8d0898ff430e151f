// The columns whose meaning follows from the shape of their sheet, before any header is looked up by itself.
import type { TableName } from '../../../scenario/types.ts';
import { dayColumn } from '../hours/day-cells.ts';
import type { Sheet, Target } from '../types.ts';
import { shopColumns } from './item-columns.ts';
import { rideColumns } from './ride-columns.ts';
import { kindColumn } from './row-kinds.ts';

export function claimedColumns(table: TableName, sheet: Sheet): Map<number, Target> {
  const rides = table === 'orders' ? rideColumns(sheet) : new Map<number, Target>();
  const claims = table === 'orders' && rides.size === 0 ? shopColumns(sheet) : rides;
  const day = table === 'orders' || table === 'routes' ? dayColumn(sheet) : undefined;
  const kind = table === 'orders' ? kindColumn(sheet) : undefined;
  if (day !== undefined) claims.set(day, 'day');
  if (kind !== undefined) claims.set(kind, 'kind');
  return claims;
}
