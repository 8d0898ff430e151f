// What lies at a pixel of the map.
import type { MapLibreMap } from 'maplibre-gl';
import type { LonLat } from '../../../core/geo/types.ts';
import type { RowId, TableName } from '../../../core/scenario/types.ts';

export interface Pixel {
  x: number;
  y: number;
}

export interface Picked {
  table: TableName;
  id: RowId;
}

const POINT_LAYERS = ['sites-icons', 'selected-discs', 'focus-orders-discs', 'orders-discs', 'orders-dots'];
export const ROUTE_LAYERS = ['routes-line', 'routes-dashes'];
const EDGE_LAYERS = ['area-edge', 'soft-area-edge'];

/** How far from a thing still counts as on it: for a finger, half of a 44 px target. */
export function reachPixels(): number {
  return matchMedia('(pointer: coarse)').matches ? 22 : 12;
}

export function pixelAt(map: MapLibreMap, clientX: number, clientY: number): Pixel {
  const { left, top } = map.getCanvas().getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export function pixelsBetween(map: MapLibreMap, point: LonLat, { x, y }: Pixel): number {
  const projected = map.project(point);
  return Math.hypot(projected.x - x, projected.y - y);
}

export function featuresNear(
  map: MapLibreMap,
  { x, y }: Pixel,
  reach: number,
  layers: string[],
): ReturnType<MapLibreMap['queryRenderedFeatures']> {
  return map.queryRenderedFeatures(
    [
      [x - reach, y - reach],
      [x + reach, y + reach],
    ],
    { layers },
  );
}

/** The nearest order, depot or point barrier. One that is drawn large wins over a dot that it covers. */
export function pickPoint(map: MapLibreMap, pixel: Pixel): Picked | null {
  const reach = reachPixels();
  let best: { picked: Picked; pixels: number } | null = null;
  for (const { geometry, properties, layer } of featuresNear(map, pixel, reach, POINT_LAYERS)) {
    if (geometry.type !== 'Point') continue;
    const radius = layer.id === 'orders-dots' ? 0 : layer.id === 'sites-icons' ? 8 : 4;
    const pixels = pixelsBetween(map, geometry.coordinates as LonLat, pixel) - radius;
    if (pixels < (best?.pixels ?? reach)) best = { picked: { table: properties.table, id: properties.id }, pixels };
  }
  return best?.picked ?? null;
}

export function pick(map: MapLibreMap, pixel: Pixel): Picked | null {
  const point = pickPoint(map, pixel);
  if (point) return point;
  const reach = reachPixels() / 2;
  const shape =
    featuresNear(map, pixel, reach, EDGE_LAYERS)[0] ??
    featuresNear(map, pixel, reach, ROUTE_LAYERS)[0] ??
    featuresNear(map, pixel, 0, ['barrier-fill', 'zone-fill'])[0];
  return shape ? { table: shape.properties.table, id: shape.properties.id } : null;
}
