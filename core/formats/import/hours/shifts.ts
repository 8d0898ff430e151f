// When the fleet is on the road, which tells night from day in the other sheets.
import { nameKey } from '../../../scenario/names.ts';
import type { Cell, Row } from '../../../scenario/types.ts';
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { parseTime } from '../../../scenario/values/times.ts';
import { HOUR_MS, NOON_MS } from './types.ts';

/** Since the midnight before it starts. */
export interface Shift {
  route: string;
  startMs: number;
  endMs: number;
}

export const DEFAULT_START_MS = 8 * HOUR_MS;
/** For a route that gives no end. */
const LONG_SHIFT_MS = NOON_MS;

const timeIn = (cell: Cell | undefined): ReturnType<typeof parseTime> => parseTime(String(cell ?? ''));

export function shiftsOf(routes: Pick<Row, 'attributes'>[]): Shift[] {
  const working = routes.filter(({ attributes }) => attributes.AssignmentRule !== 0);
  return (working.length > 0 ? working : [{ attributes: {} } as Row]).map(({ attributes }) => {
    const [start, end] = [timeIn(attributes.EarliestStartTime), timeIn(attributes.LatestEndTime)];
    const startMs = start?.ms ?? DEFAULT_START_MS;
    const days = end?.day != null && start?.day != null ? end.day - start.day : 0;
    const endMs = end ? end.ms + days * MS_PER_DAY : startMs + LONG_SHIFT_MS;
    return { route: nameKey(attributes.Name), startMs, endMs };
  });
}

/** The first start and the last end of some shifts. */
export type FleetHours = Pick<Shift, 'startMs' | 'endMs'>;

export function fleetHours(shifts: Shift[]): FleetHours {
  return {
    startMs: shifts.reduce((first, { startMs }) => Math.min(first, startMs), Infinity),
    endMs: shifts.reduce((last, { endMs }) => Math.max(last, endMs), 0),
  };
}

/** Whether a route is still out at this time of the next day. */
export function isOutAt({ endMs }: FleetHours, ms: number): boolean {
  return ms + MS_PER_DAY <= endMs;
}
