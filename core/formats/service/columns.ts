// The service's names for columns, old and new, onto Tournee's fields.
import { type Field, TABLES } from '../../scenario/fields/index.ts';
import { looseKey } from '../../scenario/names.ts';
import type { Cell, TableName } from '../../scenario/types.ts';
import { isEmpty, type Notation } from '../../scenario/values/cells.ts';
import { NO_AMOUNT, parseNumber } from '../../scenario/values/numbers.ts';

export interface FieldColumn {
  field: Field;
  /** From 0, where the column holds one dimension of an amount. */
  dimension?: number;
}

/** What a geodatabase adds to every table. */
const SYSTEM_COLUMNS = new Set(['objectid', 'shapelength', 'shapearea']);

export function isSystemColumn(name: string): boolean {
  return SYSTEM_COLUMNS.has(looseKey(name));
}

/** `undefined` for one of the user's own columns. */
export function serviceColumn(table: TableName, name: string): FieldColumn | undefined {
  const key = looseKey(name);
  const [, stem, number] = /^(\D+)([1-9]\d?)$/.exec(key) ?? [];
  for (const field of TABLES[table].fields) {
    if ([field.name, ...(field.otherNames ?? [])].some((known) => looseKey(known) === key)) return { field };
    if (field.numbered && looseKey(field.numbered) === stem) return { field, dimension: Number(number) - 1 };
  }
  return undefined;
}

/** A name under which an object can safely hold the user's column. */
export function ownColumnName(name: string): string {
  return name === '__proto__' ? '_proto_' : name;
}

/** One cell per dimension, into the text of an amounts field. What is no number stays, for validation to name. */
export function joinDimensions(cells: readonly (Cell | undefined)[], { decimal }: Notation): string {
  const given = Array.from(cells.slice(0, cells.findLastIndex((cell) => !isEmpty(cell)) + 1));
  const amountOf = (text: string): string | number => parseNumber(text, decimal) ?? text.trim().replace(/\s+/g, '_');
  return given.map((cell) => (isEmpty(cell) ? NO_AMOUNT : typeof cell === 'string' ? amountOf(cell) : cell)).join(' ');
}
