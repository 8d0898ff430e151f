import type { LonLat } from './types.ts';

const EARTH_RADIUS_METRES = 6_371_008.8;
export const RADIANS_PER_DEGREE = Math.PI / 180;
export const METRES_PER_DEGREE = EARTH_RADIUS_METRES * RADIANS_PER_DEGREE;

/** Great-circle distance. */
export function metresBetween([fromLon, fromLat]: LonLat, [toLon, toLat]: LonLat): number {
  const north = Math.sin(((toLat - fromLat) * RADIANS_PER_DEGREE) / 2);
  const east = Math.sin(((toLon - fromLon) * RADIANS_PER_DEGREE) / 2);
  const narrowing = Math.cos(fromLat * RADIANS_PER_DEGREE) * Math.cos(toLat * RADIANS_PER_DEGREE);
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
}

/** Degrees clockwise from north, 0 to 360, for points that are near each other. */
export function bearingBetween([fromLon, fromLat]: LonLat, [toLon, toLat]: LonLat): number {
  const east = (toLon - fromLon) * Math.cos(fromLat * RADIANS_PER_DEGREE);
  return (Math.atan2(east, toLat - fromLat) / RADIANS_PER_DEGREE + 360) % 360;
}
