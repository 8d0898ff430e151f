// Vehicles that the day cannot lose without losing what they did.
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { RowId, TableName } from '../../core/scenario/types.ts';
import { openDialog } from './dialog.ts';
import { getScenario } from './scenario.ts';
import { ordersOver } from './underway.ts';

/** If one of these rows is a vehicle that has served stops, a dialog takes the deletion over. */
export function asksBeforeDeleting(table: TableName, ids: RowId[]): boolean {
  if (table !== 'routes') return false;
  const over = ordersOver();
  const routeIds = (getScenario().plan?.routes ?? []).flatMap(({ routeId, visits }) =>
    ids.includes(routeRowId(routeId)) && visits.some(({ id }) => over.has(id)) ? routeId : [],
  );
  if (routeIds.length > 0) openDialog('deleteDriven', { ids, routeIds });
  return routeIds.length > 0;
}
