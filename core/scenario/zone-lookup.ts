// Apart from time-zone.ts because of the size of its data: the page loads this on demand.
import lookUp from '@photostructure/tz-lookup';
import type { LonLat } from '../geo/types.ts';

/** The IANA time zone of a point. Without a point, local time is UTC. */
export function timeZoneAt(point: LonLat | null): string {
  return point ? lookUp(point[1], point[0]) : 'UTC';
}
