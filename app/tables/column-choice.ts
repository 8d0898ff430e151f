import type { TableName } from '../../core/scenario/types.ts';
import { withStorage } from '../i18n/preference.ts';

/** Only the columns that the user has turned on or off. */
export type ColumnChoice = ReadonlyMap<string, boolean>;

const keyOf = (table: TableName): string => `tournee.columns.${table}`;

/** Each entry is a column's key after "+" or "-". Anything else is passed over, and the usual columns show. */
export function readColumnChoice(stored: string | null): ColumnChoice {
  const entries = (stored ?? '').split('\n').filter((entry) => /^[+-]/.test(entry));
  return new Map(entries.map((entry) => [entry.slice(1), entry.startsWith('+')]));
}

export function loadColumnChoice(table: TableName): ColumnChoice {
  return readColumnChoice(withStorage((storage) => storage.getItem(keyOf(table))));
}

export function saveColumnChoice(table: TableName, choice: ColumnChoice): void {
  const entries = [...choice].map(([key, isShown]) => (isShown ? '+' : '-') + key);
  withStorage((storage) => storage.setItem(keyOf(table), entries.join('\n')));
}
