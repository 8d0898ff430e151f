import type { LonLat } from '../geo/types.ts';
import type { RowId } from '../scenario/types.ts';

/** One line of a route's directions. */
export interface Direction {
  routeId: RowId;
  routeName: string;
  /** The stop that it leads to or is about, as an index into the route's stops. */
  stopIndex: number;
  /** The service's SubItemType: 1 manoeuvre, 2 information, 3 event. */
  subItemType: 1 | 2 | 3;
  /** The service's Type. */
  type: number;
  text: string;
  arriveMs: number;
  timeZone: string;
  seconds: number;
  metres: number;
  line: LonLat[];
}
