// The tabs of a workbook of any format, as the sheets that its user sees. What they do not see is named in notes.
import { type FaultCode, makeFault } from '../../../scenario/faults/index.ts';
import type { FaultValues } from '../../../scenario/faults/wording.ts';
import { looseKey } from '../../../scenario/names.ts';
import type { Fault } from '../../../scenario/types.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { sheetOfGrid } from '../grid.ts';
import { meaningOf } from '../headers.ts';
import { isTable, roleNamed } from '../roles.ts';
import { HELP_TITLE } from '../template-labels.ts';
import { ImportError, type Sheet } from '../types.ts';
import { mergeName, spreadMerges, withJoinedHeader } from './merges.ts';
import type { Tab } from './tab.ts';

const HELP_SHEETS = [...Object.values(HELP_TITLE), 'read me', 'instructions'].map(looseKey);
const MOST_LISTED = 6;

const note = (file: string, code: FaultCode, values: FaultValues): Fault =>
  makeFault('warning', code, {}, { ...values, file });
const listed = (items: (string | number)[]): string =>
  [...items.slice(0, MOST_LISTED), ...(items.length > MOST_LISTED ? ['…'] : [])].join(', ');

/** People hide coordinates and codes that are still meant, and also last week's copy of a column. */
function withoutHiddenTwins(sheet: Sheet, hidden: Set<number>, notes: Fault[]): Sheet {
  const { label, role, headers, rows } = sheet;
  if (hidden.size === 0) return sheet;
  const meanings = headers.map((header) => (isTable(role) && meaningOf(role, header)?.target) || looseKey(header));
  const isKept = headers.map((header, column) => {
    if (!hidden.has(column) || rows.every(({ cells }) => isEmpty(cells[column]))) return true;
    // Loads share a meaning, and only their headers tell a weight from a volume.
    const isTwin = (other: string, at: number): boolean =>
      /Quantities|Capacities/.test(meanings[at])
        ? looseKey(other) === looseKey(header)
        : meanings[at] === meanings[column];
    const hasTwin = headers.some((other, at) => !hidden.has(at) && isTwin(other, at));
    notes.push(note(label, hasTwin ? 'hidden-twin' : 'hidden-column', { value: header }));
    return !hasTwin;
  });
  const kept = <Item>(items: Item[]): Item[] => items.filter((_, column) => isKept[column]);
  return { ...sheet, headers: kept(headers), rows: rows.map(({ line, cells }) => ({ line, cells: kept(cells) })) };
}

function sheetOfTab(label: string, name: string, tab: Tab): Sheet | null {
  const sheet = sheetOfGrid(label, name, withJoinedHeader(tab.grid, tab.merges));
  if (!sheet) return null;
  const notes: Fault[] = [];
  const spread = spreadMerges(sheet, tab.grid, tab.merges).map(mergeName);
  if (spread.length > 0) notes.push(note(label, 'merged-cells', { count: spread.length, cells: listed(spread) }));
  const isHidden = (line: number): boolean => tab.hiddenRows.has(line - 1);
  const lines = sheet.rows.map(({ line }) => line).filter(isHidden);
  if (lines.length > 0) notes.push(note(label, 'hidden-rows', { count: lines.length, lines: listed(lines) }));
  const rows = sheet.rows.filter(({ line }) => !isHidden(line));
  return withoutHiddenTwins({ ...sheet, rows, notes, formulas: tab.formulas }, tab.hiddenColumns, notes);
}

export function sheetsOfWorkbook(file: string, stem: string, tabs: Tab[]): Sheet[] {
  const meant = tabs.filter(({ name }) => !HELP_SHEETS.includes(looseKey(name)));
  const hidden = meant.filter((tab) => tab.isHidden).map(({ name }) => note(file, 'hidden-sheet', { value: name }));
  const filled = meant.filter(({ isHidden, grid }) => !isHidden && grid.length > 0);
  const isAlone = filled.length === 1;
  const sheets = filled.flatMap((tab) => {
    const name = isAlone && !roleNamed(tab.name) ? (roleNamed(stem) ? stem : `${stem} ${tab.name}`) : tab.name;
    return sheetOfTab(isAlone ? file : `${file} [${tab.name}]`, name, tab) ?? [];
  });
  const noted = sheets.map((sheet) => ({ ...sheet, notes: [...hidden, ...(sheet.notes ?? [])] }));
  const unseen = sheets.length > 0 ? noted.flatMap(({ notes }) => notes) : hidden;
  // With nothing else to read, what is hidden is the cause.
  if (unseen.length > 0 && sheets.every(({ rows }) => rows.length === 0))
    throw new ImportError([...new Set(unseen)].map((fault) => ({ ...fault, severity: 'error' })));
  return noted;
}
