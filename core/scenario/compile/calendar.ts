// Puts written times on a day and in a zone.
import { type FieldName, TABLES } from '../fields/index.ts';
import { LIMITS } from '../limits.ts';
import { settingValue } from '../settings.ts';
import { instantOf, readingAt } from '../time-zone.ts';
import type { Scenario, TableName } from '../types.ts';
import { MS_PER_DAY } from '../units.ts';
import { parseTime, type WrittenTime } from '../values/times.ts';
import { isWeek } from '../week.ts';
import type { Lists } from './lists.ts';
import { type CheckedRow, type CheckedTables, included } from './rows.ts';

export interface Calendar {
  /** Days since 1970: where clock times fall. */
  day: number;
  /** The zone in which a time is read, for a place in that zone. */
  zoneOfTimes(placeZone: string): string;
  /** A clock time falls on `day`, if that is given. */
  instant(time: WrittenTime, placeZone: string, day?: number): number;
}

type PlaceOrRoute = CheckedRow<'orders'> | CheckedRow<'routes'>;

interface GivenTime {
  row: CheckedRow<TableName>;
  field: FieldName<TableName>;
  time: WrittenTime;
}

function listedDates({ windows, workDays }: Lists): GivenTime[] {
  const given = (row: PlaceOrRoute, field: string, times: WrittenTime[]): GivenTime[] =>
    row.excluded ? [] : times.flatMap((time) => (time.day === null ? [] : ({ row, field, time } as GivenTime)));
  return [
    ...[...windows].flatMap(([row, list]) => given(row, 'TimeWindows', 'ranges' in list ? list.ranges.flat() : [])),
    ...[...workDays].flatMap(([row, { dates }]) =>
      given(
        row,
        'WorkDays',
        dates.map((day) => ({ day, ms: 0 })),
      ),
    ),
  ];
}

/** Every time that counts: given, readable, and in a row that is not left out. */
export function givenTimes(tables: CheckedTables, lists: Lists): GivenTime[] {
  const times = listedDates(lists);
  for (const table of ['orders', 'depots', 'routes', 'breaks'] as const) {
    const fields = TABLES[table].fields
      .filter((field) => field.type === 'time')
      .map((field) => field.name as FieldName<TableName>);
    for (const row of included(tables[table] as CheckedRow<TableName>[])) {
      for (const field of fields) {
        const time: WrittenTime | null = row.values[field];
        if (time && row.text(field) !== '') times.push({ row, field, time });
      }
    }
  }
  return times;
}

export function createCalendar(scenario: Scenario, times: GivenTime[], mainZone: string, nowMs: number): Calendar {
  const inUtc = settingValue(scenario, 'time_zone_usage_for_time_fields') === 'UTC';
  const zoneOfTimes = (placeZone: string): string => (inUtc ? 'UTC' : placeZone);
  const defaultDay = parseTime(String(settingValue(scenario, 'default_date')))?.day ?? undefined;
  // An order that is due on Wednesday does not make the week begin then.
  const isDatedWeek = defaultDay !== undefined && isWeek(scenario);
  let day = times
    .filter(({ row }) => !isDatedWeek || row.table === 'routes')
    .reduce((earliest, { time }) => Math.min(earliest, time.day ?? Infinity), isDatedWeek ? defaultDay : Infinity);
  if (day === Infinity) {
    // A day that is under way keeps its date, past midnight and when it is opened later.
    const { progress } = scenario;
    const todayMs = progress?.routes.flatMap((route) => route.stops)[0]?.arriveMs ?? progress?.nowMs ?? nowMs;
    day = defaultDay ?? Math.floor(readingAt(todayMs, zoneOfTimes(mainZone)) / MS_PER_DAY);
  }
  return {
    day,
    zoneOfTimes,
    instant(time, placeZone, clockDay = day) {
      const readingMs = (time.day ?? clockDay) * MS_PER_DAY + time.ms;
      return time.offsetMs === undefined ? instantOf(readingMs, zoneOfTimes(placeZone)) : readingMs - time.offsetMs;
    },
  };
}

/** The days from the first time to the last. Past the limit, it reports whichever end lies farther from the rest. */
export function checkHorizon(times: GivenTime[], calendar: Calendar): number {
  const reading = ({ time }: GivenTime): number => (time.day ?? calendar.day) + time.ms / MS_PER_DAY;
  const first = times.reduce((least, given) => Math.min(least, reading(given)), calendar.day + 1);
  const days = times.reduce((most, given) => Math.max(most, reading(given)), first) - first;
  if (days <= LIMITS.horizonDays) return days;
  // A clock time only follows the earliest date, so a dated one is to blame.
  const dated = times.filter(({ time }) => time.day !== null);
  const suspects = (dated.length > 1 ? dated : times).sort((a, b) => reading(a) - reading(b));
  const [earliest, middle, latest] = [0, (suspects.length - 1) >> 1, suspects.length - 1].map((at) => suspects[at]);
  const isEarlyOne = reading(middle) - reading(earliest) > reading(latest) - reading(middle);
  const [stray, other] = isEarlyOne ? [earliest, latest] : [latest, earliest];
  stray.row.fail(stray.field, 'horizon', {
    days: Math.ceil(days),
    other: other.row.text(other.field),
    limit: LIMITS.horizonDays,
  });
  return LIMITS.horizonDays;
}
