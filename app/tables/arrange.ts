import type { Row } from '../../core/scenario/types.ts';
import type { Column, Sort } from './column.ts';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Kept for as long as the columns and the row stay the same, so that each further letter is quick. */
const searchTexts = new WeakMap<Column[], WeakMap<Row, string>>();

/** The rows that hold every word, whatever its case and accents, in a column or in any stored value. */
export function searchRows(rows: Row[], columns: Column[], query: string): Row[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  const texts = searchTexts.get(columns) ?? new WeakMap<Row, string>();
  searchTexts.set(columns, texts);
  return rows.filter((row) => {
    const text =
      texts.get(row) ??
      plain([...columns.map((column) => column.text(row)), ...Object.values(row.attributes)].join('\n'));
    texts.set(row, text);
    return words.every((word) => text.includes(word));
  });
}

/** "Stop 2" comes before "Stop 10", numbers before text, and empty cells last. */
export function sortRows(rows: Row[], column: Column, direction: Sort['direction'], locale: string): Row[] {
  const { compare } = new Intl.Collator(locale, { numeric: true, sensitivity: 'base' });
  const sign = direction === 'ascending' ? 1 : -1;
  const keyed = rows.map((row) => ({ row, key: column.sortValue ? column.sortValue(row) : column.text(row) || null }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    if (typeof a === 'number') return sign * (typeof b === 'number' ? a - b : -1);
    return sign * (typeof b === 'number' ? 1 : compare(a, b));
  });
  return keyed.map(({ row }) => row);
}

/** A header's press goes from ascending to descending to the table's own order. */
export function nextSort(sort: Sort | null, key: string): Sort | null {
  if (sort?.key !== key) return { key, direction: 'ascending' };
  return sort.direction === 'ascending' ? { key, direction: 'descending' } : null;
}
