import { formatTime } from '../values/times.ts';
import type { RouteRow, Survey } from './survey.ts';

/** A route's depots, and when it may start and end. Read before any other time, since the earliest start of all is tick 0. */
export interface RouteStart {
  row: RouteRow;
  start: number | null;
  end: number | null;
  timeZone: string;
  earliestMs: number;
  latestMs: number;
  /** Infinity where there is none. */
  latestEndMs: number;
}

export function routeStartOf(row: RouteRow, survey: Survey): RouteStart {
  const { depots, calendar, whereabouts, mainZone, lastOpeningMs } = survey;
  const { values } = row;
  const [start, end] = [depots.find(row, 'StartDepotName'), depots.find(row, 'EndDepotName')];
  if (values.StartDepotName === null && values.EndDepotName === null) row.fail('StartDepotName', 'no-depot');
  const home = start ?? end;
  const timeZone = home ? whereabouts(home).timeZone : mainZone;
  let earliestMs = calendar.instant(values.EarliestStartTime, timeZone);
  let latestMs = calendar.instant(values.LatestStartTime, timeZone);
  if (latestMs < earliestMs && !row.isFaulty('EarliestStartTime', 'LatestStartTime')) {
    if (row.text('LatestStartTime') === '') latestMs = earliestMs;
    else if (row.text('EarliestStartTime') === '') earliestMs = latestMs;
    else
      row.fail('LatestStartTime', 'ends-before-start', {
        otherField: 'EarliestStartTime',
        other: row.text('EarliestStartTime'),
      });
  }
  const latestEndMs = values.LatestEndTime ? calendar.instant(values.LatestEndTime, timeZone) : Infinity;
  if (latestEndMs < earliestMs && !row.isFaulty('EarliestStartTime', 'LatestStartTime')) {
    const other = row.text('EarliestStartTime') || formatTime(values.EarliestStartTime);
    row.fail('LatestEndTime', 'ends-before-start', { otherField: 'EarliestStartTime', other });
  }
  if (lastOpeningMs !== null && row.text('LatestStartTime') === '')
    latestMs = Math.max(earliestMs, Math.min(lastOpeningMs, latestEndMs));
  return { row, start: depots.position(start), end: depots.position(end), timeZone, earliestMs, latestMs, latestEndMs };
}
