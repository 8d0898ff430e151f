// Rows that their status takes out of the plan are kept, and left out.
import { nameKey } from '../../../scenario/names.ts';
import type { Scenario } from '../../../scenario/types.ts';
import { ownNames } from '../convert.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { cellsAt, type Guess, warningsOf } from '../guesses.ts';
import { withAttributes } from './rows.ts';
import { inactiveTest, statusColumn } from './status-column.ts';

export function withoutInactiveRows(converted: Converted, base: Scenario): Converted {
  const faults = [...converted.faults];
  const sheets = converted.sheets.map((each, index) => {
    const table = each.sheet.role;
    const { sheet, targets } = converted.sheets[each.source ?? index];
    const column = targets.indexOf('status');
    if (column < 0 || (table !== 'orders' && table !== 'routes')) return each;
    const isInactive = inactiveTest(table, sheet, column);
    const guesses: Guess[] = [];
    const rows = each.rows.map((row) => {
      const cell = cellsAt(sheet, row.line)[column];
      // A rule that the sheet states outranks its status.
      if (!isInactive(cell) || row.attributes.AssignmentRule != null) return row;
      guesses.push({ code: 'guess-inactive', line: row.line, columns: [column], topic: nameKey(cell) });
      return withAttributes(row, { AssignmentRule: 0 });
    });
    // First among the warnings, since a phone shows only the first few unscrolled.
    if (each.source === undefined) faults.unshift(...warningsOf(sheet, guesses));
    return { ...each, rows };
  });
  return { ...converted, sheets: sheets.map((each) => withRowsBack(each, base)), faults };
}

/** A row that its status had left out comes back when an update changes that status. */
function withRowsBack(each: ConvertedSheet, base: Scenario): ConvertedSheet {
  const { sheet, mode } = each;
  const table = sheet.role;
  if (mode !== 'update' || (table !== 'orders' && table !== 'routes')) return each;
  const leftOut = base.tables[table].filter(({ attributes }) => attributes.AssignmentRule === 0);
  if (leftOut.length === 0) return each;
  const names = ownNames(table, sheet);
  const lines = leftOut.map(({ attributes }, line) => ({ line, cells: names.map((name) => attributes[name] ?? null) }));
  const before = { ...sheet, rows: lines };
  const column = statusColumn(table, before);
  if (column === undefined) return each;
  const [wasInactive, isInactive] = [before, sheet].map((of) => inactiveTest(table, of, column));
  const own = names[column];
  const were = new Set(
    leftOut.flatMap(({ attributes }) => (wasInactive(attributes[own]) ? nameKey(attributes.Name) : [])),
  );
  const rows = each.rows.map((row) => {
    const { Name, AssignmentRule = null } = row.attributes;
    const isBack = were.has(nameKey(Name)) && !isInactive(cellsAt(sheet, row.line)[column]);
    return isBack ? withAttributes(row, { AssignmentRule }) : row;
  });
  return { ...each, rows };
}
