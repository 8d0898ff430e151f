// A tab of a workbook of any format, as its reader hands it over.
import type { Cell } from '../../../scenario/types.ts';

/** Rows and columns count from 0, and both ends are included. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Tab {
  name: string;
  isHidden: boolean;
  /** It may have holes. A formula that was saved without its result stands as its text, from the "=" on. */
  grid: Cell[][];
  merges: Merge[];
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  /** The texts of the formulas that were saved without their results. */
  formulas: Set<string>;
}

export function emptyTab(name: string, isHidden: boolean): Tab {
  return { name, isHidden, grid: [], merges: [], hiddenRows: new Set(), hiddenColumns: new Set(), formulas: new Set() };
}

export function setCell({ grid }: Tab, row: number, column: number, cell: Cell): void {
  grid[row] ??= [];
  grid[row][column] = cell;
}
