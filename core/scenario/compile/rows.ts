// Each row's values, read and checked against the field tables.

import type { Geometry } from '../../geo/types.ts';
import { rowName } from '../edit.ts';
import { type FaultCode, makeFault } from '../faults/index.ts';
import type { FaultValues } from '../faults/wording.ts';
import { type Definitions, type Field, type FieldName, TABLES } from '../fields/index.ts';
import { closestName, looseKey, nameKey } from '../names.ts';
import { doubtOf, matchedPlaceOf } from '../place-check.ts';
import type { Source } from '../problem.ts';
import type { Cell, Fault, Row, TableName } from '../types.ts';
import type { Notation } from '../values/cells.ts';
import { type Checked, checkCell, type Value } from '../values/check.ts';
import { showTime, type WrittenTime } from '../values/times.ts';

interface ValueOfType {
  text: string;
  reference: string;
  travelMode: string;
  number: number;
  integer: number;
  choice: number;
  flag: boolean;
  time: WrittenTime;
  amounts: (number | null)[];
  names: string[];
}

type ValueOf<Definition> = Definition extends { type: infer Type extends keyof ValueOfType }
  ? ValueOfType[Type] | (Definition extends { default: unknown } ? never : null)
  : never;

/** A field that is empty or faulty has its default, or else `null`. */
export type RowValues<T extends TableName> = { [Name in keyof Definitions[T]]: ValueOf<Definitions[T][Name]> };

type Column<T extends TableName> = FieldName<T> | 'geometry';

export class CheckedRow<T extends TableName> {
  readonly faults: Fault[] = [];
  readonly geometry: Geometry | null;
  /** Left out of the problem, so that its faults are only warnings. */
  excluded = false;

  constructor(
    readonly table: T,
    readonly given: Row,
    readonly source: Source,
    readonly values: RowValues<T>,
  ) {
    this.geometry = given.geometry;
  }

  /** As the user wrote it. */
  text(field: Column<T>): string {
    const text = String(this.given.attributes[field] ?? '').trim();
    // A clock time of the next day is kept under a date that nobody typed.
    return text.startsWith('1899-12-31T') ? showTime(text) : text;
  }

  /** Rules between fields keep quiet about one that has been reported already. */
  isFaulty(...fields: Column<T>[]): boolean {
    return this.faults.some((fault) => fault.severity === 'error' && fields.includes(fault.field as Column<T>));
  }

  report(severity: Fault['severity'], field: Column<T> | undefined, code: FaultCode, values?: FaultValues): void {
    const { id, row, name } = this.source;
    const isNamed = String(this.given.attributes.Name ?? '').trim() !== '';
    const owner = this.given.attributes.RouteName ?? this.given.attributes.FirstOrderName;
    const called = isNamed ? name : 'Name' in this.values || owner == null ? undefined : String(owner);
    const place = { table: this.table, rowId: id, rowNumber: row + 1, rowName: called, field };
    const fault = makeFault(severity, code, place, { value: field ? this.text(field) : '', ...values });
    // A row may be read once for each working day.
    if (!this.faults.some(({ message }) => message === fault.message)) this.faults.push(fault);
  }

  fail(field: Column<T> | undefined, code: FaultCode, values?: FaultValues): void {
    this.report('error', field, code, values);
  }

  warn(field: Column<T> | undefined, code: FaultCode, values?: FaultValues): void {
    this.report('warning', field, code, values);
  }
}

export type CheckedTables = { [T in TableName]: CheckedRow<T>[] };

export function included<T extends TableName>(rows: CheckedRow<T>[]): CheckedRow<T>[] {
  return rows.filter((row) => !row.excluded);
}

/** A column holds the same few values many times over, so each is read once. */
function columnChecker(field: Field, notation: Notation): (cell: Cell) => Checked {
  if (field.type === 'text') return (cell) => checkCell(field, cell, notation);
  const known = new Map<Cell, Checked>();
  return (cell) => {
    let checked = known.get(cell);
    if (!checked) {
      checked = checkCell(field, cell, notation);
      known.set(cell, checked);
    }
    return checked;
  };
}

function nameMaker(table: TableName, rows: Row[]): (row: Row, index: number) => string {
  let taken: Set<string> | undefined;
  return (row, index) => {
    let name = rowName(table, row, index);
    if (name === String(row.attributes.Name ?? '').trim()) return name;
    taken ??= new Set(rows.map((other) => nameKey(other.attributes.Name)));
    while (taken.has(nameKey(name))) name += '+';
    return name;
  };
}

/** Shorter headers are too easily one slip away from a field by chance. */
const SHORTEST_MISSPELT = 7;

function misspeltFields(table: TableName, columns: Set<string>): Fault[] {
  const names = TABLES[table].fields.flatMap((field) => [field.name, ...(field.otherNames ?? [])]);
  return [...columns].flatMap((field) => {
    const suggestion = looseKey(field).length >= SHORTEST_MISSPELT && closestName(field, names);
    return suggestion ? [makeFault('warning', 'misspelt-field', { table, field }, { suggestion })] : [];
  });
}

/** `known` holds the values of rows that were read without a fault, and gains those that are now. */
export function checkRows<T extends TableName>(
  table: T,
  rows: Row[],
  notation: Notation,
  tableFaults: Fault[],
  known?: WeakMap<Row, RowValues<T>>,
): CheckedRow<T>[] {
  const { fields } = TABLES[table];
  const checkers = new Map(fields.map((field) => [field.name, columnChecker(field, notation)]));
  const defaults: Record<string, Value> = Object.fromEntries(
    fields.map((field) => {
      const checked = checkCell(field, field.default, notation);
      return [field.name, 'value' in checked ? checked.value : null];
    }),
  );
  const required = fields.filter((field) => field.required).map((field) => field.name as FieldName<T>);
  const nameOf = nameMaker(table, rows);
  const ownColumns = new Set<string>();
  const checkedRows = rows.map((row, index) => {
    const source = { id: row.id, row: index, name: nameOf(row, index) };
    for (const column in row.attributes) if (!checkers.has(column)) ownColumns.add(column);
    const earlier = known?.get(row);
    if (earlier) return new CheckedRow(table, row, source, earlier);
    const values = { ...defaults };
    const checkedRow = new CheckedRow(table, row, source, values as RowValues<T>);
    for (const column in row.attributes) {
      const checked = checkers.get(column)?.(row.attributes[column]);
      if (!checked) continue;
      if ('code' in checked) checkedRow.fail(column as FieldName<T>, checked.code, checked.values);
      else if (checked.value !== null) values[column] = checked.value;
    }
    for (const field of required)
      if (values[field] === null && !checkedRow.isFaulty(field)) checkedRow.fail(field, 'required');
    const doubt = row.geometry && doubtOf(row.attributes);
    if (doubt) checkedRow.warn('geometry', 'place-doubtful', { doubt, match: matchedPlaceOf(row.attributes) });
    if (checkedRow.faults.length === 0) known?.set(row, checkedRow.values);
    return checkedRow;
  });
  for (const fault of misspeltFields(table, ownColumns)) tableFaults.push(fault);
  return checkedRows;
}
