// Reads the parts of a travel mode in each of the shapes in which people send them.

import { closestName, looseKey } from '../names.ts';
import type { Json } from '../types.ts';
import { isEmpty } from '../values/cells.ts';
import { readLength } from '../values/lengths.ts';
import { unwrapJson } from '../values/lenient-json.ts';
import { toNumber } from '../values/numbers.ts';
import { type Report, VALUE_TABLE } from './faults.ts';
import { DEFAULT_RESTRICTIONS, RESTRICTION_NAMES, type RestrictionName, USAGES, type Usage } from './restrictions.ts';
import type { ParameterValue } from './stock.ts';

type JsonObject = { [key: string]: Json };

const RESTRICTION_BY_KEY = new Map(RESTRICTION_NAMES.map((name) => [looseKey(name), name]));
const DEFAULT_SIMPLIFICATION_METRES = 10;
const ignore: Report = () => {};

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A list or an object may come as its JSON text. */
export function parsed(value: Json | undefined): Json | undefined {
  const unwrapped = unwrapJson(value);
  return 'value' in unwrapped ? (unwrapped.value as Json | undefined) : value;
}

/** Keys match without regard to case or punctuation. */
export function member(object: JsonObject, ...names: string[]): Json | undefined {
  const keys = names.map(looseKey);
  return Object.entries(object).find(([key, value]) => keys.includes(looseKey(key)) && !isEmpty(value))?.[1];
}

export function restrictionNamed(name: string): RestrictionName | undefined {
  return RESTRICTION_BY_KEY.get(looseKey(name));
}

/** The `restrictions` setting: a list, or names joined by commas. Absent gives those of a car, "none" none. */
export function readRestrictions(given: Json | undefined, report: Report = ignore): RestrictionName[] {
  if (isEmpty(given)) return DEFAULT_RESTRICTIONS;
  const list = parsed(given);
  const names = new Set<RestrictionName>();
  for (const item of Array.isArray(list) ? list : typeof list === 'string' ? list.split(/[,;]/) : [list]) {
    const text = typeof item === 'string' ? item.trim() : JSON.stringify(item);
    if (item === null || (typeof item === 'string' && ['', 'none'].includes(looseKey(text)))) continue;
    const name = restrictionNamed(text);
    if (name) names.add(name);
    else {
      const expected = closestName(text, RESTRICTION_NAMES) ?? 'Avoid Toll Roads';
      report('mode-unknown-restriction', { value: text, expected });
    }
  }
  return [...names];
}

/** The `attribute_parameter_values` setting, as a table or a list of rows. Rows without a value are left out. */
export function readParameterValues(given: Json | undefined, report: Report = ignore): ParameterValue[] {
  if (isEmpty(given)) return [];
  const table = parsed(given);
  const rows = isObject(table) ? (member(table, 'features') ?? (Object.keys(table).length > 0 ? null : [])) : table;
  const unreadable = (value: unknown): ParameterValue[] => {
    report('mode-unreadable', {
      value,
      name: VALUE_TABLE,
      expected: 'AttributeName, ParameterName, ParameterValue',
    });
    return [];
  };
  if (!Array.isArray(rows)) return unreadable(given);
  return rows.flatMap((row) => {
    const cells = isObject(row) ? (member(row, 'attributes') ?? row) : row;
    if (!isObject(cells)) return unreadable(row);
    const attributeName = member(cells, 'AttributeName');
    const parameterName = member(cells, 'ParameterName');
    const value = member(cells, 'ParameterValue', 'value');
    if (typeof attributeName !== 'string' || typeof parameterName !== 'string') return unreadable(row);
    if (value === undefined) return [];
    return [{ attributeName, parameterName, value: typeof value === 'object' ? JSON.stringify(value) : String(value) }];
  });
}

/** A usage by name or by number, as the service's number: -1 prohibits. */
export function readUsage(value: string | number): number | undefined {
  const named = (Object.keys(USAGES) as Usage[]).find((usage) => looseKey(usage) === looseKey(String(value)));
  const factor = named ? USAGES[named] : toNumber(value);
  return factor !== undefined && (factor === USAGES.PROHIBITED || factor > 0) ? factor : undefined;
}

/** "10 Meters", a number of metres, or `{distance, units}`. */
export function readSimplification(given: Json | undefined, report: Report = ignore): number {
  if (isEmpty(given)) return DEFAULT_SIMPLIFICATION_METRES;
  const length = parsed(given);
  if (isObject(length) && member(length, 'distance', 'value') === undefined) return DEFAULT_SIMPLIFICATION_METRES;
  const metres = readLength(length);
  if (metres !== undefined) return metres;
  report('mode-unreadable', { value: given, name: 'simplificationTolerance', expected: '"10 Meters", "0 Feet"…' });
  return DEFAULT_SIMPLIFICATION_METRES;
}
