// out_stops and out_unassigned_stops.

import type { LonLat } from '../../geo/types.ts';
import type { Route, Unassigned } from '../../plan/model/solution.ts';
import { Rule } from '../../plan/model/types.ts';
import { ownColumns } from '../../scenario/edit.ts';
import type { Location, Stop, StopKind } from '../../scenario/plan.ts';
import { readingAt } from '../../scenario/time-zone.ts';
import type { Cell, Row, RowId, Scenario } from '../../scenario/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { formatAmounts } from '../../scenario/values/numbers.ts';
import { ByRowId } from '../../scenario/visit-id.ts';
import { type Converter, featureSet, type Schema, type Unnumbered, VIOLATION_SCHEMA, violations } from './table.ts';
import type { Feature, FeatureSet, FieldType, Snap, StopAttributes, UnassignedAttributes } from './types.ts';

const STOP_TYPES: Record<StopKind, number> = { order: 0, start: 1, renewal: 1, end: 1, break: 2 };
const WINDOW_VIOLATION_STATUS = 6;
const SOURCE_TABLES = ['orders', 'depots', 'breaks'] as const;

const SNAP_SCHEMA: Schema<Snap> = {
  SnapX: 'Double',
  SnapY: 'Double',
  SnapZ: 'Double',
  DistanceToNetworkInMeters: 'Double',
};

const STOP_SCHEMA: Schema<StopAttributes> = {
  ObjectID: 'OID',
  Name: 'String',
  PickupQuantities: 'String',
  DeliveryQuantities: 'String',
  StopType: 'SmallInteger',
  RouteName: 'String',
  Sequence: 'Integer',
  FromPrevTravelTime: 'Double',
  FromPrevDistance: 'Double',
  ArriveCurbApproach: 'Integer',
  DepartCurbApproach: 'Integer',
  ArriveTime: 'Date',
  DepartTime: 'Date',
  ArriveTimeUTC: 'Date',
  DepartTimeUTC: 'Date',
  WaitTime: 'Double',
  ViolationTime: 'Double',
  ...SNAP_SCHEMA,
  ORIG_FID: 'Integer',
};

const UNASSIGNED_SCHEMA: Schema<UnassignedAttributes> = {
  ObjectID: 'OID',
  StopType: 'SmallInteger',
  Name: 'String',
  ...VIOLATION_SCHEMA,
  Status: 'Integer',
  ...SNAP_SCHEMA,
  ORIG_FID: 'Integer',
};

/** What the input rows add to a table of stops. */
interface Sources {
  schema: Record<string, FieldType>;
  rowOf(id: RowId): Row | undefined;
  cellsOf(id: RowId): { ORIG_FID: number | null } & Record<string, Cell>;
}

/** A column of the user's that has the name of an output field comes out with _1 after it. */
function sourcesOf({ tables }: Scenario, from: readonly (typeof SOURCE_TABLES)[number][], schema: object): Sources {
  const rows = new ByRowId(
    from.flatMap((table) => tables[table].map((row, index) => [row.id, { row, index }] as const)),
  );
  const taken = new Set(Object.keys(schema).map((name) => name.toLowerCase()));
  const isDescribed = [...rows.values()].some(({ row }) => !isEmpty(row.attributes.Description));
  const own = from.flatMap((table) => ownColumns(table, tables[table]));
  const columns = [...new Set([...(isDescribed ? ['Description'] : []), ...own])].map((column) => {
    let name = column;
    while (taken.has(name.toLowerCase())) name += '_1';
    taken.add(name.toLowerCase());
    const cellOf = (row?: Row): Cell => (row && Object.hasOwn(row.attributes, column) ? row.attributes[column] : null);
    const isNumeric = [...rows.values()].every(({ row }) => typeof (cellOf(row) ?? 0) === 'number');
    return { name, cellOf, type: isNumeric ? ('Double' as const) : ('String' as const) };
  });
  return {
    schema: Object.fromEntries(columns.map(({ name, type }) => [name, type])),
    rowOf: (id) => rows.get(id)?.row,
    cellsOf(id): ReturnType<Sources['cellsOf']> {
      const source = rows.get(id);
      const cells = Object.fromEntries(columns.map(({ name, cellOf }) => [name, cellOf(source?.row)]));
      return { ...cells, ORIG_FID: source ? source.index + 1 : null };
    },
  };
}

