// Tests of the shape of JSON that comes from a file or a link.
import { isObject } from '../scenario/values/json.ts';

export type Test = (value: unknown) => boolean;

export const text: Test = (value) => typeof value === 'string';
export const number: Test = (value) => Number.isFinite(value);
export const oneOf =
  (...allowed: unknown[]): Test =>
  (value) =>
    allowed.includes(value);
export const orNone =
  (test: Test): Test =>
  (value) =>
    value === null || value === undefined || test(value);
export const list =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
export const record =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) && Object.entries(tests).every(([key, test]) => test(value[key]));

export const position: Test = (value) => list(number)(value) && (value as number[]).length === 2;

/** Epoch milliseconds that a `Date` can hold. */
export const instant: Test = (value) => number(value) && Math.abs(value as number) < 8e15;

const knownZones = new Set<string>();

export const timeZone: Test = (value) => {
  if (typeof value !== 'string') return false;
  try {
    if (!knownZones.has(value)) new Intl.DateTimeFormat('en', { timeZone: value });
    knownZones.add(value);
    return true;
  } catch {
    return false;
  }
};
