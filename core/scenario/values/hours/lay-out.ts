// Opening hours on the calendar.
import { instantOf } from '../../time-zone.ts';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../units.ts';
import { joinSpans, type Span, subtractSpans } from '../spans.ts';
import type { ClockTime, DateRange, HoursRule, OpeningHours, SunEvent } from './parse.ts';

/** What hours need to know of a place. Days count from 1970. */
export interface Almanac {
  timeZone: string;
  isHoliday(kind: 'ph' | 'sh', day: number): boolean;
  /** Minutes after that day's midnight, by the clock. */
  minutesOf(event: SunEvent, day: number): number;
}

const MINUTES_PER_DAY = MS_PER_DAY / MS_PER_MINUTE;

/** From 0 for Monday. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

function isInRange([first, last]: DateRange, day: number): boolean {
  const date = new Date(day * MS_PER_DAY);
  const year = first > 10_000 ? date.getUTCFullYear() : 0;
  const code = year * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
  return first <= last ? first <= code && code <= last : code >= first || code <= last;
}

function appliesOn({ dates, days }: HoursRule, day: number, almanac: Almanac): boolean {
  const isDay = days.some((kind) =>
    typeof kind === 'number' ? kind === weekdayOf(day) : almanac.isHoliday(kind, day),
  );
  return (days.length === 0 || isDay) && (dates.length === 0 || dates.some((range) => isInRange(range, day)));
}

/** In minutes after the day's midnight. A span belongs to the day on which it starts. */
function minutesOn(hours: OpeningHours, day: number, almanac: Almanac): Span[] {
  const clock = ({ after, minutes }: ClockTime): number => minutes + (after ? almanac.minutesOf(after, day) : 0);
  // Hours that only say when it is shut, as "Su off", leave it open otherwise.
  let open: Span[] = hours.every(({ isOff }) => isOff) ? [[0, MINUTES_PER_DAY]] : [];
  for (const rule of hours.filter((each) => appliesOn(each, day, almanac))) {
    const given = rule.times.map(([start, end]): Span => {
      const [from, to] = [clock(start), clock(end)];
      return [from, to > from ? to : to + MINUTES_PER_DAY];
    });
    const spans = given.length > 0 ? joinSpans(given) : [[0, MINUTES_PER_DAY] as const];
    if (rule.isOff) open = given.length > 0 ? subtractSpans(open, spans) : [];
    else open = rule.adds ? joinSpans([...open, ...spans]) : spans;
  }
  return open;
}

/** In epoch milliseconds: all that is open on these days, with what runs on into them from the day before. */
export function layOutHours(hours: OpeningHours, firstDay: number, lastDay: number, almanac: Almanac): Span[] {
  const spans: Span[] = [];
  for (let day = firstDay - 1; day <= lastDay; day++) {
    const instant = (minutes: number): number =>
      instantOf(day * MS_PER_DAY + minutes * MS_PER_MINUTE, almanac.timeZone);
    for (const [from, to] of minutesOn(hours, day, almanac)) spans.push([instant(from), instant(to)]);
  }
  return joinSpans(spans);
}
