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
