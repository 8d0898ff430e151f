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
  const readings = Float64Array.from(times, ({ time }) => (time.day ?? calendar.day) + time.ms / MS_PER_DAY);
  const sorted = readings.toSorted();
  const [first, last] = [sorted[0] ?? 0, sorted.at(-1) ?? 0];
  if (last - first <= LIMITS.horizonDays) return last - first;
  const dated = readings.filter((_, index) => times[index].time.day !== null).sort();
  const middle = dated[(dated.length - 1) >> 1] ?? first;
  const [stray, other] = (middle - first > last - middle ? [first, last] : [last, first]).map(
    (reading) =>
      times[readings.findIndex((value, index) => value === reading && times[index].time.day !== null)] ??
      times[readings.indexOf(reading)],
  );
  const values = { days: Math.ceil(last - first), other: other.row.text(other.field), limit: LIMITS.horizonDays };
  stray.row.fail(stray.field, 'horizon', values);
  return LIMITS.horizonDays;
}
