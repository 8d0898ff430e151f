// The step that says what the readers passed over or had to guess.
import { makeFault } from '../../scenario/faults/index.ts';
import type { Fault } from '../../scenario/types.ts';
import type { Converted, SheetChoice } from './converted.ts';
import { meaningOf } from './headers.ts';
import { isTable } from './roles.ts';

/** One for each column. It is an error where the plan would depend on the column. */
function formulaFaults({ sheet, targets }: SheetChoice): Fault[] {
  const { formulas, role, label } = sheet;
  if (!formulas?.size) return [];
  return sheet.headers.flatMap((header, column) => {
    const rows = sheet.rows.filter(({ cells }) => formulas.has(String(cells[column])));
    if (rows.length === 0 || targets[column] === 'ignore') return [];
    const isAside = isTable(role) && targets[column] === 'own' && !meaningOf(role, header);
    return makeFault(
      isAside ? 'warning' : 'error',
      'formula-without-value',
      { rowNumber: rows[0].line, field: header },
      { count: rows.length, value: String(rows[0].cells[column]), file: label },
    );
  });
}

export function readerNotes(choices: SheetChoice[]): Fault[] {
  // Each sheet of a file carries the notes on the whole file.
  return [...choices.flatMap(formulaFaults), ...new Set(choices.flatMap(({ sheet }) => sheet.notes ?? []))];
}

export function withReaderNotes(converted: Converted): Converted {
  return { ...converted, faults: [...readerNotes(converted.sheets), ...converted.faults] };
}
