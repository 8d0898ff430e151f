// One table of a request into rows.
import type { Geometry } from '../../geo/types.ts';
import { type FaultCode, type FaultPlace, makeFault } from '../../scenario/faults/index.ts';
import type { FaultValues } from '../../scenario/faults/wording.ts';
import { type Field, TABLES } from '../../scenario/fields/index.ts';
import type { Cell, Fault, Row, TableName } from '../../scenario/types.ts';
import { isEmpty, type Notation, parseCell } from '../../scenario/values/cells.ts';
import { asText, isObject, type JsonObject, property } from '../../scenario/values/json.ts';
import { unwrapJson } from '../../scenario/values/lenient-json.ts';
import {
  type Projection,
  readSpatialReference,
  type SpatialReference,
  WGS84,
} from '../../scenario/values/spatial-reference.ts';
import { type FieldColumn, isSystemColumn, joinDimensions, ownColumnName, serviceColumn } from './columns.ts';
import { readGeometry } from './geometry.ts';

export interface FeatureSet {
  features: unknown[];
  reference: SpatialReference;
}

export type ProjectionSource = (reference: SpatialReference) => Projection | null;
export type Report = (code: FaultCode, values: FaultValues, field?: string) => void;

const EMPTY: FeatureSet = { features: [], reference: WGS84 };

/** The address, if a table is given as {url} or as a bare address. */
export function urlOf(table: unknown): string | undefined {
  const url = isObject(table) && !property(table, 'features') ? property(table, 'url') : table;
  return typeof url === 'string' && /^\s*[a-z][a-z+.-]*:\/\//i.test(url) ? url.trim() : undefined;
}

/** Takes a feature set, a GeoJSON collection or a bare list, also as a string. */
export function openFeatureSet(given: unknown, report: Report): FeatureSet {
  const parsed = unwrapJson(given);
  if (!('value' in parsed)) {
    report('not-json', parsed);
    return EMPTY;
  }
  const set = property(parsed.value, 'featureSet') ?? parsed.value;
  const features = Array.isArray(set) ? set : property(set, 'features');
  if (Array.isArray(features)) {
    return { features, reference: readSpatialReference(property(set, 'spatialReference', 'crs')) ?? WGS84 };
  }
  const url = urlOf(set);
  const onlySchema =
    isObject(set) && isEmpty(features) && (Object.keys(set).length === 0 || 'fields' in set || features === null);
  if (url) report('url-refused', { value: url });
  else if (!isEmpty(set) && !onlySchema) report('not-table', { value: asText(set) });
  return EMPTY;
}

/** The values of a feature, which may also stand bare beside its geometry. */
export function attributesOf(feature: JsonObject): unknown {
  const attributes = property(feature, 'attributes', 'properties');
  if (attributes !== undefined) return attributes ?? {};
  return Object.fromEntries(Object.entries(feature).filter(([key]) => !/^(geometry|type)$/i.test(key)));
}

export function geometryOf(
  feature: JsonObject,
  set: FeatureSet,
  projectionOf: ProjectionSource,
  report: Report,
): Geometry | null {
  const given = property(feature, 'geometry');
  if (isEmpty(given)) return null;
  const reference = readSpatialReference(property(given, 'spatialReference')) ?? set.reference;
  const projection = projectionOf(reference);
  const geometry = projection && readGeometry(given, projection);
  if (!projection) report('spatial-reference', { value: reference }, 'geometry');
  else if (geometry === undefined) report('not-geometry', { value: asText(given) }, 'geometry');
  return geometry ?? null;
}

export function toCell(value: unknown, field?: Field): Cell {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (value === null || value === undefined) return null;
  if (value instanceof Date) return toCell(value.getTime());
  const isList = Array.isArray(value) && (field?.type === 'amounts' || field?.type === 'names');
  return isList
    ? value.map((item) => (item === null && field.type === 'amounts' ? '-' : asText(item))).join(' ')
    : asText(value);
}

type Columns = Map<string, FieldColumn | 'own' | 'system'>;

function readAttributes(
  table: TableName,
  given: JsonObject,
  columns: Columns,
  notation: Notation,
  report: Report,
): Row['attributes'] {
  const attributes: Row['attributes'] = {};
  const dimensions = new Map<Field, Cell[]>();
  const set = (field: Field, value: Cell): void => {
    const cell = parseCell(field, value, notation);
    const earlier = attributes[field.name];
    if (cell === null) return;
    if (earlier === undefined) attributes[field.name] = cell;
    else if (earlier !== cell) report('given-twice', { value: String(cell), other: String(earlier) }, field.name);
  };
  for (const [name, value] of Object.entries(given)) {
    const column = columns.get(name) ?? serviceColumn(table, name) ?? (isSystemColumn(name) ? 'system' : 'own');
    columns.set(name, column);
    if (column === 'system') continue;
    if (column === 'own') attributes[ownColumnName(name)] = toCell(value);
    else if (column.dimension === undefined) set(column.field, toCell(value, column.field));
    else {
      const cells = dimensions.get(column.field) ?? [];
      cells[column.dimension] = toCell(value);
      dimensions.set(column.field, cells);
    }
  }
  for (const [field, cells] of dimensions) set(field, joinDimensions(cells, notation));
  return attributes;
}

/** The rows have no ids yet. One that cannot be read is kept empty, so that the others keep their numbers. */
export function readRows(
  table: TableName,
  set: FeatureSet,
  notation: Notation,
  projectionOf: ProjectionSource,
  faults: Fault[],
): Omit<Row, 'id'>[] {
  const columns: Columns = new Map();
  const unknownReferences = new Set<string | number>();
  return set.features.map((feature, index) => {
    const given = isObject(feature) ? attributesOf(feature) : undefined;
    const report: Report = (code, values, field) => {
      if (code === 'spatial-reference' && unknownReferences.has(values.value)) return;
      if (code === 'spatial-reference') unknownReferences.add(values.value);
      const name = property(given, 'Name');
      const place: FaultPlace = {
        table,
        rowNumber: index + 1,
        rowName: isEmpty(name) ? undefined : asText(name),
        field,
      };
      faults.push(makeFault('error', code, place, values));
    };
    if (!isObject(feature) || !isObject(given)) {
      report('not-row', { value: asText(feature) });
      return { geometry: null, attributes: {} };
    }
    const geometry = TABLES[table].geometry && geometryOf(feature, set, projectionOf, report);
    return { geometry, attributes: readAttributes(table, given, columns, notation, report) };
  });
}
