// The scenario and its plan as map features.

import type { Geometry } from 'geojson';
import type { LonLat } from '../../core/geo/types.ts';
import type { Route, Solution } from '../../core/plan/model/solution.ts';
import type { Marks } from '../../core/plan/replanning/standing.ts';
import { endMs } from '../../core/plan/solution/stop-times.ts';
import { nameKey } from '../../core/scenario/names.ts';
import { doubtOf } from '../../core/scenario/place-check.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { Row, Scenario, TableName } from '../../core/scenario/types.ts';
import { nameOf, type Placement, placementsOf, pointOf, type RouteColor } from '../store/index.ts';
import type { Palette } from './palette.ts';
import { partsOf, polygonsOf } from './shapes.ts';

export interface MapFeature {
  key: string;
  properties: Record<string, string | number | boolean>;
  /** What the geometry is made from. With the properties, it tells which features must be sent to the map again. */
  shape: unknown;
  geometry(): Geometry;
}

export interface Scene {
  scenario: Scenario;
  solution: Solution | null;
  palette: Palette;
  colorOf: RouteColor;
  marks?: Marks;
}

/** Where discs crowd each other, the lower rank keeps its place. */
const Rank = { alarming: 0, plain: 1 };

export function pointFeature(key: string, point: LonLat, properties: MapFeature['properties']): MapFeature {
  return { key, properties, shape: point, geometry: () => ({ type: 'Point', coordinates: point }) };
}

export function lineFeature(key: string, line: LonLat[], properties: MapFeature['properties']): MapFeature {
  return { key, properties, shape: line, geometry: () => ({ type: 'LineString', coordinates: line }) };
}

function stopLook(
  { route, stop, number }: Placement,
  locked: boolean,
  doubtful: boolean,
  color: string,
  { marks, scenario }: Pick<Scene, 'marks' | 'scenario'>,
): MapFeature['properties'] {
  const isOver = stop.finished && endMs(stop) <= (scenario.progress?.nowMs ?? Infinity);
  const state = marks?.get(stop.id)?.state ?? (stop.failed ? 'failed' : isOver && 'done');
  const outcome = state === 'done' ? 'finished' : state;
  const broken = route.breaches.some((breach) => breach.stopId === stop.id);
  const alarm = broken ? 'broken' : stop.lateSeconds > 0 && 'late';
  const badges = [alarm, doubtful && 'doubtful', locked && 'locked', outcome].filter(Boolean);
  const icon = badges.length > 0 ? `marked|${color}|${badges.join('|')}` : `stop|${color}`;
  return {
    color,
    icon,
    number: String(number),
    rank: alarm || doubtful || state === 'failed' ? Rank.alarming : Rank.plain,
    routeId: route.routeId,
  };
}

export function orderFeatures({ scenario, solution, palette, colorOf, marks }: Scene): MapFeature[] {
  const placements = placementsOf(solution);
  const locked = new Set([...scenario.locks.orders, ...scenario.locks.routes]);
  const leftOut = new Set(scenario.plan ? solution?.unassigned.map((order) => order.orderId) : []);
  const lookOf = ({ id, attributes }: Row): MapFeature['properties'] => {
    const doubtful = doubtOf(attributes) !== null;
    const placement = placements.get(id);
    if (placement) {
      const { routeId } = placement.route;
      return stopLook(placement, locked.has(id) || locked.has(routeId), doubtful, colorOf(routeId), {
        marks,
        scenario,
      });
    }
    const color = palette.idle;
    if (!leftOut.has(id))
      return doubtful ? { color, icon: `marked|${color}|doubtful`, number: '', rank: Rank.alarming } : { color };
    const icon = doubtful ? 'unassigned|doubtful' : 'unassigned';
    return { color: palette.danger, icon, number: '', rank: Rank.alarming, unassigned: true };
  };
  return scenario.tables.orders.flatMap((row) => {
    const point = pointOf(row);
    return point
      ? pointFeature(row.id, point, Object.assign(lookOf(row), { id: row.id, table: 'orders', name: nameOf(row) }))
      : [];
  });
}

/** The streets of a run of stops, or straight lines where they are not known. */
function legsOf(stops: Stop[]): LonLat[][] {
  return stops.map((stop, index) => (index > 0 && stop.line) || (stop.point ? [stop.point] : []));
}

function routePart({ routeId }: Route, part: string, stops: Stop[], color: string): MapFeature[] {
  if (stops.filter((stop) => stop.point).length < 2) return [];
  const dashed = part === 'driven' || stops.every((stop) => !stop.line);
  const legs = legsOf(stops);
  const properties = { id: routeId, routeId, table: 'routes', color, dashed };
  const geometry = (): Geometry => ({ type: 'LineString', coordinates: legs.flat() });
  return [{ key: `${routeId} ${part}`, properties, shape: legs, geometry }];
}

export function routeFeatures({ solution, colorOf, scenario }: Scene): MapFeature[] {
  const existing = new Set(scenario.tables.routes.map((row) => row.id));
  return (solution?.routes ?? []).flatMap((route) => {
    if (!existing.has(routeRowId(route.routeId))) return [];
    const color = colorOf(route.routeId);
    const driven = route.stops.findLastIndex((stop) => stop.finished);
    return [
      ...routePart(route, 'driven', route.stops.slice(0, driven + 1), color),
      ...routePart(route, 'ahead', route.stops.slice(Math.max(0, driven)), color),
    ];
  });
}

function blocks(barrier: Row): boolean {
  return !Number(barrier.attributes.BarrierType);
}

/** Depots and point barriers. */
export function siteFeatures({ scenario: { tables } }: Scene): MapFeature[] {
  const site = (table: TableName, row: Row, icon: string, name: string): MapFeature[] => {
    const point = pointOf(row);
    return point ? [pointFeature(row.id, point, { id: row.id, table, icon, name })] : [];
  };
  return [
    ...tables.point_barriers.flatMap((row) => site('point_barriers', row, blocks(row) ? 'blocked' : 'slowed', '')),
    ...tables.depots.flatMap((row) =>
      site('depots', row, doubtOf(row.attributes) ? 'depot|doubtful' : 'depot', nameOf(row)),
    ),
  ];
}

export function areaFeatures({ scenario: { tables }, palette, colorOf }: Scene): MapFeature[] {
  const routeIds = new Map(tables.routes.map((row) => [nameKey(row.attributes.Name), row.id]));
  const area = (table: TableName, row: Row, color: string, hard: boolean): MapFeature[] => {
    const parts = partsOf(row.geometry);
    if (parts.length === 0) return [];
    const geometry = (): Geometry =>
      table === 'line_barriers'
        ? { type: 'MultiLineString', coordinates: parts }
        : { type: 'MultiPolygon', coordinates: polygonsOf(parts) };
    return [{ key: row.id, properties: { id: row.id, table, color, hard }, shape: parts, geometry }];
  };
  return [
    ...tables.route_zones.flatMap((row) => {
      const routeId = routeIds.get(nameKey(row.attributes.RouteName));
      const hard = Number(row.attributes.IsHardZone ?? 1) !== 0;
      return area('route_zones', row, routeId ? colorOf(routeId) : palette.idle, hard);
    }),
    ...tables.polygon_barriers.flatMap((row) =>
      area('polygon_barriers', row, blocks(row) ? palette.danger : palette.warning, blocks(row)),
    ),
    ...tables.line_barriers.flatMap((row) => area('line_barriers', row, palette.danger, true)),
  ];
}
