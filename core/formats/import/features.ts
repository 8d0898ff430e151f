// GeoJSON, the service's feature sets and plain lists of objects, as sheets.
import type { Geometry } from '../../geo/types.ts';
import { makeFault } from '../../scenario/faults/index.ts';
import { TABLES } from '../../scenario/fields/index.ts';
import { unitsOf } from '../../scenario/settings.ts';
import { type Cell, type Fault, type Scenario, TABLE_NAMES } from '../../scenario/types.ts';
import { asText, isObject, type JsonObject } from '../../scenario/values/json.ts';
import { attributesOf, geometryOf, openFeatureSet, type Report, toCell } from '../service/feature-set.ts';
import { withProjections } from '../service/request.ts';
import { checkTableSize } from './refusals.ts';
import { guessRole } from './roles.ts';
import { ImportError, type Sheet } from './types.ts';

interface Entry {
  line: number;
  attributes: JsonObject;
  geometry: Geometry | null;
}

function cellOf(value: unknown): Cell {
  return Array.isArray(value) && value.every((item) => typeof item !== 'object') ? value.join(' ') : toCell(value);
}

function sheetOfEntries(label: string, name: string, entries: Entry[]): Sheet {
  const headers = [...new Set(entries.flatMap(({ attributes }) => Object.keys(attributes)))];
  checkTableSize(label, entries.length, headers.length);
  const rows = entries.map(({ line, attributes, geometry }) => ({
    line,
    geometry,
    cells: headers.map((header) => (Object.hasOwn(attributes, header) ? cellOf(attributes[header]) : null)),
  }));
  return { label, role: guessRole(name, headers, entries.find(({ geometry }) => geometry)?.geometry), headers, rows };
}

/** Whether the JSON is one table, and not a scenario. */
export function isFeatureList(json: unknown): boolean {
  return (
    Array.isArray(json) || (isObject(json) && ('features' in json || 'coordinates' in json || json.type === 'Feature'))
  );
}

const MOST_FAULTS = 20;

/** Points, lines and areas in one file are a sheet each. */
export async function readFeatures(label: string, name: string, json: unknown): Promise<Sheet[]> {
  const listed =
    Array.isArray(json) || !isObject(json) || 'features' in json
      ? json
      : ['coordinates' in json ? { geometry: json } : json];
  const { entries, faults } = await withProjections((projectionOf) => {
    const found: Fault[] = [];
    const reportAt =
      (rowNumber?: number): Report =>
      (code, values, field) => {
        if (found.length < MOST_FAULTS)
          found.push(makeFault('error', code, { rowNumber, field }, { ...values, file: label }));
      };
    const set = openFeatureSet(listed, reportAt());
    checkTableSize(label, set.features.length, 0);
    const read = set.features.flatMap((feature, index): Entry[] => {
      const attributes = isObject(feature) && attributesOf(feature);
      if (isObject(feature) && isObject(attributes))
        return [{ line: index + 1, attributes, geometry: geometryOf(feature, set, projectionOf, reportAt(index + 1)) }];
      reportAt(index + 1)('not-row', { value: asText(feature) });
      return [];
    });
    return { entries: read, faults: found };
  });
  if (faults.length > 0) throw new ImportError(faults);
  const kinds = [...new Set(entries.flatMap(({ geometry }) => (geometry ? Object.keys(geometry)[0] : [])))];
  if (kinds.length < 2) return entries.length > 0 ? [sheetOfEntries(label, name, entries)] : [];
  return kinds.map((kind) => {
    const ofKind = entries.filter(({ geometry }) => (geometry ? kind in geometry : kind === kinds[0]));
    return sheetOfEntries(`${label} [${kind === 'x' ? 'points' : kind}]`, '', ofKind);
  });
}

/** A scenario's tables and settings, to be added to another. */
export function sheetsOfScenario(label: string, { tables, settings }: Scenario): Sheet[] {
  const sheets = TABLE_NAMES.filter((table) => tables[table].length > 0).map((table) => {
    const entries = tables[table].map(({ attributes, geometry }, index) => ({ line: index + 1, attributes, geometry }));
    return sheetOfEntries(`${label} [${TABLES[table].name}]`, table, entries);
  });
  const units = unitsOf({ settings });
  const stated = { ...settings, time_units: units.time, distance_units: units.distance };
  const rows = Object.entries(stated).map(([key, value], index) => ({
    line: index + 1,
    cells: [key, toCell(value)],
  }));
  return [...sheets, { label: `${label} [settings]`, role: 'settings', headers: ['', ''], rows }];
}
