// The command line has no preview: it takes the user's word on columns, and says how each was read.
import { makeFault } from '../../../scenario/faults/index.ts';
import { dimensionsOf, positionOf } from '../../../scenario/loads/dimensions.ts';
import { looseKey } from '../../../scenario/names.ts';
import type { Fault, TableName } from '../../../scenario/types.ts';
import type { ColumnDoubt, Converted, SheetChoice } from '../converted.ts';
import { meaningOf, targetField } from '../headers.ts';
import { withTarget } from '../match.ts';
import { isTable } from '../roles.ts';
import { specialTargets } from '../special-columns.ts';
import type { Sheet, Target } from '../types.ts';

/** The header may follow its file's name and a colon. */
export type GivenColumn = [header: string, field: string];

export interface SheetReading {
  label: string;
  table: TableName;
  /** `unit` is the one that a load is kept in. */
  columns: { header: string; target: Target; unit?: string }[];
}

const headerOf = ({ headers }: Sheet, column: number): string => headers[column] || `Column ${column + 1}`;

/** A target as the list of columns prints it, or anything that would be matched as a header. */
export function targetNamed(table: TableName, text: string): Target | undefined {
  const special = ['own', 'ignore', ...specialTargets(table)].find((name) => looseKey(name) === looseKey(text));
  const [name, load] = text.split(/:(.*)/s).map((part) => part.trim());
  const target = special ?? (targetField(table, name) ? name : meaningOf(table, name)?.target);
  if (!target || !load) return target;
  const field = targetField(table, target)?.field;
  return field?.type === 'amounts' ? `${field.name}:${load}` : undefined;
}

export function columnNamed(sheet: Sheet, text: string): number {
  const bare = text.toLowerCase().startsWith(`${sheet.label.toLowerCase()}:`)
    ? text.slice(sheet.label.length + 1)
    : text;
  const headers = sheet.headers.map((_, column) => headerOf(sheet, column));
  const exact = headers.indexOf(bare);
  return exact >= 0 || looseKey(bare) === '' ? exact : headers.map(looseKey).indexOf(looseKey(bare));
}

export function withGivenColumns(
  matched: SheetChoice[],
  given: readonly GivenColumn[],
  faults: Fault[],
): SheetChoice[] {
  const choices = [...matched];
  for (const [header, value] of given) {
    const found = choices.flatMap(({ sheet }, at) => {
      const column = columnNamed(sheet, header);
      return isTable(sheet.role) && column >= 0 ? { at, column, target: targetNamed(sheet.role, value) } : [];
    });
    for (const { at, column, target } of found) if (target) choices[at] = withTarget(choices[at], column, target);
    if (found.length === 0) faults.push(makeFault('error', 'no-such-column', {}, { value: header }));
    else if (!found.some(({ target }) => target))
      faults.push(makeFault('error', 'no-such-target', {}, { header, value }));
  }
  return choices;
}

/** Without an answer to these, any plan would be a guess. */
const STOPPING: ColumnDoubt['kind'][] = ['half', 'load', 'slot'];

export function doubtFaults({ doubts, sheets }: Converted): Fault[] {
  return doubts.map(({ sheet: at, column, kind, holds = '', example, other, options }) => {
    const { sheet } = sheets[at];
    const header = headerOf(sheet, column);
    const target = options[0] === 'own' ? 'FIELD' : options[0];
    const values = { header, holds, other, target, value: example, file: sheet.label };
    return makeFault(STOPPING.includes(kind) ? 'error' : 'warning', `column-${kind}`, { field: header }, values);
  });
}

export function sheetReadings({ sheets, settings }: Converted): SheetReading[] {
  const dimensions = dimensionsOf({ settings });
  return sheets.flatMap(({ sheet, targets, source }) => {
    const table = sheet.role;
    if (!isTable(table) || source !== undefined) return [];
    const columns = targets.map((target, column) => {
      const load = dimensions[positionOf(dimensions, targetField(table, target)?.load ?? '')];
      return { header: headerOf(sheet, column), target, unit: load?.unit?.symbol };
    });
    return { label: sheet.label, table, columns };
  });
}
