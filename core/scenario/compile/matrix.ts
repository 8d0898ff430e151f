import { makeFault } from '../faults/index.ts';
import type { Fault, GivenMatrix } from '../types.ts';
import { asText } from '../values/json.ts';
import type { Survey } from './survey.ts';

const PLACE = { field: 'travel_matrix' };
const MOST_FAULTS = 20;

/** A matrix may hold 200 million numbers, and validation runs at every edit. */
const soundParts = new WeakSet<GivenMatrix['times']>();

function firstBadEntry(row: ArrayLike<number | null>): number {
  if (row instanceof Uint16Array || row instanceof Uint32Array) return -1;
  for (let column = 0; column < row.length; column++) {
    const entry = row[column];
    if (typeof entry === 'number' ? entry < 0 : entry !== null) return column;
  }
  return -1;
}

function checkPart(part: keyof GivenMatrix, rows: GivenMatrix['times'], names: string[]): Fault[] {
  const size = names.length;
  if (rows.length !== size) return [makeFault('error', 'matrix-size', PLACE, { part, found: rows.length, size })];
  const faults: Fault[] = [];
  for (let from = 0; from < size && faults.length < MOST_FAULTS && !soundParts.has(rows); from++) {
    const row = rows[from];
    const to = firstBadEntry(row);
    if (row.length !== size) {
      faults.push(makeFault('error', 'matrix-size', PLACE, { part: `${part}[${from}]`, found: row.length, size }));
    } else if (to >= 0) {
      faults.push(
        makeFault('error', 'matrix-value', PLACE, {
          part: `${part}[${from}][${to}]`,
          value: asText(row[to]),
          from: names[from],
          to: names[to],
        }),
      );
    }
  }
  if (faults.length === 0) soundParts.add(rows);
  return faults;
}

export function checkMatrix({ scenario, tables }: Survey): Fault[] {
  const matrix = scenario.travelMatrix;
  if (!matrix) return [];
  const names = [...tables.depots, ...tables.orders].map((row) => row.source.name);
  return [...checkPart('times', matrix.times, names), ...checkPart('distances', matrix.distances, names)];
}
