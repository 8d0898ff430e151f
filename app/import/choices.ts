// How each sheet is to be read, and the changes that the user can make to that.
import type { SheetChoice } from '../../core/formats/import/assemble.ts';
import { matchColumns } from '../../core/formats/import/match.ts';
import { headerScore, isTable } from '../../core/formats/import/roles.ts';
import type { Sheet, SheetRole, Target } from '../../core/formats/import/types.ts';
import { nameKey } from '../../core/scenario/names.ts';
import type { Scenario, TableName } from '../../core/scenario/types.ts';
import { rememberedMatches, rememberMatches } from './remembered.ts';

/** Rows that the scenario mostly has already are taken for an update. */
export function firstChoice(given: Sheet, role: SheetRole | null, scenario: Scenario): SheetChoice {
  const sheet = { ...given, role };
  if (!isTable(role)) return { sheet, targets: [], answers: {}, mode: 'add' };
  const targets = matchColumns(role, sheet, rememberedMatches());
  const names = new Set(scenario.tables[role].map((row) => nameKey(row.attributes.Name)).filter(Boolean));
  const known = sheet.rows.filter(({ cells }) => names.has(nameKey(cells[targets.indexOf('Name')])));
  return { sheet, targets, answers: {}, mode: known.length * 2 > sheet.rows.length ? 'update' : 'add' };
}

/** A lone sheet goes to the table that the user came from, unless its columns suit another better. */
export function firstChoices(given: Sheet[], table: TableName | undefined, scenario: Scenario): SheetChoice[] {
  const sheets = given.filter((sheet) => sheet.rows.length > 0);
  const roleOf = ({ role, headers }: Sheet): SheetRole | null => {
    if (sheets.length > 1) return role;
    if (role === null) return table ?? 'orders';
    return table && isTable(role) && headerScore(table, headers) >= headerScore(role, headers) ? table : role;
  };
  return sheets.map((sheet) => firstChoice(sheet, roleOf(sheet), scenario));
}

/** A column that had this meaning before becomes the user's own. */
export function withTarget(choice: SheetChoice, column: number, target: Target): SheetChoice {
  const isShared = target === 'own' || target === 'ignore';
  const targets = choice.targets.map((old, index) =>
    index === column ? target : old === target && !isShared ? 'own' : old,
  );
  return { ...choice, targets };
}

export function withCell(choice: SheetChoice, line: number, column: number, text: string): SheetChoice {
  const rows = choice.sheet.rows.map((row) =>
    row.line === line ? { ...row, cells: row.cells.with(column, text.trim()) } : row,
  );
  return { ...choice, sheet: { ...choice.sheet, rows } };
}

/** Remembers the columns that differ from what would be matched now. */
export function remember({ sheet, targets }: SheetChoice): void {
  if (!isTable(sheet.role)) return;
  const matched = matchColumns(sheet.role, sheet, rememberedMatches());
  const changes = sheet.headers.flatMap((header, column): [string, Target][] =>
    header !== '' && targets[column] !== matched[column] ? [[header, targets[column]]] : [],
  );
  if (changes.length > 0) rememberMatches(sheet.role, changes);
}
