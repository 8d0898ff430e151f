// A sheet with matched columns into rows of its table. No row is dropped: what cannot be read stays, with a fault.

import type { AddressQuery } from '../../addresses/types.ts';
import type { Bounds } from '../../geo/types.ts';
import type { FaultCode } from '../../scenario/faults/index.ts';
import { type Field, fieldOf, TABLES } from '../../scenario/fields/index.ts';
import type { Cell, Row, TableName } from '../../scenario/types.ts';
import type { Units } from '../../scenario/units.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { formatTime, parseTime } from '../../scenario/values/times.ts';
import { ownColumnName, serviceColumn } from '../service/columns.ts';
import { type Conventions, settleConventions } from './ambiguities.ts';
import { targetField } from './headers.ts';
import type { LoadReader } from './loads/rows.ts';
import { ADDRESS_PARTS, addressOf } from './places/query.ts';
import { positionReader, swapped } from './positions.ts';
import { cellReader, readSheetTime, splitWindows } from './sheet-cells.ts';
import { windowFields } from './special-columns.ts';
import type { Answers, Question, Sheet, SheetRow, Target } from './types.ts';

/** In its attributes, `null` is a column that the sheet has and this row leaves empty. */
export interface ImportedRow extends Omit<Row, 'id'> {
  line: number;
  /** Where it has an address and no point. */
  address: AddressQuery | null;
  /** Those that would not show in the row once it is in the scenario. */
  faults: { code: FaultCode; column: number }[];
}

export interface ConvertOptions {
  /** The scenario's. */
  units: Units;
  /** Those that the file states, if they differ. */
  fileUnits?: Units;
  answers: Answers;
  /** Of the map, to notice swapped coordinates. */
  bounds?: Bounds;
  readLoads: LoadReader;
}

interface Draft {
  row: ImportedRow;
}

type ColumnWriter = (cell: Cell, draft: Draft) => void;

const POSITION_PARTS = ['longitude', 'latitude', 'coordinates', 'shape'];
const KEPT = ['own', 'day', ...ADDRESS_PARTS];

