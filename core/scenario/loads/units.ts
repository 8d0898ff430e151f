// The units of loads that are measured, not counted.
import { looseKey } from '../names.ts';
import { tidy } from '../values/numbers.ts';

export type Measure = 'weight' | 'volume' | 'floor';

export interface LoadUnit {
  symbol: string;
  measure: Measure;
  /** In kilograms, cubic metres or loading metres. */
  size: number;
}

const DEFINITIONS: [symbol: string, measure: Measure, size: number, spellings: string][] = [
  ['kg', 'weight', 1, 'kgs kgm kilo kilos kilogram kilograms kilogramme kilogrammes kilogramm kilogramos quilos chili'],
  ['t', 'weight', 1000, 'ton tons tonne tonnes tonnen tonelada toneladas tonnellata tonnellate tn'],
  ['g', 'weight', 0.001, 'gr gram grams gramme grammes gramm gramos gramas grammi'],
  ['lb', 'weight', 0.45359237, 'lbs pound pounds libras'],
  ['oz', 'weight', 0.028349523125, 'ounce ounces'],
  ['m³', 'volume', 1, 'cbm cum mc cubicmetres cubicmeters metrescubes metroscubicos kubikmeter metricubi'],
  ['L', 'volume', 0.001, 'lt ltr lts litre litres liter liters litro litros litri dm3'],
  ['hL', 'volume', 0.1, 'hectolitres hectoliters hektoliter'],
  ['cm³', 'volume', 1e-6, 'ml ccm'],
  ['ft³', 'volume', 0.028316846592, 'cuft cft cbf cubicfeet cubicft'],
  ['yd³', 'volume', 0.764554857984, 'cuyd cubicyards'],
  ['gal', 'volume', 0.003785411784, 'gallon gallons galones'],
  ['ldm', 'floor', 1, 'mpl'],
];

export const LOAD_UNITS: LoadUnit[] = DEFINITIONS.map(([symbol, measure, size]) => ({ symbol, measure, size }));

const unitKey = (text: string): string => looseKey(text.normalize('NFKC'));

const BY_SPELLING = new Map(
  DEFINITIONS.flatMap(([symbol, , , spellings], at) =>
    [symbol, ...spellings.split(' ')].map((spelling) => [unitKey(spelling), LOAD_UNITS[at]] as const),
  ),
);

export function loadUnit(text: string | undefined): LoadUnit | undefined {
  return text ? BY_SPELLING.get(unitKey(text)) : undefined;
}

/** `undefined` where the two do not measure the same. */
export function convertAmount(amount: number, from: LoadUnit, to: LoadUnit): number | undefined {
  if (from.measure !== to.measure) return undefined;
  // A pound has eight decimals in kilograms, and the other way round no end of them.
  return from === to ? amount : tidy(Number(((amount * from.size) / to.size).toPrecision(9)));
}
