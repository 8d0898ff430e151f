// The declaration of the library's `TypedRequest`, from the field tables and the English catalogue.
import { type Field, SETTINGS, TABLES, type Table } from '../core/scenario/fields/index.ts';
import { RESTRICTION_NAMES } from '../core/scenario/modes/restrictions.ts';
import { STOCK_MODES } from '../core/scenario/modes/stock.ts';
import { TRAFFIC_LEVELS } from '../core/scenario/traffic.ts';

const oneOf = (values: readonly unknown[]): string => values.map((value) => JSON.stringify(value)).join(' | ');

const SHARED = `/** Epoch milliseconds, a Date, or a text such as "08:30" or "2026-03-02T08:30". */
type Time = string | number | Date;
type TravelMode = ${oneOf(['Custom', ...STOCK_MODES.flatMap(({ json, id }) => [json.name, id])])} | object;
type Restriction = ${oneOf(RESTRICTION_NAMES)};
type Placed = { spatialReference?: { wkid?: number; latestWkid?: number; wkt?: string } };
type Point = Placed & { x: number; y: number };
type Line = Placed & { paths: number[][][] };
type Polygon = Placed & { rings: number[][][] };
type Table<Fields, Geometry> = Placed & {
  features: { attributes?: Fields; geometry?: Geometry | null }[];
  fields?: object[];
  geometryType?: string;
};
type Rows = ArrayLike<number | null>[];`;

const GEOMETRIES = { point: 'Point', line: 'Line', polygon: 'Polygon' };

const TYPES: Partial<Record<Field['type'], string>> = {
  number: 'number',
  integer: 'number',
  time: 'Time',
  date: 'Time',
  amounts: 'string | number | (number | null)[]',
  names: 'string | string[]',
  flag: 'boolean | 0 | 1',
  travelMode: 'TravelMode',
  json: 'object | string | number',
};

const SHAPED_SETTINGS: Record<string, string> = {
  restrictions: 'Restriction[]',
  traffic: `${oneOf(TRAFFIC_LEVELS)} | object`,
};

function typeOf({ name, type, unit, choices }: Field): string {
  if (choices) return oneOf(choices.map(({ value }) => value));
  // Such as "45 min".
  if (unit === 'duration' || unit === 'distance') return 'number | string';
  return SHAPED_SETTINGS[name] ?? TYPES[type] ?? 'string';
}

function member(name: string, help: string, type: string): string {
  return `  /** ${help.replaceAll('*/', '* /')} */\n  ${JSON.stringify(name)}?: ${type} | null;`;
}

function fieldMember(field: Field): string {
  const codes = field.choices?.flatMap(({ value, label }) =>
    typeof value === 'number' ? `${value}: ${label.en}.` : [],
  );
  const fallback = field.default === undefined ? [] : [`Left out, ${field.default}.`];
  return member(field.name, [field.help('en'), ...(codes ?? []), ...fallback].join(' '), typeOf(field));
}

/** "RouteZonesFields" for route_zones. */
const fieldsName = ({ name }: Table): string =>
  `${name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())}Fields`;

export function requestTypes(): string {
  const tables = Object.values(TABLES);
  const tableMember = (table: Table): string =>
    member(
      table.name,
      table.help('en'),
      `Table<${fieldsName(table)}, ${table.geometry ? GEOMETRIES[table.geometry] : 'never'}>`,
    );
  return [
    SHARED,
    ...tables.flatMap((table) => [
      `type ${fieldsName(table)} = {`,
      ...table.fields.map(fieldMember),
      '  /** A column that is no field is kept, and comes out again with the stops. */',
      '  [column: string]: unknown;',
      '};',
    ]),
    '/** A request in its plain form, with every table, field and setting. */',
    'export interface TypedRequest {',
    ...tables.map(tableMember),
    ...SETTINGS.map(fieldMember),
    member('travel_matrix', 'Your own times and distances, in place of a map.', '{ times: Rows; distances: Rows }'),
    '}',
    'export {};',
    '',
  ].join('\n');
}
