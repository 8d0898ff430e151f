// The user's word on which table a sheet holds, said outright or by naming its columns.
import { makeFault } from '../../scenario/faults/index.ts';
import { type Fault, TABLE_NAMES, type TableName } from '../../scenario/types.ts';
import { columnNamed, type GivenColumn, targetNamed } from './columns/report.ts';
import { headerScore, isTable } from './roles.ts';
import type { Sheet } from './types.ts';

/** A file's name, or that of a sheet in a workbook. */
export type GivenTable = [name: string, table: TableName];

function isCalled({ label }: Sheet, name: string): boolean {
  const [, file = label, tab = label] = /^(.*?) ?\[(.*)\]$/.exec(label) ?? [];
  const names = [label, file, tab].map((each) => each.toLowerCase());
  return [name, name.replace(/^.*[\\/]/, '')].some((each) => names.includes(each.toLowerCase()));
}

function isReadable({ role, headers, rows }: Sheet): boolean {
  if (!isTable(role)) return role !== null;
  return rows.length === 0 || Boolean(rows[0].geometry) || headerScore(role, headers) > 0;
}

/** The table that has most of the fields that its columns are given. */
function tableOfColumns(sheet: Sheet, columns: readonly GivenColumn[]): TableName | undefined {
  const fields = columns.flatMap(([header, field]) =>
    columnNamed(sheet, header) >= 0 && !/^(own|ignore)$/i.test(field) ? field : [],
  );
  if (fields.length === 0) return undefined;
  if (isTable(sheet.role)) return sheet.role;
  const counts = TABLE_NAMES.map((table) => fields.filter((field) => targetNamed(table, field)).length);
  return TABLE_NAMES[counts.indexOf(Math.max(...counts))];
}

/** With the table that it is read as; `undefined` if nothing says what it holds. */
export function asReadable(
  sheet: Sheet,
  tables: readonly GivenTable[] = [],
  columns: readonly GivenColumn[] = [],
): Sheet | undefined {
  const given = tables.findLast(([name]) => isCalled(sheet, name))?.[1];
  if (!given && isReadable(sheet)) return sheet;
  const role = given ?? tableOfColumns(sheet, columns);
  return role && { ...sheet, role };
}

export function unknownSheetFaults(sheets: Sheet[], tables: readonly GivenTable[] = []): Fault[] {
  return tables.flatMap(([value]) =>
    sheets.some((sheet) => isCalled(sheet, value)) ? [] : makeFault('error', 'no-such-sheet', {}, { value }),
  );
}
