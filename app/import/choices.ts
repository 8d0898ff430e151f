// How each sheet is to be read, and the changes that the user can make to that.
import type { Converted, ConvertedSheet, SheetChoice } from '../../core/formats/import/assemble.ts';
import { matchColumns, memoryKey } from '../../core/formats/import/match.ts';
import { headerScore, isTable } from '../../core/formats/import/roles.ts';
import type { Sheet, SheetRole, Target } from '../../core/formats/import/types.ts';
import { nameKey } from '../../core/scenario/names.ts';
import type { Row, Scenario, TableName } from '../../core/scenario/types.ts';
import { rememberedMatches, rememberMatches } from './remembered.ts';
import { rememberedPeriods } from './remembered-periods.ts';

/** "Ride (pickup)" stands in its sheet as "Ride". */
function namesInSheets({ attributes }: Row): string[] {
  const name = nameKey(attributes.Name);
  return [name, name.replace(/ \([^()]+\)$/, '')];
}

/** Rows that the scenario mostly has already are taken for an update. */
export function firstChoice(given: Sheet, role: SheetRole | null, scenario: Scenario): SheetChoice {
  const sheet = { ...given, role };
  if (!isTable(role)) return { sheet, targets: [], answers: {}, mode: 'add' };
  const remembered = rememberedMatches();
  const targets = matchColumns(role, sheet, remembered);
  const confirmed = targets.flatMap((target, at) =>
    remembered[memoryKey(role, sheet.headers[at])] === target ? at : [],
  );
  const names = new Set(scenario.tables[role].flatMap(namesInSheets).filter(Boolean));
  const known = sheet.rows.filter(({ cells }) => names.has(nameKey(cells[targets.indexOf('Name')])));
  const mode = known.length * 2 > sheet.rows.length ? 'update' : 'add';
  return { sheet, targets, confirmed, answers: { periods: rememberedPeriods() }, mode };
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

export function withCells(choice: SheetChoice, lines: number[], column: number, text: string): SheetChoice {
  const mended = new Set(lines);
  const rows = choice.sheet.rows.map((row) =>
    mended.has(row.line)
      ? { ...row, written: row.written ?? row.cells, cells: row.cells.with(column, text.trim()) }
      : row,
  );
  return { ...choice, sheet: { ...choice.sheet, rows } };
}

/** Remembers the user's word on a column, unless it is what would be matched anyway without a question. */
export function remember({ sheet, targets, confirmed = [], source }: ConvertedSheet): void {
  if (!isTable(sheet.role) || source !== undefined) return;
  const matched = matchColumns(sheet.role, sheet, rememberedMatches());
  const changes = confirmed.flatMap((column): [string, Target][] => {
    const [header, target] = [sheet.headers[column], targets[column]];
    return header !== '' && (target === 'own' || target !== matched[column]) ? [[header, target]] : [];
  });
  if (changes.length > 0) rememberMatches(sheet.role, changes);
}

/** Whether something about one sheet, or about any, is still to be answered. */
export function hasQuestions({ sheets, doubts }: Converted, index?: number): boolean {
  const isMeant = (at: number): boolean => index === undefined || at === index;
  return (
    doubts.some(({ sheet }) => isMeant(sheet)) ||
    sheets.some(({ questions, answers }, at) => isMeant(at) && questions.some(({ about }) => !answers[about]))
  );
}
