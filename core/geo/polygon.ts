import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from './distance.ts';
import type { LonLat } from './types.ts';

/** Even-odd rule, so holes and several parts need no particular winding. */
export function ringsContain(rings: LonLat[][], [lon, lat]: LonLat): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let index = 0, before = ring.length - 1; index < ring.length; before = index++) {
      const [fromLon, fromLat] = ring[before];
      const [toLon, toLat] = ring[index];
      if (fromLat > lat === toLat > lat) continue;
      if (lon < fromLon + ((lat - fromLat) / (toLat - fromLat)) * (toLon - fromLon)) inside = !inside;
    }
  }
  return inside;
}

const ON_THE_EDGE_METRES = 0.01;

/** Straight-line distance to the polygon: 0 inside it or on its edge. */
export function metresOutside(rings: LonLat[][], point: LonLat): number {
  if (ringsContain(rings, point)) return 0;
  const narrowing = Math.cos(point[1] * RADIANS_PER_DEGREE);
  let nearest = Infinity;
  for (const ring of rings) {
    for (let index = 0, before = ring.length - 1; index < ring.length; before = index++) {
      const x = (ring[before][0] - point[0]) * narrowing;
      const y = ring[before][1] - point[1];
      const alongX = (ring[index][0] - ring[before][0]) * narrowing;
      const alongY = ring[index][1] - ring[before][1];
      const share = Math.min(1, Math.max(0, -(x * alongX + y * alongY) / (alongX * alongX + alongY * alongY || 1)));
      nearest = Math.min(nearest, Math.hypot(x + share * alongX, y + share * alongY));
    }
  }
  const metres = nearest * METRES_PER_DEGREE;
  return metres < ON_THE_EDGE_METRES ? 0 : metres;
}
