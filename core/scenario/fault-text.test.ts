import { expect, it } from 'vitest';
import { coreMessages, LANGUAGES } from '../i18n/index.ts';
import { faultCause, faultText } from './fault-text.ts';
import { makeFault } from './faults/index.ts';
import { SETTINGS, TABLES } from './fields/index.ts';
import { restrictionLabel, stockModeLabel } from './modes/labels.ts';
import { RESTRICTION_NAMES } from './modes/restrictions.ts';
import { STOCK_MODES } from './modes/stock.ts';

await Promise.all(LANGUAGES.map(coreMessages.load));

it.each(LANGUAGES)('keeps a user’s text as it is in %s', (language) => {
  const text = `l'{value} '{'<b>#</b> $& {n, plural, }`;
  const place = { table: 'routes', rowNumber: 1, rowName: `row ${text}`, field: 'StartDepotName' };
  const fault = makeFault('error', 'unknown-depot', place, { value: `is ${text}`, suggestion: `or ${text}` });
  for (const part of ['row', 'is', 'or']) expect(faultText(fault, language)).toContain(`${part} ${text}`);
});

it('words a fault with its optional parts and its distance in the reader’s language', () => {
  const values = { region: 'Ulm', metres: 2500, point: '9.9, 48.4', bearing: 0, mode: 'Lkw' };
  const fault = makeFault('error', 'not-located', { table: 'orders', rowNumber: 3, field: 'geometry' }, values);
  expect(fault.message).toContain('within 2.5 km of 9.9, 48.4 along the Bearing 0 in the travel mode "Lkw" (Status 1');
  expect(faultText(fault, 'de')).toContain(
    'Auftrag 3: Keine Straße der Karte „Ulm“ liegt im Reisemodus „Lkw“ im Umkreis von 2,5 km um 9.9, 48.4 in Fahrtrichtung 0.',
  );
  const bare = makeFault('error', 'not-located', {}, { ...values, metres: 12.34, bearing: '', mode: '' });
  expect(faultCause(bare, 'es')).toContain('Ninguna calle del mapa «Ulm» está a menos de 12,3 m de 9.9, 48.4. Revise');
});

it('counts by each language’s rule', () => {
  const sized = (found) => makeFault('error', 'matrix-size', {}, { part: 'times', found, size: 3 });
  expect(faultCause(sized(1), 'de')).toContain('hat 1 Eintrag;');
  expect(faultCause(sized(1200), 'en')).toContain('has 1200 entries;');
  expect(faultCause(sized(0), 'fr')).toMatch(/a 0 entrée\s;/);
});

it('gives the English message of a code that it does not know', () => {
  expect(faultText({ severity: 'error', code: 'constructor', message: 'As given.' }, 'de')).toBe('As given.');
});

it.each(LANGUAGES)('has help for every table, field and setting, and a label for every mode, in %s', (language) => {
  const tables = Object.values(TABLES);
  const texts = [
    ...[...tables, ...tables.flatMap(({ fields }) => fields), ...SETTINGS].map(({ help }) => help(language)),
    ...RESTRICTION_NAMES.map((name) => restrictionLabel(name, language)),
    ...STOCK_MODES.map((mode) => stockModeLabel(mode, language)),
  ];
  for (const text of texts) expect(text).toMatch(/\p{L}/u);
});

it('calls other fields by their labels, and leaves a request’s message and a user’s value as they are', () => {
  const place = { table: 'routes', rowNumber: 1, field: 'StartDepotName' };
  const fault = makeFault('error', 'no-depot', place, {});
  expect(faultCause(fault, 'en')).toContain('and so is “Ends at”;');
  expect(fault.message).toContain('and so is EndDepotName;');
  expect(faultCause(makeFault('error', 'unknown-depot', place, { value: 'RouteName' }), 'en')).toContain('"RouteName"');
});
