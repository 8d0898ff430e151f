// The service's linear units, as its settings give them.
import { METRES_PER_DEGREE } from '../../geo/distance.ts';
import { isEmpty } from './cells.ts';
import { isObject, property } from './json.ts';
import { metresIn, parseMetres, toNumber } from './numbers.ts';

const METRES_IN_RARE_UNITS = new Map([
  ['millimeters', 0.001],
  ['centimeters', 0.01],
  ['decimeters', 0.1],
  ['inches', 0.0254],
  ['decimaldegrees', METRES_PER_DEGREE],
]);

function metresInUnit(unit: unknown): number | undefined {
  if (isEmpty(unit)) return 1;
  const word = String(unit)
    .trim()
    .toLowerCase()
    .replace(/^esri(int)?/, '');
  return METRES_IN_RARE_UNITS.get(word) ?? metresIn(word);
}

/** Metres, from a number of them, from "10 Meters" or from {distance, units}. */
export function readLength(given: unknown): number | undefined {
  const amount = toNumber(isObject(given) ? property(given, 'distance', 'value') : given);
  const unit = metresInUnit(property(given, 'units', 'unit'));
  const metres = amount === undefined ? parseMetres(typeof given === 'string' ? given : '') : unit && amount * unit;
  return metres !== undefined && metres >= 0 ? metres : undefined;
}
