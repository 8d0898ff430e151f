import { makeFault } from '../faults/index.ts';
import { LIMITS } from '../limits.ts';
import { MS_PER_DAY } from '../units.ts';
import { formatTime } from '../values/times.ts';
import { daysWorked } from '../week.ts';
import { lastOpeningMs } from './day-defaults.ts';
import { included } from './rows.ts';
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
  /** That end is only its own start on the next day. */
  isEndImplied: boolean;
  /** Its working day, where the problem goes by days. */
  day: number | undefined;
  isRepeated: boolean;
}

function routeStartOf(row: RouteRow, survey: Survey, day: number | undefined, lastOpening: number | null): RouteStart {
  const { depots, calendar, whereabouts, mainZone, lists } = survey;
  const { values } = row;
  const isRepeated = lists.workDays.has(row);
  const clockDay = isRepeated ? day : undefined;
  const [start, end] = [depots.find(row, 'StartDepotName'), depots.find(row, 'EndDepotName')];
  if (values.StartDepotName === null && values.EndDepotName === null) row.fail('StartDepotName', 'no-depot');
  const home = start ?? end;
  const timeZone = home ? whereabouts(home).timeZone : mainZone;
  let earliestMs = calendar.instant(values.EarliestStartTime, timeZone, clockDay);
  let latestMs = calendar.instant(values.LatestStartTime, timeZone, clockDay);
  if (latestMs < earliestMs && !row.isFaulty('EarliestStartTime', 'LatestStartTime')) {
    if (row.text('LatestStartTime') === '') latestMs = earliestMs;
    else if (row.text('EarliestStartTime') === '') earliestMs = latestMs;
    else
      row.fail('LatestStartTime', 'ends-before-start', {
        otherField: 'EarliestStartTime',
        other: row.text('EarliestStartTime'),
      });
  }
  const givenEndMs = values.LatestEndTime ? calendar.instant(values.LatestEndTime, timeZone, clockDay) : Infinity;
  if (givenEndMs < earliestMs && !row.isFaulty('EarliestStartTime', 'LatestStartTime', 'LatestEndTime')) {
    const other = row.text('EarliestStartTime') || formatTime(values.EarliestStartTime);
    row.fail('LatestEndTime', 'ends-before-start', { otherField: 'EarliestStartTime', other });
  }
  // A repeated vehicle is back before it may set out again.
  const latestEndMs = isRepeated ? Math.min(givenEndMs, earliestMs + MS_PER_DAY) : givenEndMs;
  if (lastOpening !== null && row.text('LatestStartTime') === '')
    latestMs = Math.max(earliestMs, Math.min(lastOpening, latestEndMs));
  // A latest start that nobody has given must not keep a vehicle in at midday.
  if (survey.scenario.progress && day === undefined && row.text('LatestStartTime') === '')
    latestMs = Math.max(latestMs, Math.min(survey.scenario.progress.nowMs, latestEndMs));
  const times = { earliestMs, latestMs, latestEndMs, isEndImplied: latestEndMs < givenEndMs };
  return { row, start: depots.position(start), end: depots.position(end), timeZone, ...times, day, isRepeated };
}

function checkClockTimes(route: RouteRow, { rowsOf }: Survey): void {
  for (const field of ['EarliestStartTime', 'LatestStartTime', 'LatestEndTime'] as const)
    if (route.values[field]?.day != null) route.fail(field, 'date-on-repeated-route');
  for (const rest of rowsOf('breaks', route))
    for (const field of ['TimeWindowStart', 'TimeWindowEnd'] as const)
      if (rest.values[field]?.day != null) rest.fail(field, 'date-on-repeated-route');
}

/** One for each vehicle of the problem: row after row, and a repeated row's day after day. */
export function routeStartsOf(survey: Survey): RouteStart[] {
  const { tables, lists, calendar, faults } = survey;
  const goesByDays = [...lists.workDays.keys(), ...lists.allowedDays.keys()].some(({ excluded }) => !excluded);
  const shifts = included(tables.routes).flatMap((row): { row: RouteRow; day?: number }[] => {
    const list = lists.workDays.get(row);
    if (!list) return [{ row, day: goesByDays ? (row.values.EarliestStartTime.day ?? calendar.day) : undefined }];
    checkClockTimes(row, survey);
    // Days beyond the horizon are a fault already.
    return daysWorked(list, calendar.day)
      .slice(0, LIMITS.horizonDays + 1)
      .map((day) => ({ row, day }));
  });
  if (shifts.length > LIMITS.routes) {
    const values = { count: shifts.length, limit: LIMITS.routes };
    faults.push(makeFault('error', 'too-many-route-days', { table: 'routes', field: 'WorkDays' }, values));
  }
  const openings = new Map([...new Set(shifts.map(({ day }) => day))].map((day) => [day, lastOpeningMs(survey, day)]));
  return shifts.map(({ row, day }) => routeStartOf(row, survey, day, openings.get(day) ?? null));
}
