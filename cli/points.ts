// The "lon,lat" lines that `tournee matrix` reads.
import Papa from 'papaparse';
import { decodeText } from '../core/formats/import/decode.ts';
import type { LonLat } from '../core/geo/types.ts';
import { isLonLat, MOST_MATRIX_POINTS } from '../core/pipeline/point-matrix.ts';
import { quoted } from '../core/scenario/faults/wording.ts';
import { looseKey } from '../core/scenario/names.ts';
import { parseNumber } from '../core/scenario/values/numbers.ts';

const MOST_FAULTS_TOLD = 10;
const HEADERS = [/^(lon|lng|long|longitude|longitud|x)$/, /^(lat|latitude|latitud|y)$/];

interface Line {
  number: number;
  cells: string[];
}

function splitLines(given: string): Line[] {
  const text = given.replace(/\r\n?/g, '\n').replace(/^\ufeff?"?sep=."?(?=\n)|\ufeff/g, '');
  const lastLine = text.trimEnd().slice(text.trimEnd().lastIndexOf('\n') + 1);
  const delimiter = ['\t', ';', '|', ','].find((mark) => lastLine.includes(mark)) ?? ',';
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' })
    .data.map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
}

/** A header, which may follow a title, says which columns to take. Without one they are the first two. */
export function readPoints(name: string, bytes: Uint8Array): { points: LonLat[]; lines: number[] } {
  const all = splitLines(decodeText(name, bytes));
  const columnsOf = ({ cells }: Line): number[] =>
    HEADERS.map((header) => cells.findIndex((cell) => header.test(looseKey(cell))));
  const firstData = all.findIndex(({ cells }) => cells.some((cell) => parseNumber(cell) !== undefined));
  const headerAt = all.slice(0, Math.max(firstData, 1)).findIndex((line) => !columnsOf(line).includes(-1));
  const columns = headerAt < 0 ? [0, 1] : columnsOf(all[headerAt]);
  const rows = all.slice(headerAt + 1);
  if (rows.length === 0) throw new Error(`${name} holds no points; expected one "lon,lat" on each line.`);
  if (rows.length > MOST_MATRIX_POINTS) {
    throw new Error(`${name} holds ${rows.length} points; the limit is ${MOST_MATRIX_POINTS.toLocaleString('en')}.`);
  }

  const points = rows.map(({ cells }) => columns.map((column) => parseNumber(cells[column] ?? '')));
  // Decimal commas between commas would otherwise pass for two whole numbers and some extra columns.
  const isSplit = (at: number): boolean => headerAt < 0 && /^(-?\d+,){3}\d+$/.test(rows[at].cells.join(','));
  const faults = rows
    .filter((_, at) => !isLonLat(points[at]) || isSplit(at))
    .map(
      ({ number, cells }) =>
        `${name}, line ${number}: ${quoted(cells.join(','))} is not a longitude and a latitude in degrees.`,
    );
  if (faults.length === 0) return { points: points as LonLat[], lines: rows.map(({ number }) => number) };
  const more = faults.length > MOST_FAULTS_TOLD ? [`And ${faults.length - MOST_FAULTS_TOLD} more.`] : [];
  throw new Error([...faults.slice(0, MOST_FAULTS_TOLD), ...more].join('\n'));
}
