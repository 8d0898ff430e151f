// A saved scenario, or a request to the service, into a `Scenario`. Whether its values make sense is for compile.ts.

import { emptyScenario } from '../../scenario/edit.ts';
import { makeFault } from '../../scenario/faults/index.ts';
import { settingOf } from '../../scenario/fields/index.ts';
import { sizeFaults } from '../../scenario/limits.ts';
import { unitsOf } from '../../scenario/settings.ts';
import {
  type Fault,
  type GivenMatrix,
  type RowId,
  type Scenario,
  TABLE_NAMES,
  type TableName,
} from '../../scenario/types.ts';
import { parseCell } from '../../scenario/values/cells.ts';
import { asText, isObject, property } from '../../scenario/values/json.ts';
import { parseLenientJson, unwrapJson } from '../../scenario/values/lenient-json.ts';
import { toNumber } from '../../scenario/values/numbers.ts';
import { commonProjection } from '../../scenario/values/spatial-reference.ts';
import { rowIdOf } from '../../scenario/visit-id.ts';
import { requestDateOrder } from './date-order.ts';
import { attributesOf, type FeatureSet, openFeatureSet, type ProjectionSource, readRows } from './feature-set.ts';
import { settingNamed, sortParameters } from './parameters.ts';
import { readSavedState, versionFault } from './saved-state.ts';
import { addSpecialties } from './specialties.ts';

/** With an error among the faults, the scenario lacks part of the input and should not be used. */
export interface ReadResult {
  scenario: Scenario;
  faults: Fault[];
}

/** Rows are used as they are, not copied, unless they hold numbers as text. */
function readMatrixRows(given: unknown): GivenMatrix['times'] | undefined {
  if (!Array.isArray(given) || !given.every((row) => Array.isArray(row) || ArrayBuffer.isView(row))) return undefined;
  const hasText = (row: unknown): row is unknown[] =>
    Array.isArray(row) && row.some((cell) => typeof cell === 'string');
  return given.map((row) => (hasText(row) ? row.map((cell) => toNumber(cell) ?? cell) : row)) as GivenMatrix['times'];
}

function readMatrix(given: unknown, faults: Fault[]): GivenMatrix | null {
  if (given === null) return null;
  const parsed = unwrapJson(given);
  const place = { field: 'travel_matrix' };
  if (!('value' in parsed)) {
    faults.push(makeFault('error', 'not-json', place, parsed));
    return null;
  }
  const [times, distances] = ['times', 'distances'].map((part) => readMatrixRows(property(parsed.value, part)));
  if (times && distances) return { times, distances };
  const value = isObject(parsed.value) ? (times ? 'distances' : 'times') : asText(parsed.value);
  faults.push(makeFault('error', 'not-matrix', place, { value }));
  return null;
}

/** Saved ids are kept. Other rows get one from their position, so that the same input gives the same ids. */
function idGiver(sets: FeatureSet[], isSaved: boolean): (table: TableName, feature: unknown, index: number) => RowId {
  const savedId = (feature: unknown): RowId | null =>
    isSaved && isObject(feature) && typeof feature.id === 'string' ? feature.id : null;
  const reserved = new Set(isSaved ? sets.flatMap((set) => set.features.map(savedId)) : []);
  const given = new Set<RowId>();
  return (table, feature, index) => {
    let id = savedId(feature);
    if (!id || given.has(id) || rowIdOf(id) !== id) {
      id = `${table}-${index + 1}`;
      while (reserved.has(id) || given.has(id)) id += '+';
    }
    given.add(id);
    return id;
  };
}

function refusal(...faults: Fault[]): ReadResult {
  return { scenario: emptyScenario(), faults };
}

/** Takes an object or JSON text. For tables by URL and the rarer spatial references, use `readRequest`. */
export function readScenario(json: unknown, projectionOf: ProjectionSource = commonProjection): ReadResult {
  const parsed = typeof json === 'string' ? parseLenientJson(json) : { value: json };
  if (!('value' in parsed)) return refusal(makeFault('error', 'not-json', {}, parsed));
  if (!isObject(parsed.value)) return refusal(makeFault('error', 'not-scenario', {}));

  const faults: Fault[] = [];
  const { tables, specialties, settings, travelMatrix, tournee } = sortParameters(parsed.value, faults);
  const saved = property(unwrapJson(tournee), 'value');
  const tooNew = versionFault(saved);
  if (tooNew) return refusal(tooNew);
  const isOurs = saved || travelMatrix || Object.keys(tables).length > 0 || Object.keys(settings).some(settingNamed);
  if (!isOurs) return refusal(makeFault('error', 'not-scenario', {}));

  const open = (given: unknown, table: TableName): FeatureSet =>
    openFeatureSet(given, (code, values) => faults.push(makeFault('error', code, { table }, values)));
  const sets = TABLE_NAMES.map((table) => open(tables[table], table));
  const tooLarge = sizeFaults((table) => sets[TABLE_NAMES.indexOf(table)].features.length);
  // A saved scenario always opens, so that its owner can take rows out.
  if (tooLarge.length > 0 && !saved) return refusal(...tooLarge);

  const scenario: Scenario = {
    ...emptyScenario(),
    ...readSavedState(saved, faults),
    settings,
    travelMatrix: readMatrix(travelMatrix, faults),
  };
  const dateOrder = requestDateOrder(TABLE_NAMES.map((table, position) => [table, sets[position]]));
  const notation = { units: unitsOf(scenario), dateOrder };
  if (typeof settings.default_date === 'string') {
    settings.default_date = parseCell(settingOf('default_date'), settings.default_date, notation);
  }
  const idOf = idGiver(sets, isObject(saved));
  TABLE_NAMES.forEach((table, position) => {
    const rows = readRows(table, sets[position], notation, projectionOf, faults);
    scenario.tables[table] = rows.map((row, index) => ({
      id: idOf(table, sets[position].features[index], index),
      ...row,
    }));
  });
  for (const owner of ['orders', 'routes'] as const) {
    const entries = open(specialties[owner], owner).features.map((entry) =>
      isObject(entry) ? attributesOf(entry) : entry,
    );
    for (const fault of addSpecialties(owner, scenario.tables[owner], entries)) faults.push(fault);
  }
  return { scenario, faults };
}
