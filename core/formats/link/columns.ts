// Records as columns, since like values side by side compress far better.
import { isObject } from '../../scenario/values/json.ts';

/** `{}` stands where a record lacks the key. */
export type Columns = [count: number, ...columns: [key: string, values: unknown[]][]];

const MAX_RECORDS = 200_000;

export function toColumns(records: readonly object[]): Columns {
  const keys = new Set(records.flatMap((record) => Object.keys(record)));
  const cell = (record: object, key: string): unknown => {
    const value: unknown = Object.getOwnPropertyDescriptor(record, key)?.value;
    return value === undefined ? {} : value;
  };
  const column = (key: string): [string, unknown[]] => [key, records.map((record) => cell(record, key))];
  return [records.length, ...[...keys].map(column)];
}

export function fromColumns<Item>([count, ...columns]: Columns): Item[] {
  if (!(count <= MAX_RECORDS) || columns.some(([, values]) => values.length !== count)) {
    throw new RangeError('The columns do not match their count.');
  }
  const isGiven = (value: unknown): boolean => !isObject(value) || Object.keys(value).length > 0;
  return Array.from({ length: count }, (_, at) => {
    const cells = columns.map(([key, values]) => [key, values[at]]);
    return Object.fromEntries(cells.filter(([, value]) => isGiven(value)));
  });
}

/** Gives each number as its difference from the one before. */
export function differences(): (value: number) => number {
  let last = 0;
  return (value) => {
    const step = value - last;
    last = value;
    return step;
  };
}

/** Undoes `differences`. */
export function runningSum(): (step: number) => number {
  let sum = 0;
  return (step) => {
    sum += step;
    return sum;
  };
}
