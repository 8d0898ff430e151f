import { RADIANS_PER_DEGREE } from '../../../geo/distance.ts';
import type { LonLat } from '../../../geo/types.ts';

const MAX_LATITUDE = 85.05;

/** Web Mercator, from 0 to 1 eastwards and southwards. */
export interface WorldPoint {
  x: number;
  y: number;
}

export function toWorld([lon, lat]: LonLat): WorldPoint {
  const sine = Math.sin(Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, lat)) * RADIANS_PER_DEGREE);
  return { x: lon / 360 + 0.5, y: 0.5 - Math.atanh(sine) / (2 * Math.PI) };
}
