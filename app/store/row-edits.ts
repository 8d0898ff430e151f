// Edits to rows and settings, each one step of history.

import type { Geometry } from '../../core/geo/types.ts';
import { freshNames } from '../../core/scenario/edit.ts';
import { movedByHand } from '../../core/scenario/place-check.ts';
import type { Cell, Json, Row, RowId, TableName } from '../../core/scenario/types.ts';
import { plain } from './draft.ts';
import { changeRows, placeRow, removeRows } from './row-recipes.ts';
import { rowsById } from './rows.ts';
import { edit, getScenario } from './scenario.ts';
import { label, rowsLabel } from './step-labels.ts';

function describe(verb: 'change' | 'move' | 'delete', table: TableName, ids: RowId[]): string {
  const rows = rowsById(getScenario().tables[table]);
  return rowsLabel(
    verb,
    table,
    ids.flatMap((id) => rows.get(id) ?? []),
  );
}

export function addRows(table: TableName, rows: Row[], text: string = rowsLabel('add', table, rows)): void {
  if (rows.length === 0) return;
  edit(text, (draft) => {
    draft.tables[table] = [...plain(draft.tables[table]), ...rows];
  });
}

export function updateRows(
  table: TableName,
  rowIds: Iterable<RowId>,
  attributes: Record<string, Cell>,
  text?: string,
): void {
  const ids = [...rowIds];
  edit(text ?? describe('change', table, ids), (draft) => changeRows(draft, table, ids, attributes));
}

/** A point that is set by hand counts as confirmed. `street` is that of the address that was picked for it. */
export function setGeometry(
  table: TableName,
  id: RowId,
  geometry: Geometry | null,
  text?: string,
  street?: string,
): void {
  const row = rowsById(getScenario().tables[table]).get(id);
  if (!row) return;
  const attributes = geometry && 'x' in geometry ? movedByHand(row, street) : {};
  edit(text ?? describe('move', table, [id]), (draft) => placeRow(draft, table, id, { geometry, attributes }));
}

export function deleteRows(table: TableName, rowIds: Iterable<RowId>, text?: string): void {
  const ids = [...rowIds];
  edit(text ?? describe('delete', table, ids), (draft) => removeRows(draft, table, ids));
}

/** `undefined` goes back to the default. */
export function setSetting(key: string, value: Json | undefined, text: string = label('setting')): void {
  edit(text, (draft) => {
    if (value === undefined) delete draft.settings[key];
    else draft.settings[key] = value;
  });
}

/** The stem with a number that no row of the table has. */
export function freshName(table: TableName, stem: string): string {
  return freshNames(getScenario().tables[table], stem)[0];
}
