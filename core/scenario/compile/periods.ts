// The stretches of time for which windows are laid out: each working day, or else the whole plan as one.
import { LIMITS } from '../limits.ts';
import { MS_PER_TICK, type Vehicle } from '../problem.ts';
import { MS_PER_DAY, MS_PER_HOUR } from '../units.ts';
import { workingDaysOf } from '../windows.ts';
import type { RouteStart } from './route-start.ts';
import type { Survey } from './survey.ts';

export interface Period {
  /** The working day, if it is one. */
  day: number | undefined;
  /** The first and last days on which its routes start. Days count from 1970. */
  first: number;
  last: number;
  /** Its routes do not wait for a window that opens on a later day and after this. */
  reachMs: number;
}

/** A route that nothing ends may be a night shift, but does not wait for the next morning's opening. */
const LONGEST_SHIFT_MS = 12 * MS_PER_HOUR;

function reachOf({ earliestMs, latestMs, latestEndMs, isEndImplied }: RouteStart, { maxTotalTime }: Vehicle): number {
  const end = Math.min(isEndImplied ? Infinity : latestEndMs, latestMs + maxTotalTime * MS_PER_TICK);
  if (end === Infinity) return Math.max(latestMs, earliestMs + LONGEST_SHIFT_MS);
  return Math.min(end, latestEndMs, earliestMs + LIMITS.horizonDays * MS_PER_DAY);
}

export function periodsOf({ calendar }: Survey, starts: RouteStart[], vehicles: Vehicle[]): Period[] {
  return workingDaysOf(vehicles).map((day) => {
    const own = [...starts.keys()].filter((index) => vehicles[index].day === day);
    const dates = own.map((index) => day ?? starts[index].row.values.EarliestStartTime.day ?? calendar.day);
    const first = day ?? Math.min(calendar.day, ...dates);
    // Times beyond the horizon are a fault already.
    const last = Math.min(Math.max(first, ...dates), first + LIMITS.horizonDays);
    const reachMs = Math.max(first * MS_PER_DAY, ...own.map((index) => reachOf(starts[index], vehicles[index])));
    return { day, first, last, reachMs: Math.min(reachMs, (last + LIMITS.horizonDays + 2) * MS_PER_DAY) };
  });
}