function snap(convert: Converter, location: Pick<Location, 'snapped' | 'metresToStreet'> | null): Snap {
  const [SnapX, SnapY] = location?.snapped ? convert.point(location.snapped) : [null, null];
  const metres = location?.metresToStreet ?? null;
  return { SnapX, SnapY, SnapZ: SnapX === null ? null : 0, DistanceToNetworkInMeters: metres };
}

function shape(convert: Converter, point: LonLat | null): Pick<Feature<unknown>, 'geometry'> {
  if (!point) return {};
  const [x, y] = convert.point(point);
  return { geometry: { x, y } };
}

export function stopsTable(
  scenario: Scenario,
  routes: Route[],
  convert: Converter,
  withShapes: boolean,
): FeatureSet<StopAttributes> {
  const sources = sourcesOf(scenario, SOURCE_TABLES, STOP_SCHEMA);
  const row = (stop: Stop, index: number, RouteName: string): Unnumbered<StopAttributes> => ({
    attributes: {
      Name: stop.name,
      PickupQuantities: stop.kind === 'break' ? '' : formatAmounts(stop.loaded),
      DeliveryQuantities: stop.kind === 'break' ? '' : formatAmounts(stop.unloaded),
      StopType: STOP_TYPES[stop.kind],
      RouteName,
      Sequence: index + 1,
      FromPrevTravelTime: convert.time(stop.travelSeconds),
      FromPrevDistance: convert.distance(stop.metres),
      ArriveCurbApproach: stop.arriveSide,
      DepartCurbApproach: stop.departSide,
      ArriveTime: readingAt(stop.arriveMs, stop.timeZone),
      DepartTime: readingAt(stop.departMs, stop.timeZone),
      ArriveTimeUTC: stop.arriveMs,
      DepartTimeUTC: stop.departMs,
      WaitTime: convert.time(stop.waitSeconds),
      ViolationTime: convert.time(stop.lateSeconds),
      ...snap(convert, stop.location),
      ...sources.cellsOf(stop.id),
    },
    ...shape(convert, withShapes ? stop.point : null),
  });
  const rows = routes.flatMap(({ name, stops }) => stops.map((stop, index) => row(stop, index, name)));
  return featureSet<StopAttributes>('esriGeometryPoint', convert, { ...STOP_SCHEMA, ...sources.schema }, rows);
}

export function unassignedTable(
  scenario: Scenario,
  unassigned: Unassigned[],
  convert: Converter,
  withShapes: boolean,
): FeatureSet<UnassignedAttributes> {
  const sources = sourcesOf(scenario, ['orders'], UNASSIGNED_SCHEMA);
  const rows = unassigned.map(({ orderId, name, location, codes }): Unnumbered<UnassignedAttributes> => {
    const place = sources.rowOf(orderId)?.geometry;
    return {
      attributes: {
        StopType: STOP_TYPES.order,
        Name: name,
        ...violations(codes),
        Status: location.status || (codes.includes(Rule.hardWindow) ? WINDOW_VIOLATION_STATUS : 0),
        ...snap(convert, location),
        ...sources.cellsOf(orderId),
      },
      ...shape(convert, withShapes && place && 'x' in place ? [place.x, place.y] : null),
    };
  });
  const schema = { ...UNASSIGNED_SCHEMA, ...sources.schema };
  return featureSet<UnassignedAttributes>('esriGeometryPoint', convert, schema, rows);
}
