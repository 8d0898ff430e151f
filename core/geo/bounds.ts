import type { Bounds, LonLat } from './types.ts';

/** Inside out, from Infinity to -Infinity, when there are no points. */
export function boundsOf(points: Iterable<LonLat>): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { 0: lon, 1: lat } of points) {
    if (lon < bounds[0]) bounds[0] = lon;
    if (lat < bounds[1]) bounds[1] = lat;
    if (lon > bounds[2]) bounds[2] = lon;
    if (lat > bounds[3]) bounds[3] = lat;
  }
  return bounds;
}

export function centreOf([west, south, east, north]: Bounds): LonLat {
  return [(west + east) / 2, (south + north) / 2];
}

export function padBounds([west, south, east, north]: Bounds, degrees: number): Bounds {
  return [west - degrees, south - degrees, east + degrees, north + degrees];
}

export function boundsContain(bounds: Bounds, point: LonLat): boolean {
  return point[0] >= bounds[0] && point[0] <= bounds[2] && point[1] >= bounds[1] && point[1] <= bounds[3];
}

/** `null` where they do not meet. */
export function intersectBounds(first: Bounds, second: Bounds): Bounds | null {
  const [west, south] = [Math.max(first[0], second[0]), Math.max(first[1], second[1])];
  const [east, north] = [Math.min(first[2], second[2]), Math.min(first[3], second[3])];
  return west <= east && south <= north ? [west, south, east, north] : null;
}
