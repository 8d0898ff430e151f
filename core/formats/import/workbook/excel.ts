// Any of Excel's formats into tabs, by SheetJS.
import { type CellObject, type ParsingOptions, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import type { Cell } from '../../../scenario/types.ts';
import { checkTableSize, refusal } from '../refusals.ts';
import { numberCell, serialText } from './shown.ts';
import { emptyTab, setCell, type Tab } from './tab.ts';

const OPTIONS: ParsingOptions = { dense: true, cellNF: true, cellHTML: false };

const isFormula = (cell: CellObject): boolean => Boolean(cell.f || cell.F);

/** Sparse arrays are walked by their keys, so that a cell far away costs no more than a near one. */
function eachCell(sheet: WorkSheet, visit: (cell: CellObject, row: number, column: number) => void): void {
  const rows: CellObject[][] = sheet['!data'] ?? [];
  for (const row of Object.keys(rows).map(Number)) {
    for (const column of Object.keys(rows[row] ?? []).map(Number))
      if (rows[row][column]) visit(rows[row][column], row, column);
  }
}

/**
 * Programs that write formulas without working them out leave no result, or the same stand-in for all of them: an
 * empty text, or a zero with the request to recalculate on opening.
 */
function resultTest(book: WorkBook, asksToRecalculate: boolean): (cell: CellObject) => boolean {
  const results = new Set<CellObject['v']>();
  for (const sheet of Object.values(book.Sheets))
    eachCell(sheet, (cell) => isFormula(cell) && cell.t !== 'z' && results.add(cell.v));
  const areStandIns = results.size === 1;
  return ({ t, v, w, f = '' }) => {
    if (t === 'z' || (v === undefined && !w) || Number.isNaN(v)) return false;
    return !(areStandIns && (v === '' ? !f.includes('""') : v === 0 && asksToRecalculate));
  };
}

function cellOf({ t, v, w = '', z }: CellObject, isFrom1904: boolean): Cell {
  if (t === 'e') return w || '#VALUE!';
  if (t === 'z' || v === undefined) return null;
  if (typeof v !== 'number') return v instanceof Date ? w : v;
  // The built-in date formats of East Asia come without their pattern.
  const isDate = z === undefined ? /\d[/:]\d/.test(w) : z !== 'General' && SSF.is_date(z);
  if (isDate) return serialText(v, { isFrom1904, isElapsed: /\[(h+|m+|s+)\]/i.test(String(z)) });
  return numberCell(v, z === 'General' ? '' : w);
}

function hiddenAmong(lines: ({ hidden?: boolean; hpt?: number; width?: number } | undefined)[] = []): Set<number> {
  const isHidden = (at: number): boolean => Boolean(lines[at]?.hidden) || (lines[at]?.hpt ?? lines[at]?.width) === 0;
  return new Set(Object.keys(lines).map(Number).filter(isHidden));
}

/** What is known of a file beforehand. Ruling something out saves the time of looking for it. */
interface Traits {
  mayHide?: boolean;
  mayHaveFormulas?: boolean;
  asksToRecalculate?: boolean;
}

export function excelTabs(file: string, data: Uint8Array | string, traits: Traits = {}): Tab[] {
  const { mayHide = true, mayHaveFormulas = true, asksToRecalculate = false } = traits;
  // Hidden rows and columns come only with the styles, and formulas without results only with the stubs.
  const options = { ...OPTIONS, cellStyles: mayHide, cellFormula: mayHaveFormulas, sheetStubs: mayHaveFormulas };
  const book = read(data, typeof data === 'string' ? { ...options, type: 'string', raw: true } : options);
  const isFrom1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const hasResult = mayHaveFormulas ? resultTest(book, asksToRecalculate) : () => true;
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name];
    // The library leaves out, without a word, a sheet that it cannot parse.
    if (!sheet) throw refusal(file, 'broken-workbook');
    const tab = emptyTab(name, Boolean(book.Workbook?.Sheets?.[index]?.Hidden));
    if (tab.isHidden) return tab;
    eachCell(sheet, (given, row, column) => {
      const formula = isFormula(given) && !hasResult(given) ? `=${given.f ?? given.F}` : null;
      const cell = formula ?? cellOf(given, isFrom1904);
      if (cell === null || cell === '') return;
      checkTableSize(file, row + 1, column + 1);
      if (formula) tab.formulas.add(formula);
      setCell(tab, row, column, cell);
    });
    return {
      ...tab,
      merges: (sheet['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
      hiddenRows: hiddenAmong(sheet['!rows']),
      hiddenColumns: hiddenAmong(sheet['!cols']),
    };
  });
}
