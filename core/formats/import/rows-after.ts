// What a table will hold once the sheets are in it.
import { nameKey } from '../../scenario/names.ts';
import type { Row, Scenario, TableName } from '../../scenario/types.ts';
import type { ImportedRow } from './convert.ts';
import type { ConvertedSheet } from './converted.ts';

export function incomingRows(table: TableName, sheets: ConvertedSheet[]): ImportedRow[] {
  return sheets.flatMap(({ sheet, rows }) => (sheet.role === table ? rows : []));
}

function modeOf(table: TableName, sheets: ConvertedSheet[]): ConvertedSheet['mode'] | undefined {
  return sheets.find(({ sheet, rows }) => sheet.role === table && rows.length > 0)?.mode;
}

/** The scenario's rows that the import neither replaces nor updates. */
export function keptRows(table: TableName, sheets: ConvertedSheet[], base: Scenario): Row[] {
  const mode = modeOf(table, sheets);
  if (mode !== 'update') return mode === 'replace' ? [] : base.tables[table];
  const names = new Set(incomingRows(table, sheets).map(({ attributes }) => nameKey(attributes.Name)));
  return base.tables[table].filter(({ attributes }) => !attributes.Name || !names.has(nameKey(attributes.Name)));
}

export function rowsAfter(table: TableName, sheets: ConvertedSheet[], base: Scenario): Pick<Row, 'attributes'>[] {
  const updated = modeOf(table, sheets) === 'update' ? base.tables[table] : [];
  const before = new Map(updated.map(({ attributes }) => [nameKey(attributes.Name), attributes]));
  const incoming = incomingRows(table, sheets).map(({ attributes }) => ({
    attributes: { ...before.get(nameKey(attributes.Name)), ...attributes },
  }));
  return [...keptRows(table, sheets, base), ...incoming];
}
