// A sheet with matched columns into rows of its table. No row is dropped: what cannot be read stays, with a fault.

import type { AddressQuery } from '../../addresses/types.ts';
import type { Bounds } from '../../geo/types.ts';
import type { FaultCode } from '../../scenario/faults/index.ts';
import { TABLES } from '../../scenario/fields/index.ts';
import type { Cell, Row, TableName } from '../../scenario/types.ts';
import type { Units } from '../../scenario/units.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { ownColumnName, serviceColumn } from '../service/columns.ts';
import { type Conventions, settleConventions } from './ambiguities.ts';
import type { Guess } from './guesses.ts';
import { targetField } from './headers.ts';
import { hoursWriter } from './hours/cells.ts';
import type { TypedHours } from './hours/types.ts';
import type { LoadReader } from './loads/rows.ts';
import { ADDRESS_PARTS, addressOf } from './places/query.ts';
import { positionReader, swapped } from './positions.ts';
import { cellReader } from './sheet-cells.ts';
import type { Answers, Question, Sheet, SheetRow, Target } from './types.ts';

/** In its attributes, `null` is a column that the sheet has and this row leaves empty. */
export interface ImportedRow extends Omit<Row, 'id'> {
  line: number;
  /** Where it has an address and no point. */
  address: AddressQuery | null;
  /** Those that would not show in the row once it is in the scenario. */
  faults: { code: FaultCode; column: number }[];
  hours?: TypedHours;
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
const KEPT = ['own', 'day', 'status', ...ADDRESS_PARTS];

/** Distinct, and none that would be taken for a field when the scenario is next opened. */
export function ownNames(table: TableName, sheet: Sheet): string[] {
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
    if (!field || field.type === 'amounts' || field.type === 'time') return null;
    const read = cellReader(field, sheet.headers[column], notation, fileUnits);
    return (cell, { row }) => {
      row.attributes[field.name] = read(cell) ?? row.attributes[field.name] ?? null;
    };
  });
}

export function convertSheet(
  table: TableName,
  sheet: Sheet,
  targets: Target[],
  options: ConvertOptions,
): { rows: ImportedRow[]; questions: Question[]; guesses: Guess[] } {
  const conventions = settleConventions(table, sheet, targets, options.answers, options.bounds);
  const writers = columnWriters(table, sheet, targets, conventions, options);
  const readPosition = positionReader(sheet, targets);
  const names = ownNames(table, sheet);
  // Kept as the user's own where they cannot be read, so that nothing typed is lost.
  const positionColumns = columnsOf(targets, POSITION_PARTS);
  const guesses: Guess[] = [];
  const writeHours = hoursWriter(table, sheet, targets, conventions.dateOrder, guesses);
  const convert = (source: SheetRow): ImportedRow => {
    const { line, cells } = source;
    const row: ImportedRow = { line, geometry: null, attributes: {}, address: null, faults: [] };
    const draft: Draft = { row };
    for (const [column, write] of writers.entries()) write?.(cells[column], draft);
    Object.assign(row.attributes, options.readLoads(cells, conventions.decimals));
    writeHours(cells, row);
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
  return { rows: sheet.rows.map(convert), questions: conventions.questions, guesses };
}
