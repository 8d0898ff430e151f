// Which rows belong to the rows of another table, as the field tables tell it. No list of tables need say so again.
import { TABLE_NAMES, type TableName } from '../types.ts';
import { type Field, TABLES } from './index.ts';

/** The field that names the route or the orders without which a row means nothing. */
export function ownerField(table: TableName): Field | undefined {
  return TABLES[table].fields.find(({ required, references, lists }) => required && (references || lists));
}

export function ownerTable(table: TableName): TableName | undefined {
  const field = ownerField(table);
  return field?.references ?? field?.lists;
}

/** The tables whose rows belong to those of `owner`. */
export function tablesOwnedBy(owner: TableName): TableName[] {
  return TABLE_NAMES.filter((table) => ownerTable(table) === owner);
}
