import { describe, expect, it } from 'vitest';
import { compileScenario } from '../../core/scenario/compile.ts';
import { emptyScenario, newRow } from '../../core/scenario/edit.ts';
import { fieldOf } from '../../core/scenario/fields/index.ts';
import { loadLanguage } from '../i18n/messages.ts';
import { changeBreakKind, kindOfBreaks, newBreak } from './breaks.ts';
import { createCells } from './cells.ts';

await Promise.all(['fr', 'es', 'de'].map(loadLanguage));

const units = { time: 'Minutes', distance: 'Kilometers' };

const LOCALES = 'en-US en-GB en-IN en-ZA en-CA en-DE fr-FR fr-CA fr-CH es-ES es-UY es-MX es-US de-DE de-AT de-CH';

describe.each(LOCALES.split(' '))('cells in %s', (locale) => {
  const cells = createCells(locale, locale.slice(0, 2), units);
  it.each([
    ['TimeWindowStart1', '00:05'],
    ['TimeWindowStart1', '12:00'],
    ['TimeWindowStart1', '14:15'],
    ['TimeWindowStart1', '2026-03-04T08:00'],
    ['ServiceTime', 1.125],
    ['ServiceTime', 1200],
    ['DeliveryQuantities', '1.125 - 300'],
    ['ServiceTime', 'a while'],
  ])('read back the %s %s that they show', (name, value) => {
    const field = fieldOf('orders', name);
    expect(cells.parse(field, cells.show(field, value))).toBe(value);
  });
});

it.each([
  ['de-DE', [1200, 1.2, 1.5]],
  ['es-ES', [1200, 1.2, 1.5]],
  ['es-MX', [1.2, 1200, 1.5]],
  ['fr-FR', [1.2, 1.2, 1.5]],
])('reads 1.200, 1,200 and 1.5 as they are meant in %s', (locale, numbers) => {
  const cells = createCells(locale, locale.slice(0, 2), units);
  expect(['1.200', '1,200', '1.5'].map((text) => cells.parse(fieldOf('orders', 'ServiceTime'), text))).toEqual(numbers);
});

it('reads 03/04 as the user’s locale writes it', () => {
  const read = (locale) =>
    createCells(locale, 'en', units).parse(fieldOf('orders', 'TimeWindowEnd1'), '03/04/2026 8:00');
  expect([read('en-US'), read('en-GB')]).toEqual(['2026-03-04T08:00', '2026-04-03T08:00']);
});

it.each(['window', 'travel', 'work'])('makes %s breaks that are valid together and can be skipped', (kind) => {
  const scenario = emptyScenario();
  const route = newRow('routes', { Name: 'Van', StartDepotName: 'Yard' });
  const point = { x: 2.35, y: 48.85 };
  Object.assign(scenario.tables, {
    routes: [route],
    depots: [newRow('depots', { Name: 'Yard' }, point)],
    orders: [newRow('orders', {}, point)],
  });
  scenario.tables.breaks.push(newBreak(scenario, route));
  changeBreakKind(scenario, kind);
  scenario.tables.breaks.push(newBreak(scenario, route));
  expect(kindOfBreaks(scenario.tables.breaks.slice(1))).toBe(kind);
  expect(scenario.tables.breaks.map(({ attributes }) => attributes.SkipIfFinished)).toEqual([1, 1]);
  expect(compileScenario(scenario).faults).toEqual([]);
});
