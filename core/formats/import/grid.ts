// From a grid of cells, as people lay it out, to a sheet: past titles, empty rows and repeated headers.
import { type Cell, TABLE_NAMES } from '../../scenario/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { isUnit } from './headers.ts';
import { checkTableSize } from './refusals.ts';
import { guessRole, headerScore, isTable, roleNamed } from './roles.ts';
import type { Sheet, SheetRow } from './types.ts';

/** A header is looked for among this many rows that are not empty. */
export const ROWS_BEFORE_HEADER = 20;
const COLUMNS_SCORED = 60;

const textsOf = (cells: readonly Cell[]): string[] => cells.map((cell) => String(cell ?? '').trim());
const filledCount = (cells: readonly Cell[]): number => cells.filter((cell) => !isEmpty(cell)).length;

/** How much a row looks like the header of some table. One with too few words to beat `best` is not looked at. */
export function headerLikeness(cells: readonly Cell[], best = 0): number {
  const texts = textsOf(cells.slice(0, COLUMNS_SCORED)).filter((text) => /\p{L}/u.test(text));
  // A header counts twice at most: by itself, and as part of a ride or a home.
  return texts.length * 2 <= best ? 0 : Math.max(...TABLE_NAMES.map((table) => headerScore(table, texts)));
}

/** -1 where the rows begin without one. */
function headerIndex(rows: SheetRow[]): number {
  const top = rows.slice(0, ROWS_BEFORE_HEADER);
  const widest = Math.max(...top.map(({ cells }) => filledCount(cells)));
  const isWide = ({ cells }: SheetRow): boolean => filledCount(cells) * 2 > widest;
  const firstWide = top.findIndex(isWide);
  // One known word makes a header only at the top: further down it is a customer called "Shop".
  let best = 0;
  const likeness = top.map((row, index) => {
    const score = headerLikeness(row.cells, best);
    const hasNumbers = textsOf(row.cells).some((text) => /^[-+]?\d+[.,]\d+$/.test(text));
    const counted = score > 1 || (index === firstWide && !hasNumbers) ? score : 0;
    best = Math.max(best, counted);
    return counted;
  });
  if (best > 0) return likeness.indexOf(best);
  const isWords = textsOf(top[firstWide]?.cells ?? []).every((text) => !/^[-+]?\d/.test(text) && !/\d{3}/.test(text));
  return widest > 1 && isWords ? firstWide : -1;
}

/** Undoes what keeps a spreadsheet from taking text for a formula or a number: '=SUM(A1) and ="0123". */
function unguarded(cell: Cell): Cell {
  if (typeof cell !== 'string') return cell;
  return cell
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
    .replace(/^="(.*)"$/, '$1');
}

/** The rules and fences of a table pasted from a chat or a wiki. */
const DECORATION = /^(```\w*|:?-{3,}:?)$/;
const TOTAL = /^(grand |sub-?|sous-)?(totals?|totaux|totales|sum|somme|suma|summe|gesamt)\s?:?$/i;

function isBlank(cells: readonly Cell[]): boolean {
  return cells.every((cell) => isEmpty(cell) || DECORATION.test(String(cell).trim()));
}

/** Such as "min" and "kg" under the headers. */
function isUnitsRow(cells: readonly Cell[]): boolean {
  const texts = textsOf(cells)
    .map((text) => text.replace(/^[([]|[)\]]$/g, ''))
    .filter((text) => text !== '');
  return (
    texts.every((text) => isUnit(text) || /^(-|°|%|\p{Sc}|hh:mm)$/iu.test(text)) &&
    (texts.length > 1 || isEmpty(cells[0]))
  );
}

/** `null` for a grid with nothing in it. */
export function sheetOfGrid(label: string, name: string, grid: readonly Cell[][], separator?: string): Sheet | null {
  const filled = grid.flatMap((cells, index) => (isBlank(cells) ? [] : { line: index + 1, cells }));
  if (filled.length === 0) return null;
  const width = filled.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => !isEmpty(cell)) + 1),
    0,
  );
  checkTableSize(label, filled.length, width);
  const named = roleNamed(name);
  const firstPair = filled.findIndex(({ cells }) => filledCount(cells) > 1);
  const at = named && !isTable(named) ? Math.max(0, firstPair) : headerIndex(filled);
  const header = textsOf(filled[at]?.cells ?? []);
  const repeatsHeader = (cells: Cell[]): boolean =>
    header.length > 1 && header.every((text, column) => text === String(cells[column] ?? '').trim());
  const body = filled.slice(at + 1).filter(({ cells }) => !repeatsHeader(cells));
  const units = at >= 0 && body.length > 1 && isUnitsRow(body[0].cells) ? textsOf(body.splice(0, 1)[0].cells) : [];
  const endsWithTotal = body.length > 1 && TOTAL.test(textsOf(body[body.length - 1].cells).find(Boolean) ?? '');
  const totalLine = endsWithTotal ? body.pop()?.line : undefined;
  const headers = Array.from({ length: width }, (_, column) => {
    const unit = units[column]?.replace(/[()[\]]/g, '');
    return unit && isUnit(unit) ? `${header[column]} (${unit})` : (header[column] ?? '');
  });
  const rows = body.map(({ line, cells }) => ({
    line,
    cells: headers.map((_, column) => unguarded(cells[column] ?? null)),
  }));
  const headerWidth = separator && at >= 0 ? header.length : undefined;
  return { label, role: guessRole(name, headers), headers, rows, totalLine, separator, headerWidth };
}
