import writeXlsxFile, { type Row, type Sheet } from 'write-excel-file/universal';
import {
  asText,
  type Handout,
  type PlainTable,
  routesTable,
  stopsTable,
  type TableCell,
  unassignedTable,
} from './tables.ts';

const WIDEST_COLUMN = 60;

/** Text is typed as text, so a name such as "=SUM(A1)" is never a formula. */
function cellOf(value: TableCell, isDate: boolean): Row[number] {
  if (value instanceof Date) return { value, type: Date, format: isDate ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm' };
  return typeof value === 'string' ? { value, type: String } : value;
}

function sheetOf({ title, header, rows, dateColumns = [] }: PlainTable): Sheet<Blob> {
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, String(asText(row[column]) ?? '').length), header[column].length);
  return {
    sheet: title,
    data: [
      header.map((value) => ({ value, type: String, fontWeight: 'bold' })),
      ...rows.map((row) => row.map((value, at) => cellOf(value, dateColumns.includes(at)))),
    ],
    columns: header.map((_, column) => ({ width: Math.min(WIDEST_COLUMN, widthOf(column) + 2) })),
    stickyRowsCount: 1,
  };
}

export async function writeTables(tables: PlainTable[]): Promise<Uint8Array> {
  return new Uint8Array(await (await writeXlsxFile(tables.map(sheetOf)).toBlob()).arrayBuffer());
}

export function writeWorkbook(handout: Handout): Promise<Uint8Array> {
  return writeTables([stopsTable, routesTable, unassignedTable].map((table) => table(handout)));
}
