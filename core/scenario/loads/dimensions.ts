// The `load_dimensions` setting: what each number in a list of amounts counts.
import { LIMITS } from '../limits.ts';
import type { Json, Scenario } from '../types.ts';
import { isObject } from '../values/json.ts';
import { knownLoad, loadKey } from './names.ts';
import { type LoadUnit, loadUnit } from './units.ts';

export interface Dimension {
  /** One of the known loads, the user's own word, or empty. */
  name: string;
  unit?: LoadUnit;
}

export const UNNAMED: Dimension = { name: '' };

/** The fields that hold amounts. */
export const AMOUNT_FIELDS = { orders: ['DeliveryQuantities', 'PickupQuantities'], routes: ['Capacities'] } as const;

/** Reads "pallets", "kg" and "frozen (kg)". */
export function dimensionNamed(text: string): Dimension {
  const [, stem = text, bracketed] = /^(.*)\(([^()]*)\)$/.exec(text.trim()) ?? [];
  const unit = loadUnit(bracketed ?? text);
  if (!unit) return { name: knownLoad(text) ?? text.trim() };
  return { name: (bracketed && (knownLoad(stem) ?? stem.trim())) || unit.measure, unit };
}

/** The way back from `dimensionNamed`. */
export function dimensionSpelling({ name, unit }: Dimension): string {
  return unit ? `${name} (${unit.symbol})` : name;
}

function readDimension(entry: unknown): Dimension | undefined {
  if (entry === null) return UNNAMED;
  if (typeof entry === 'string') return dimensionNamed(entry);
  if (!isObject(entry)) return undefined;
  const { name = '', unit: symbol = '' } = entry;
  if (typeof name !== 'string' || typeof symbol !== 'string') return undefined;
  const unit = loadUnit(symbol);
  if (!unit) return symbol === '' ? dimensionNamed(name) : undefined;
  return { name: knownLoad(name) ?? (name.trim() || unit.measure), unit };
}

/** `undefined` if it is malformed, or names a load twice. */
export function readDimensions(given: Json | undefined): Dimension[] | undefined {
  const entries = typeof given === 'string' ? given.split(/[,;]/) : given;
  if (!Array.isArray(entries) || entries.length > LIMITS.dimensions) return undefined;
  const dimensions = entries.flatMap((entry) => readDimension(entry) ?? []);
  const keys = dimensions.flatMap(({ name }) => (name ? loadKey(name) : []));
  return dimensions.length === entries.length && new Set(keys).size === keys.length ? dimensions : undefined;
}

export function writeDimensions(dimensions: readonly Dimension[]): Json {
  return dimensions.map(({ name, unit }): Json => (unit ? { name, unit: unit.symbol } : { name }));
}

/** Shorter than the lists of amounts where those have numbers without a name. */
export function dimensionsOf({ settings }: Pick<Scenario, 'settings'>): Dimension[] {
  return readDimensions(settings.load_dimensions) ?? [];
}

/** -1 where there is none. */
export function positionOf(dimensions: readonly Dimension[], name: string): number {
  const key = loadKey(name);
  return dimensions.findIndex((dimension) => dimension.name !== '' && loadKey(dimension.name) === key);
}
