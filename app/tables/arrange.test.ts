import { describe, expect, it } from 'vitest';
import { newRow } from '../../core/scenario/edit.ts';
import { nextSort, searchRows, sortRows } from './arrange.ts';
import { readColumnChoice } from './column-choice.ts';
import { movedCell } from './cursor.ts';

const rows = [
  { Name: 'Stop 10', Amount: 'lots', Phone: '099 123' },
  { Name: 'Café Brasilero', Amount: 12 },
  { Name: '', Amount: null },
  { Name: 'stop 2', Amount: 3 },
].map((attributes) => newRow('orders', attributes));
const name = { key: 'Name', text: (row) => row.attributes.Name };
const amount = { key: 'Amount', sortValue: (row) => row.attributes.Amount };
const names = (list) => list.map(name.text);

describe('arranging rows', () => {
  it('finds every word, whatever its case and accents, also in columns that are hidden', () => {
    expect(names(searchRows(rows, [name], 'BRAS cafe'))).toEqual(['Café Brasilero']);
    expect(names(searchRows(rows, [name], '099'))).toEqual(['Stop 10']);
    expect(searchRows(rows, [name], '.*')).toEqual([]);
  });

  it('sorts names as people count, with empty cells last both ways', () => {
    expect(names(sortRows(rows, name, 'ascending', 'en'))).toEqual(['Café Brasilero', 'stop 2', 'Stop 10', '']);
    expect(names(sortRows(rows, name, 'descending', 'en'))).toEqual(['Stop 10', 'stop 2', 'Café Brasilero', '']);
  });

  it('puts unreadable values after the numbers', () => {
    expect(sortRows(rows, amount, 'ascending', 'en').map(amount.sortValue)).toEqual([3, 12, 'lots', null]);
  });

  it('returns to the table’s own order at the third press', () => {
    const second = nextSort(nextSort(null, 'Name'), 'Name');
    expect(second).toEqual({ key: 'Name', direction: 'descending' });
    expect(nextSort(second, 'Name')).toBeNull();
  });
});

it('keeps the cursor within the header, the tick boxes and the last cell', () => {
  const extent = { rows: 30, columns: 4, page: 20 };
  expect(movedCell({ row: -1, column: -1 }, 'ArrowUp', false, extent)).toEqual({ row: -1, column: -1 });
  expect(movedCell({ row: 15, column: 2 }, 'PageDown', false, extent)).toEqual({ row: 29, column: 2 });
  expect(movedCell({ row: 0, column: 0 }, 'End', true, extent)).toEqual({ row: 29, column: 3 });
  expect(movedCell({ row: 0, column: 0 }, 'a', false, extent)).toBeNull();
});

it('reads a stored choice of columns, and passes over what it does not know', () => {
  expect([...readColumnChoice('+Revenue\n-plan:arrival\n{"later":2}')]).toEqual([
    ['Revenue', true],
    ['plan:arrival', false],
  ]);
});
