import type { Feature } from 'geojson';
import { joinLegs } from '../result/route-lines.ts';
import {
  asText,
  type Handout,
  LONGITUDE_COLUMN,
  type PlainTable,
  routesTable,
  stopsTable,
  usedRoutes,
} from './tables.ts';

function featuresOf({ header, rows }: PlainTable, geometryOf: (row: number) => Feature['geometry'] | null): object[] {
  return rows.map((row, index) => ({
    type: 'Feature',
    geometry: geometryOf(index),
    properties: Object.fromEntries(header.map((column, at) => [column, asText(row[at])])),
  }));
}

/** The routes as lines, and then the stops and the unassigned orders as points. */
export function writeGeoJson(handout: Handout): string {
  const [routes, stops] = [usedRoutes(handout.solution), stopsTable(handout)];
  const lines = featuresOf(routesTable(handout), (route) => {
    const coordinates = joinLegs(routes[route].stops.map(({ line }) => line));
    return coordinates.length > 0 ? { type: 'MultiLineString', coordinates } : null;
  });
  const points = featuresOf(stops, (row) => {
    const [lon, lat] = stops.rows[row].slice(LONGITUDE_COLUMN);
    return typeof lon === 'number' && typeof lat === 'number' ? { type: 'Point', coordinates: [lon, lat] } : null;
  });
  return JSON.stringify({ type: 'FeatureCollection', features: [...lines, ...points] });
}
