import { describe, expect, it } from 'vitest';
import { formatsFor } from './formats.ts';
import { localeFor, preferredLanguage } from './language.ts';
import { appMessages, loadLanguage } from './messages.ts';

const spaced = (text) => text.replace(/\s/g, ' ');

describe('formats', () => {
  it('shows a clock in the stop’s zone and the reader’s habit', () => {
    const instant = Date.UTC(2026, 5, 1, 17, 5);
    expect(spaced(formatsFor('en-US').clock(instant, 'America/Montevideo'))).toBe('2:05 PM');
    expect(formatsFor('fr-FR').clock(instant, 'Europe/Paris')).toBe('19:05');
  });

  it('shows distances in the scenario’s unit, and short ones in a small unit', () => {
    expect(spaced(formatsFor('en').distance(16_093.44))).toBe('10 mi');
    expect(spaced(formatsFor('fr', 'Kilometers').distance(12_340))).toBe('12,3 km');
    expect(spaced(formatsFor('en', 'Kilometers').shortDistance(84))).toBe('84 m');
    expect(spaced(formatsFor('en', 'Miles').shortDistance(30.48))).toBe('100 ft');
  });

  it.each([
    [0, '0 min'],
    [45, '45 s'],
    [59.7, '1 min'],
    [3590, '1 h'],
    [7500, '2 h 05'],
    [-120, '−2 min'],
  ])('words %d seconds as %s', (seconds, text) => {
    expect(spaced(formatsFor('en').duration(seconds))).toBe(text);
  });

  it('gives a change of cost its sign, and none to rounding noise', () => {
    expect([4.2, -1250.4, -0.001].map(formatsFor('en').costChange)).toEqual(['+4.20', '−1,250', '+0.00']);
  });
});

describe('language', () => {
  it('takes the first of the browser’s languages that it has, in the browser’s variant', () => {
    const locales = ['it-CH', 'fr-CH', 'en-US'];
    expect(preferredLanguage(locales)).toBe('fr');
    expect(localeFor('fr', locales)).toBe('fr-CH');
    expect([['pt-BR'], ['es-UY'], ['de-AT', 'en']].map(preferredLanguage)).toEqual(['en', 'es', 'de']);
  });

  it('keeps a 24-hour clock for someone whose own language is missing', () => {
    expect(formatsFor(localeFor('en', ['pt-BR'])).clock(Date.UTC(2026, 0, 1, 14), 'UTC')).toBe('14:00');
  });

  it('survives a locale that Intl refuses', () => {
    expect(localeFor('en', ['en-US@posix'])).toBe('en');
  });

  it('counts by each language’s rule', async () => {
    await loadLanguage('fr');
    const orders = (language, count) => appMessages(language).map.orders({ count });
    expect([orders('en', 0), orders('fr', 0), orders('fr', 2)]).toEqual(['0 orders', '0 commande', '2 commandes']);
  });
});

it('gives an area’s sides in kilometres or miles, whichever suits the day’s unit', () => {
  const sides = ['Meters', 'Kilometers', 'Feet', 'Miles'].map((unit) => formatsFor('en', unit).extent([15, 16.2], 0));
  expect(sides).toEqual(['15 × 16 km', '15 × 16 km', '9 × 10 mi', '9 × 10 mi']);
});