/** Distinct, and none that would be taken for a field when the scenario is next opened. */
function ownNames(table: TableName, sheet: Sheet): string[] {
  const taken = new Set<string>();
  return sheet.headers.map((header, column) => {
    const stem =
      ownColumnName(header.replace(/\s+/g, ' ')) || (sheet.headers.length === 1 ? 'Address' : `Column ${column + 1}`);
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem} (${copy})`;
    taken.add(name);
    return serviceColumn(table, name) ? `${name} (own)` : name;
  });
}

function columnsOf(targets: Target[], wanted: Target[]): number[] {
  return targets.flatMap((target, column) => (wanted.includes(target) ? column : []));
}

/** Whether any column, or the file itself, says where the rows are. */
export function givesPlaces({ rows }: Sheet, targets: Target[]): boolean {
  return columnsOf(targets, [...POSITION_PARTS, 'address']).length > 0 || rows.some((row) => row.geometry);
}

function windowWriter(table: TableName, read: (field: Field) => (cell: Cell) => Cell): ColumnWriter {
  const second = ['TimeWindowStart2', 'TimeWindowEnd2'].flatMap((name) => fieldOf(table, name) ?? []);
  const fields = [...(windowFields(table) ?? []), ...second];
  const readTime = read(fields[0]);
  return (cell, { row }) => {
    const ends = isEmpty(cell) ? [] : splitWindows(String(cell))?.flat();
    const isReadable = ends !== undefined && ends.length <= fields.length;
    for (const [position, field] of fields.entries())
      row.attributes[field.name] ??= isReadable ? readTime(ends[position] ?? null) : null;
    // "9:00" alone could be either end, so it is left unreadable.
    if (!isReadable) row.attributes[fields[0].name] = parseTime(String(cell)) ? `${cell}-?` : String(cell);
  };
}

function columnWriters(
  table: TableName,
  sheet: Sheet,
  targets: Target[],
  conventions: Conventions,
  { units, fileUnits = units }: ConvertOptions,
): (ColumnWriter | null)[] {
  const names = ownNames(table, sheet);
  return targets.map((target, column): ColumnWriter | null => {
    const notation = { units, dateOrder: conventions.dateOrder, decimal: conventions.decimals[column] };
    const readerOf = (field: Field): ((cell: Cell) => Cell) =>
      cellReader(field, sheet.headers[column], notation, fileUnits);
    if (target === 'window') return windowWriter(table, readerOf);
    if (KEPT.includes(target)) {
      const isBlank = sheet.headers[column] === '' && sheet.rows.every(({ cells }) => isEmpty(cells[column]));
      return isBlank
        ? null
        : (cell, { row }) => {
            row.attributes[names[column]] = isEmpty(cell) ? null : cell;
          };
    }
    if (target === 'depot') {
      return (cell, { row }) => {
        for (const name of ['StartDepotName', 'EndDepotName'])
          row.attributes[name] ??= isEmpty(cell) ? null : String(cell);
      };
    }
    const field = targetField(table, target)?.field;
    if (!field || field.type === 'amounts') return null;
    const read = readerOf(field);
    return (cell, { row }) => {
      row.attributes[field.name] = read(cell) ?? row.attributes[field.name] ?? null;
    };
  });
}

/** Puts the row's clock times on the day that one of its columns gives. */
function applyDay(table: TableName, row: ImportedRow, cell: Cell, column: number, conventions: Conventions): void {
  const day = readSheetTime(cell, conventions.dateOrder)?.day;
  if (day === undefined || day === null) {
    row.faults.push({ code: 'not-date', column });
    return;
  }
  const fields = TABLES[table].fields.filter((field) => field.type === 'time');
  const window = windowFields(table);
  if (window && fields.every((field) => isEmpty(row.attributes[field.name]))) {
    Object.assign(row.attributes, { [window[0].name]: '00:00', [window[1].name]: '24:00' });
  }
  for (const { name } of fields) {
    const time = parseTime(String(row.attributes[name]));
    if (time?.day === null) row.attributes[name] = formatTime({ day, ms: time.ms });
  }
}

export function convertSheet(
  table: TableName,
  sheet: Sheet,
  targets: Target[],
  options: ConvertOptions,
): { rows: ImportedRow[]; questions: Question[] } {
  const conventions = settleConventions(table, sheet, targets, options.answers, options.bounds);
  const writers = columnWriters(table, sheet, targets, conventions, options);
  const readPosition = positionReader(sheet, targets);
  const names = ownNames(table, sheet);
  // Kept as the user's own where they cannot be read, so that nothing typed is lost.
  const positionColumns = columnsOf(targets, POSITION_PARTS);
  const dayAt = targets.indexOf('day');
  const convert = (source: SheetRow): ImportedRow => {
    const { line, cells } = source;
    const row: ImportedRow = { line, geometry: null, attributes: {}, address: null, faults: [] };
    const draft: Draft = { row };
    for (const [column, write] of writers.entries()) write?.(cells[column], draft);
    Object.assign(row.attributes, options.readLoads(cells, conventions.decimals));
    if (!isEmpty(cells[dayAt])) applyDay(table, row, cells[dayAt], dayAt, conventions);
    const position = TABLES[table].geometry ? readPosition(source) : { geometry: null };
    if ('code' in position) {
      row.faults.push(position);
      for (const column of positionColumns) row.attributes[names[column]] = cells[column];
    } else if (position.geometry)
      row.geometry = conventions.swapCoordinates ? swapped(position.geometry) : position.geometry;
    else row.address = addressOf(cells, targets);
    const extra = cells.findIndex(
      (cell, column) => column >= (sheet.headerWidth ?? Infinity) && targets[column] === 'own' && !isEmpty(cell),
    );
    if (extra >= 0) row.faults.push({ code: 'extra-cells', column: extra });
    return row;
  };
  return { rows: sheet.rows.map(convert), questions: conventions.questions };
}
