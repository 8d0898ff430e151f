import { describe, expect, it } from 'vitest';
import { coreMessages, LANGUAGES } from '../../i18n/index.ts';
import { emptyScenario, newRow } from '../edit.ts';
import { dimensionNamed, dimensionsOf, readDimensions, writeDimensions } from './dimensions.ts';
import { withDimension, withoutDimension } from './edit.ts';
import { KNOWN_LOADS } from './names.ts';
import { placeParts, readLoadParts } from './parts.ts';
import { loadText } from './text.ts';

const dimensions = readDimensions('kg, pallets, kegs, frozen (m3)');

describe('loads in words', () => {
  it('says each amount with its unit or name, and leaves out noughts', async () => {
    await coreMessages.load('fr');
    expect(loadText([35, 3, 0, 0], { dimensions, language: 'en' })).toBe('35 kg, 3 pallets');
    expect(loadText([0, 1, 2, 0.5], { dimensions, language: 'fr' })).toBe('1 palette, 2 kegs, 0,5 m³ frozen');
    expect(loadText([35, 0], { dimensions: [], language: 'en' })).toBe('35 / 0');
  });

  it.each(LANGUAGES)('reads back what it says in %s', async (language) => {
    await coreMessages.load(language);
    for (const each of [...KNOWN_LOADS.map((name) => [{ name }, { name: 'kegs' }]), dimensions]) {
      for (const amount of [1, 1200.5]) {
        const amounts = each.map(() => amount);
        const text = loadText(amounts, { dimensions: each, language });
        expect(placeParts(readLoadParts(text, language === 'en' ? '.' : ','), each), text).toEqual(amounts);
      }
    }
  });

  it('converts units, and refuses what is of something else', () => {
    const read = (text) => placeParts(readLoadParts(text), dimensions);
    expect(read('2 palettes 1,5 t')).toEqual([1500, 2, null, null]);
    expect(read('100 lbs')).toEqual([45.359237, null, null, null]);
    expect(read('3 boxes')).toBeUndefined();
    expect(read('3 L')).toBeUndefined();
  });
});

describe('the setting', () => {
  it('refuses a name given twice and a unit that is not known', () => {
    expect(readDimensions(['Poids', 'kg'])).toBeUndefined();
    expect(readDimensions([{ name: 'weight', unit: 'stone' }])).toBeUndefined();
    expect(readDimensions(writeDimensions(dimensions))).toEqual(dimensions);
  });

  it('keeps the meaning of amounts when a unit changes or a load goes', () => {
    const scenario = emptyScenario();
    scenario.settings.load_dimensions = ['kg', 'pallets'];
    scenario.tables.routes = [newRow('routes', { Capacities: '1200 4' })];
    const inTonnes = withDimension(scenario, 0, dimensionNamed('t'));
    expect(inTonnes.tables.routes[0].attributes.Capacities).toBe('1.2 4');
    const rest = withoutDimension(inTonnes, 0);
    expect([rest.tables.routes[0].attributes.Capacities, dimensionsOf(rest)]).toEqual(['4', [{ name: 'pallets' }]]);
  });
});
