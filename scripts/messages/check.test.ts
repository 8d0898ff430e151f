import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../core/i18n/languages.ts';
import { readCatalogue } from './catalogue.ts';
import { catalogueProblems } from './check.ts';

describe('the catalogues', () => {
  it('are those of the registry', () => {
    expect(readdirSync('core/i18n/catalogues').sort()).toEqual(LANGUAGES.map((code) => `${code}.json`).sort());
  });

  it.each(LANGUAGES)('have every message whole in %s', (language) => {
    expect(catalogueProblems(readCatalogue(language), readCatalogue('en'), language)).toEqual([]);
  });
});

describe('the check of a catalogue', () => {
  const stops = '{count, plural, one {# stop} other {# stops}} on {route}';

  it.each([
    [{}, 'a.stops is missing'],
    [{ stops, more: 'x' }, 'a.more is not in English'],
    [{ stops: '{count, plural, one {#}' }, 'a.stops is not valid ICU'],
    [{ stops: '{count, plural, one {#} other {#}}' }, 'a.stops lacks the argument {route}'],
    [{ stops: `${stops} {driver}` }, 'a.stops has the argument {driver}'],
    [{ stops: '{count} {route, number}' }, 'a.stops takes {route} for a number'],
    [{ stops: '{count, plural, other {#}} {route}' }, 'a.stops lacks the plural category "one"'],
    [{ stops: '{count, plural, =1 {#} other {#}} {route}' }, 'a.stops lacks the plural category "one"'],
  ])('refuses %j', (a, problem) => {
    expect(catalogueProblems({ a }, { a: { stops } }, 'fr')).toEqual([expect.stringContaining(problem)]);
  });

  it('asks each language for its own plural categories', () => {
    expect(catalogueProblems({ stops }, { stops }, 'pl')).toEqual([
      'stops lacks the plural category "many"',
      'stops lacks the plural category "few"',
    ]);
  });
});
