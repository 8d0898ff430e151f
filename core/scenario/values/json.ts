import { looseKey } from '../names.ts';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The first of these properties that the object has, whatever the case and punctuation of its keys. */
export function property(object: unknown, ...names: string[]): unknown {
  if (!isObject(object)) return undefined;
  for (const name of names) {
    if (Object.hasOwn(object, name)) return object[name];
    const key = Object.keys(object).find((candidate) => looseKey(candidate) === looseKey(name));
    if (key !== undefined) return object[key];
  }
  return undefined;
}

export const DEEPEST_NESTING = 32;

export function isTooDeep(value: unknown, levelsLeft = DEEPEST_NESTING): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levelsLeft === 0 || Object.values(value).some((inner) => isTooDeep(inner, levelsLeft - 1));
}

/** For quoting any value in a fault. */
export function asText(value: unknown): string {
  if (typeof value !== 'object') return String(value);
  return isTooDeep(value) ? '[…]' : JSON.stringify(value);
}
