// Sheets and books for the tests of the customer book.
import { recogniseCustomers } from '../../core/customers/import-step.ts';
import { assemble, convertSheets } from '../../core/formats/import/assemble.ts';
import { readDelimited } from '../../core/formats/import/delimited.ts';
import { matchColumns } from '../../core/formats/import/match.ts';
import { placeRows } from '../../core/formats/import/places/place-rows.ts';
import { emptyScenario } from '../../core/scenario/edit.ts';
import { unitsOf } from '../../core/scenario/settings.ts';

export const TOWN = [-57, -35, -56, -34];
export const DAY = { units: { time: 'Minutes', distance: 'Kilometers' }, language: 'en', bounds: TOWN };

export const sheetOf = (text) => readDelimited({ name: 'orders.csv', text }, 'orders')[0];

/** As the dialog does it, with no map: `asked` are the addresses that would be looked up. */
export function importWith(book, text, { base = emptyScenario(), mode = 'add' } = {}) {
  const sheet = sheetOf(text);
  const converted = convertSheets(base, [{ sheet, targets: matchColumns('orders', sheet), answers: {}, mode }]);
  const recognition = recogniseCustomers(converted.sheets, base, book, { ...DAY, units: unitsOf(base) });
  const { sheets, wanted } = placeRows(recognition.sheets, { scenario: base, matches: new Map() });
  const { scenario } = assemble(base, { ...converted, sheets });
  return { ...recognition, scenario, orders: scenario.tables.orders, asked: [...wanted.keys()] };
}
