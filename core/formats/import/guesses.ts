// A guess is said once for each sheet: by its first example, and by how many rows are alike.
import { type FaultCode, makeFault } from '../../scenario/faults/index.ts';
import type { FaultValues } from '../../scenario/faults/wording.ts';
import type { Cell, Fault } from '../../scenario/types.ts';
import type { Sheet } from './types.ts';

export interface Guess {
  code: FaultCode;
  line: number;
  /** Those whose cells are quoted. */
  columns: number[];
  values?: FaultValues;
  /** Sets apart guesses of one code that are each to be said. */
  topic?: string;
}

export function cellsAt(sheet: Sheet, line: number): Cell[] {
  let [low, high] = [0, sheet.rows.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sheet.rows[middle].line < line) low = middle + 1;
    else high = middle;
  }
  return sheet.rows[low]?.line === line ? sheet.rows[low].cells : [];
}

export function typedText(sheet: Sheet, line: number, columns: number[]): string {
  const cells = cellsAt(sheet, line);
  return [...new Set(columns)]
    .map((column) => String(cells[column] ?? ''))
    .filter(Boolean)
    .join(' – ');
}

export function warningsOf(sheet: Sheet, guesses: Guess[]): Fault[] {
  const groups = new Map<string, { first: Guess; lines: Set<number> }>();
  for (const guess of guesses) {
    const key = `${guess.code} ${guess.topic}`;
    const group = groups.get(key) ?? { first: guess, lines: new Set() };
    groups.set(key, group).get(key)?.lines.add(guess.line);
  }
  return [...groups.values()].map(({ first: { code, line, columns, values }, lines }) =>
    makeFault(
      'warning',
      code,
      { rowNumber: line, field: sheet.headers[columns[0]] || undefined },
      { value: typedText(sheet, line, columns), others: lines.size - 1, ...values, file: sheet.label },
    ),
  );
}
