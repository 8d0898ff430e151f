// Changes to a draft's rows that keep the rows that name them, the plan, the locks and the matrix in step.

import { removeRows as removeWithReferences, setCell } from '../../core/scenario/edit.ts';
import { fieldOf } from '../../core/scenario/fields/index.ts';
import { nameKey } from '../../core/scenario/names.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { Cell, GivenMatrix, Row, RowId, Scenario, TableName } from '../../core/scenario/types.ts';
import { keepOnly, plain } from './draft.ts';
import { dropVisits } from './plan-recipes.ts';

/** A `null` clears its field. */
export function changeRows(
  draft: Scenario,
  table: TableName,
  rowIds: Iterable<RowId>,
  attributes: Record<string, Cell>,
): void {
  const ids = new Set(rowIds);
  const rows = draft.tables[table];
  plain(rows).forEach((row, index) => {
    if (!ids.has(row.id)) return;
    for (const [column, value] of Object.entries(attributes)) setCell(draft, table, rows[index], column, value);
  });
}

function shrinkMatrix(draft: Scenario, ids: ReadonlySet<RowId>): void {
  const matrix = plain(draft.travelMatrix);
  if (!matrix) return;
  const places = [...plain(draft.tables.depots), ...plain(draft.tables.orders)];
  if (!places.some((place, index) => index < matrix.times.length && ids.has(place.id))) return;
  const stays = (_: unknown, index: number): boolean => !ids.has(places[index]?.id);
  const shrink = (rows: GivenMatrix['times']): GivenMatrix['times'] =>
    rows.filter(stays).map((row) => Array.from(row, (cell) => (Number.isNaN(cell) ? null : cell)).filter(stays));
  draft.travelMatrix = { times: shrink(matrix.times), distances: shrink(matrix.distances) };
}

/** An order cannot stay locked to a route that is gone. What the route has served stays served. */
function releaseRoutes({ plan, locks }: Scenario, ids: ReadonlySet<RowId>): void {
  const lost = plain(plan)?.routes.filter((route) => ids.has(routeRowId(route.routeId))) ?? [];
  const stranded = new Set(lost.flatMap((route) => route.visits.map((visit) => visit.id)));
  locks.orders = keepOnly(locks.orders, (id) => !stranded.has(id));
}

function dropLostReloads(draft: Scenario): void {
  const { routes, depots, route_renewals } = plain(draft.tables);
  const names = new Map([...routes, ...depots].map((row) => [row.id, nameKey(row.attributes.Name)]));
  const allowed = new Set(
    route_renewals.map(({ attributes }) => `${nameKey(attributes.RouteName)}\n${nameKey(attributes.DepotName)}`),
  );
  dropVisits(
    draft,
    (visit, routeId) =>
      visit.kind === 'renewal' && !allowed.has(`${names.get(routeRowId(routeId))}\n${names.get(visit.id)}`),
  );
}

export function removeRows(draft: Scenario, table: TableName, rowIds: Iterable<RowId>): void {
  const ids = new Set(rowIds);
  if (ids.size === 0) return;
  shrinkMatrix(draft, ids);
  if (table === 'routes') releaseRoutes(draft, ids);
  dropVisits(draft, (visit) => ids.has(visit.id));
  removeWithReferences(draft, table, ids);
  if (table === 'route_renewals') dropLostReloads(draft);
}

/** Sets a row's point, with the cells that say how it came about. */
export function placeRow(
  draft: Scenario,
  table: TableName,
  id: RowId,
  { geometry, attributes }: Omit<Row, 'id'>,
): void {
  const row = draft.tables[table][plain(draft.tables[table]).findIndex((other) => other.id === id)];
  if (!row) return;
  row.geometry = geometry;
  for (const [column, value] of Object.entries(attributes))
    if (value === null ? column in row.attributes : fieldOf(table, column)) setCell(draft, table, row, column, value);
}
