// out_routes and out_directions.
import type { Direction } from '../../directions/types.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Route } from '../../plan/model/solution.ts';
import { readingAt } from '../../scenario/time-zone.ts';
import type { RowId } from '../../scenario/types.ts';
import { tidy } from '../../scenario/values/numbers.ts';
import { planarLength } from './route-lines.ts';
import { type Converter, featureSet, type Schema, type Unnumbered, VIOLATION_SCHEMA, violations } from './table.ts';
import type { DirectionAttributes, FeatureSet, RouteAttributes } from './types.ts';

/** The paths to write for some legs of a route: none when lines are not asked for. */
export type DrawLegs = (routeId: RowId, legs: (LonLat[] | null)[]) => LonLat[][];

const ROUTE_SCHEMA: Schema<RouteAttributes> = {
  ObjectID: 'OID',
  Name: 'String',
  ...VIOLATION_SCHEMA,
  OrderCount: 'Integer',
  TotalCost: 'Double',
  RegularTimeCost: 'Double',
  OvertimeCost: 'Double',
  DistanceCost: 'Double',
  TotalTime: 'Double',
  TotalOrderServiceTime: 'Double',
  TotalBreakServiceTime: 'Double',
  TotalTravelTime: 'Double',
  TotalDistance: 'Double',
  StartTime: 'Date',
  EndTime: 'Date',
  StartTimeUTC: 'Date',
  EndTimeUTC: 'Date',
  TotalWaitTime: 'Double',
  TotalViolationTime: 'Double',
  RenewalCount: 'Integer',
  TotalRenewalServiceTime: 'Double',
  Shape_Length: 'Double',
};

const DIRECTION_SCHEMA: Schema<DirectionAttributes> = {
  ObjectID: 'OID',
  RouteName: 'String',
  ArriveTime: 'Date',
  Type: 'SmallInteger',
  SubItemType: 'SmallInteger',
  Text: 'String',
  ElapsedTime: 'Double',
  DriveDistance: 'Double',
};

function routeRow(route: Route, convert: Converter, draw: DrawLegs): Unnumbered<RouteAttributes> {
  const { name, stops, totals, breaches } = route;
  const [first, last] = [stops.at(0), stops.at(-1)];
  const legs = stops.map(({ line }) => line);
  const paths = draw(route.routeId, legs);
  return {
    attributes: {
      Name: name,
      ...violations(breaches.map(({ code }) => code)),
      ...(breaches.length === 0 && { ViolatedConstraints: null }),
      OrderCount: totals.orderCount,
      TotalCost: tidy(totals.cost),
      RegularTimeCost: tidy(totals.regularTimeCost),
      OvertimeCost: tidy(totals.overtimeCost),
      DistanceCost: tidy(totals.distanceCost),
      TotalTime: convert.time(totals.totalSeconds),
      TotalOrderServiceTime: convert.time(totals.orderServiceSeconds),
      TotalBreakServiceTime: convert.time(totals.breakSeconds),
      TotalTravelTime: convert.time(totals.travelSeconds),
      TotalDistance: convert.distance(totals.metres),
      StartTime: first ? readingAt(first.arriveMs, first.timeZone) : null,
      EndTime: last ? readingAt(last.departMs, last.timeZone) : null,
      StartTimeUTC: first?.arriveMs ?? null,
      EndTimeUTC: last?.departMs ?? null,
      TotalWaitTime: convert.time(totals.waitSeconds),
      TotalViolationTime: convert.time(totals.lateSeconds),
      RenewalCount: totals.renewalCount,
      TotalRenewalServiceTime: convert.time(totals.renewalSeconds),
      Shape_Length: planarLength(paths),
    },
    ...(paths.length > 0 && { geometry: { paths } }),
  };
}

export function routesTable(routes: Route[], convert: Converter, draw: DrawLegs): FeatureSet<RouteAttributes> {
  const rows = routes.map((route) => routeRow(route, convert, draw));
  return featureSet<RouteAttributes>('esriGeometryPolyline', convert, ROUTE_SCHEMA, rows);
}

export function directionsTable(
  directions: Direction[],
  convert: Converter,
  draw: DrawLegs,
): FeatureSet<DirectionAttributes> {
  const rows = directions.map((direction): Unnumbered<DirectionAttributes> => {
    const paths = draw(direction.routeId, [direction.line]);
    return {
      attributes: {
        RouteName: direction.routeName,
        ArriveTime: Math.round(readingAt(direction.arriveMs, direction.timeZone)),
        Type: direction.type,
        SubItemType: direction.subItemType,
        Text: direction.text,
        ElapsedTime: convert.time(direction.seconds),
        DriveDistance: convert.distance(direction.metres),
      },
      ...(paths.length > 0 && { geometry: { paths } }),
    };
  });
  return featureSet<DirectionAttributes>('esriGeometryPolyline', convert, DIRECTION_SCHEMA, rows);
}
