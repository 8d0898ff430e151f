// A cell of `TimeWindows` on the calendar.
import { MS_PER_DAY } from '../units.ts';
import { almanacsOf } from '../values/hours/almanac.ts';
import { countryOfZone } from '../values/hours/countries.ts';
import { layOutHours } from '../values/hours/lay-out.ts';
import type { OpeningHours } from '../values/hours/parse.ts';
import type { Span } from '../values/spans.ts';
import type { TimeRange } from '../values/window-list.ts';
import type { CheckedRow } from './rows.ts';
import type { Survey } from './survey.ts';

type Where = Pick<Survey, 'calendar' | 'lists' | 'whereabouts'>;
type Days = [first: number, last: number];

/** A window includes its end, so one of no length stays, and two that touch are one. */
function joined(spans: Span[]): Span[] {
  const kept: [number, number][] = [];
  for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
    const last = kept.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else kept.push([from, to]);
  }
  return kept;
}

function layOutRanges(ranges: TimeRange[], [first, last]: Days, zone: string, { calendar }: Where): Span[] {
  const spans = ranges.flatMap(([start, end]) => {
    const on = (day: number): Span => [calendar.instant(start, zone, day), calendar.instant(end, zone, day)];
    if (start.day !== null) return [on(first)];
    const from = start.ms < MS_PER_DAY && end.ms > MS_PER_DAY ? first - 1 : first;
    return Array.from({ length: last - from + 1 }, (_, step) => on(from + step));
  });
  return joined(spans);
}

/** Where it is not known whether a day is a holiday, it is taken for an ordinary one, with a warning. */
function layOutOpeningHours(hours: OpeningHours, [first, last]: Days, row: CheckedRow<'orders'>, where: Where): Span[] {
  const { point, timeZone } = where.whereabouts(row);
  const country = countryOfZone(timeZone);
  const almanacs = almanacsOf({ point: point ?? [0, 0], timeZone: where.calendar.zoneOfTimes(timeZone), country });
  const spans = layOutHours(hours, first, last, almanacs[0]);
  const kinds = hours.flatMap(({ days }) => days).filter((kind) => typeof kind === 'string');
  const isDoubtful =
    (country === null && kinds.includes('ph')) ||
    (kinds.length > 0 && almanacs.some((other) => `${layOutHours(hours, first, last, other)}` !== `${spans}`));
  if (isDoubtful) row.warn('TimeWindows', 'holiday-not-known');
  return spans;
}

/** In epoch milliseconds: what opens on these days or runs on into them, and all that has a date of its own. */
export function listedSpans(row: CheckedRow<'orders'>, days: Days, where: Where): Span[] {
  const list = where.lists.windows.get(row);
  if (!list) return [];
  if ('hours' in list) return layOutOpeningHours(list.hours, days, row, where);
  return layOutRanges(list.ranges, days, where.whereabouts(row).timeZone, where);
}
