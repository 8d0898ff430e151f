import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../i18n/index.ts';
import { fieldOf, SETTINGS, TABLES } from '../fields/index.ts';
import { formatCell, parseCell, readCell } from './cells.ts';
import { checkCell } from './check.ts';

const notation = { units: { time: 'Minutes', distance: 'Kilometers' } };
const read = (name, value, more = {}) =>
  readCell(fieldOf('orders', name) ?? fieldOf('routes', name) ?? fieldOf('breaks', name), value, {
    ...notation,
    ...more,
  });

describe('times', () => {
  it.each([
    ['8:30', '08:30'],
    ['8h30', '08:30'],
    ['8 h 30', '08:30'],
    ['14h', '14:00'],
    ['8.30 Uhr', '08:30'],
    ['830', '08:30'],
    ['2:15 PM', '14:15'],
    ['12:05 a. m.', '00:05'],
    ['12:30pm', '12:30'],
    ['8:00:00', '08:00'],
    ['24:00', '24:00'],
    ['08:00:07.25', '08:00:07.250'],
    ['2026-03-02 8h30', '2026-03-02T08:30'],
    ['2026-03-02T08:30:00.000Z', '2026-03-02T08:30Z'],
    ['2026-03-02T08:30-05:00', '2026-03-02T08:30-05:00'],
    ['25/03/2026 9:00', '2026-03-25T09:00'],
    ['3/25/26 9:00 AM', '2026-03-25T09:00'],
    ['03.04.2026 09:00', '2026-04-03T09:00'],
    ['5 févr. 2026 16h', '2026-02-05T16:00'],
    ['March 5, 2026 4:00 PM', '2026-03-05T16:00'],
    [1608051600000, '2020-12-15T17:00'],
    ['1608051600000', '2020-12-15T17:00'],
    [-2209132800000, '08:00'],
  ])('reads %s as %s', (typed, kept) => {
    expect(read('TimeWindowStart1', typed)).toBe(kept);
    expect(read('TimeWindowStart1', kept)).toBe(kept);
  });

  it.each(['25:00', '8:60', '13 PM', '8.5', '2026-02-30 08:00', '03/04/2026 09:00', 'soon', 1e20, true])(
    'does not guess at %s',
    (typed) => {
      expect(read('TimeWindowStart1', typed)).toBeUndefined();
    },
  );

  it('follows a given order of day and month', () => {
    expect(read('TimeWindowStart1', '03/04/2026 9:00', { dateOrder: 'day-first' })).toBe('2026-04-03T09:00');
    expect(read('TimeWindowStart1', '03/04/2026 9:00', { dateOrder: 'month-first' })).toBe('2026-03-04T09:00');
  });
});

it.each([
  ['ServiceTime', '7,5', 7.5],
  ['ServiceTime', '1:30', 90],
  ['ServiceTime', '1h15', 75],
  ['ServiceTime', '1 h 15 min', 75],
  ['ServiceTime', '90 s', 1.5],
  ['ServiceTime', '<Null>', null],
  ['ServiceTime', '0x10', undefined],
  ['ServiceTime', '5 apples', undefined],
  ['MaxTotalDistance', '500 m', 0.5],
  ['Revenue', '1 234,50 €', 1234.5],
  ['Revenue', '$1,234.50', 1234.5],
  ['DeliveryQuantities', 1706, '1706'],
  ['DeliveryQuantities', ' 100  1,5 ', '100 1.5'],
  ['DeliveryQuantities', '1\u00a0200', '1200'],
  ['Capacities', '- 12 -', '- 12'],
  ['SpecialtyNames', 'Cold, Lift', 'Cold Lift'],
  ['IsPaid', '"True"', 1],
  ['IsPaid', 'non', 0],
  ['IsPaid', 2, undefined],
  ['IsPaid', '-1', undefined],
  ['AssignmentRule', '2', 2],
  ['AssignmentRule', 'anchor first', 4],
  ['AssignmentRule', 7, undefined],
  ['CurbApproach', 'droite', 1],
])('%s reads %s as %s', (name, typed, kept) => {
  expect(read(name, typed)).toBe(kept);
});

const allFields = [...Object.values(TABLES).flatMap((table) => table.fields), ...SETTINGS];

it('has valid defaults, and choices whose labels read back in every language', () => {
  for (const field of allFields) {
    expect(checkCell(field, field.default, notation), field.name).toHaveProperty('value');
    for (const { value } of field.choices ?? []) {
      for (const language of LANGUAGES)
        expect(parseCell(field, formatCell(field, value, language), notation)).toBe(value);
    }
  }
});

it('reads back whatever it has shown', () => {
  const typed = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'0123456789:., hpm-/') }),
    fc.double({ min: 0, max: 1e9, noNaN: true }),
  );
  const fields = allFields.filter((field) => field.type !== 'json');
  fc.assert(
    fc.property(fc.constantFrom(...fields), typed, fc.constantFrom(...LANGUAGES), (field, value, language) => {
      const kept = readCell(field, value, notation);
      if (kept !== undefined)
        expect(readCell(field, formatCell(field, kept, language), notation)).toEqual(
          kept === 0 ? expect.closeTo(0) : kept,
        );
    }),
    { seed: 1, numRuns: 3000 },
  );
});
