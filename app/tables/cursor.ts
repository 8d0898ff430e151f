export interface GridCell {
  /** -1 is the header. */
  row: number;
  /** -1 is the tick box. */
  column: number;
}

export interface Extent {
  rows: number;
  columns: number;
  /** Rows in view. */
  page: number;
}

/** Where a key takes the cursor, or null if it is not a key that moves it. `far` is Ctrl or Command. */
export function movedCell({ row, column }: GridCell, key: string, far: boolean, extent: Extent): GridCell | null {
  const lastRow = extent.rows - 1;
  const lastColumn = extent.columns - 1;
  const targets: Record<string, GridCell | undefined> = {
    ArrowUp: { row: far ? 0 : row - 1, column },
    ArrowDown: { row: far ? lastRow : row + 1, column },
    ArrowLeft: { row, column: far ? 0 : column - 1 },
    ArrowRight: { row, column: far ? lastColumn : column + 1 },
    PageUp: { row: Math.max(0, row - extent.page), column },
    PageDown: { row: row + extent.page, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? lastRow : row, column: lastColumn },
  };
  const target = targets[key];
  if (!target) return null;
  return {
    row: Math.max(-1, Math.min(lastRow, target.row)),
    column: Math.max(-1, Math.min(lastColumn, target.column)),
  };
}
