// Puts written times on a day and in a zone.
import { type FieldName, TABLES } from '../fields/index.ts';
import { LIMITS } from '../limits.ts';
import { settingValue } from '../settings.ts';
import { instantOf, readingAt } from '../time-zone.ts';
import type { Scenario, TableName } from '../types.ts';
import { MS_PER_DAY } from '../units.ts';
import { parseTime, type WrittenTime } from '../values/times.ts';
import { type CheckedRow, type CheckedTables, included } from './rows.ts';

export interface Calendar {
  /** Days since 1970: where clock times fall. */
  day: number;
  /** The zone in which a time is read, for a place in that zone. */
  zoneOfTimes(placeZone: string): string;
  instant(time: WrittenTime, placeZone: string): number;
}

interface GivenTime {
  row: CheckedRow<TableName>;
  field: FieldName<TableName>;
  time: WrittenTime;
}

/** Every time that counts: given, readable, and in a row that is not left out. */
export function givenTimes(tables: CheckedTables): GivenTime[] {
  const times: GivenTime[] = [];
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
  let day = times.reduce((earliest, { time }) => Math.min(earliest, time.day ?? Infinity), Infinity);
  if (day === Infinity) {
    // A day that is under way keeps its date, past midnight and when it is opened later.
    const { progress } = scenario;
    const todayMs = progress?.routes.flatMap((route) => route.stops)[0]?.arriveMs ?? progress?.nowMs ?? nowMs;
    const defaultDate = parseTime(String(settingValue(scenario, 'default_date')));
    day = defaultDate?.day ?? Math.floor(readingAt(todayMs, zoneOfTimes(mainZone)) / MS_PER_DAY);
  }
  return {
    day,
    zoneOfTimes,
    instant(time, placeZone) {
      const readingMs = (time.day ?? day) * MS_PER_DAY + time.ms;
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
