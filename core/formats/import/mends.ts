// One mend for all the cells that are alike.
import type { Sheet } from './types.ts';

export type Mend = [typed: string, meant: string];

/** Replaces whole cells, whatever their case. */
export function withMends(sheet: Sheet, mends: Mend[] = []): Sheet {
  if (mends.length === 0) return sheet;
  const meant = new Map(mends.map(([typed, text]) => [typed.trim().toLowerCase(), text.trim()]));
  const rows = sheet.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => meant.get(String(cell ?? '').toLowerCase()) ?? cell),
  }));
  return { ...sheet, rows };
}
