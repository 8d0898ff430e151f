import type { ReactNode } from 'react';
import type { Row } from '../../core/scenario/types.ts';
import type { Option } from '../ui/Select.tsx';

export interface CellEditor {
  /** What the editor starts with. */
  text(row: Row): string;
  /** With options the cell is a choice. */
  options?(): Option[];
  commit(rows: Row[], text: string): void;
}

export interface Column {
  key: string;
  label: string;
  unit?: string;
  /** In pixels. */
  width: number;
  isNumeric?: boolean;
  /** Shown until the user chooses otherwise. */
  isUsual: boolean;
  /** What is shown, searched and filtered. */
  text(row: Row): string;
  /** Where the text would sort wrongly. `null` goes last in both directions. */
  sortValue?(row: Row): number | string | null;
  /** Goes before the text. */
  adornment?(row: Row): ReactNode;
  editor?: CellEditor;
}

export interface Sort {
  key: string;
  direction: 'ascending' | 'descending';
}
