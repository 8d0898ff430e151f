// Finds the rows that a breach names.

import { rowName } from '../../scenario/edit.ts';
import { shown } from '../../scenario/faults/wording.ts';
import { routeRowId } from '../../scenario/route-ids.ts';
import type { Row, RowId, Scenario, TableName } from '../../scenario/types.ts';
import { rowIdOf } from '../../scenario/visit-id.ts';

export interface FoundRow {
  table: TableName;
  row: Row;
  name: string;
}

/** A scenario's tables are replaced, never changed, so an index lasts as long as its table. */
const indices = new WeakMap<Row[], Map<RowId, number>>();

export function findRow(scenario: Scenario, tables: TableName[], id: RowId | null): FoundRow | null {
  for (const table of id === null ? [] : tables) {
    const rows = scenario.tables[table];
    if (!indices.has(rows)) indices.set(rows, new Map(rows.map((row, index) => [row.id, index])));
    const index = indices.get(rows)?.get(table === 'routes' ? routeRowId(id as RowId) : rowIdOf(id as RowId));
    if (index !== undefined) return { table, row: rows[index], name: shown(rowName(table, rows[index], index)) };
  }
  return null;
}
