// The header and the rows of a CSV file of traces or trips. It may have millions, so they are never all held at once.
import Papa from 'papaparse';
import { refusal } from '../import/refusals.ts';
import type { InputText } from '../import/types.ts';
import { type Columns, columnsOf, kindOf, type Role } from './columns.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** Trackers put the vehicle and the period above the header. */
const LINES_BEFORE_HEADER = 30;
const HEAD_LENGTH = 64_000;

export interface Table {
  file: InputText;
  kind: 'traces' | 'trips';
  headers: string[];
  columns: Columns;
  delimiter: string;
  headerLine: number;
}

/** The text in a row's column, or nothing. */
export type Row = (role: Role) => string;

const tidied = (text: string): string => text.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replaceAll('\x1a', '');
const unquoted = (cell: string): string =>
  cell
    .trim()
    .replace(/^=?"(.*)"$/, '$1')
    .replace(/^'/, '')
    .trim();

export function findTable(file: InputText): Table | null {
  const lines = tidied(file.text.slice(0, HEAD_LENGTH)).split('\n', LINES_BEFORE_HEADER);
  for (const [at, line] of lines.entries()) {
    for (const delimiter of SEPARATORS) {
      const headers = (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []).map(unquoted);
      const columns = columnsOf(headers);
      const kind = kindOf(columns);
      if (kind) return { file, kind, headers, columns, delimiter, headerLine: at + 1 };
    }
  }
  return null;
}

/** Passes over empty rows, and the headers of files that were joined. */
export function eachRow(
  { file, headers, columns, delimiter, headerLine }: Table,
  visit: (row: Row, line: number) => void,
): void {
  const text = tidied(file.text);
  let start = 0;
  for (let skipped = 0; skipped < headerLine; skipped++) start = text.indexOf('\n', start) + 1 || text.length;
  const telling = (columns.lon ?? columns.fromLon) as number;
  let line = headerLine;
  Papa.parse<string[]>(text.slice(start), {
    delimiter,
    newline: '\n',
    step({ data: cells, errors }): void {
      line++;
      if (errors.some(({ type }) => type === 'Quotes')) throw refusal(file.name, 'open-quote', {}, line);
      if (cells.every((cell) => /^\s*(```)?\s*$/.test(cell)) || unquoted(cells[telling] ?? '') === headers[telling])
        return;
      // Decimal commas between commas push the cells along, and each would read as a sound number.
      const isShifted = cells.slice(headers.length).some((cell) => cell.trim() !== '');
      if (isShifted)
        throw refusal(file.name, 'learn-extra-cells', { line, count: cells.length, known: headers.length });
      visit((role) => unquoted(cells[columns[role] ?? -1] ?? ''), line);
    },
  });
}
