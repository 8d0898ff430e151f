import type { Row } from '../scenario/types.ts';
import { MS_PER_DAY } from '../scenario/units.ts';
import { layOutHours } from '../scenario/values/hours/lay-out.ts';
import { formatDay, parseTime } from '../scenario/values/times.ts';
import { formatRanges, parseWindowList, type TimeRange } from '../scenario/values/window-list.ts';

/** Whether it can be read as hours that hold week after week. Ranges with dates are those of one order. */
export function areOpeningHours(text: string): boolean {
  const list = parseWindowList(text);
  return list !== null && ('hours' in list || list.ranges.every(([start]) => start.day === null));
}

/** A column of dates gives a row a window from midnight to midnight, which says its day and nothing of its hours. */
export function wholeDayOf({ TimeWindowStart1, TimeWindowEnd1 }: Row['attributes']): number | null {
  const [start, end] = [TimeWindowStart1, TimeWindowEnd1].map((cell) => (cell ? parseTime(String(cell)) : undefined));
  return start?.day != null && start.ms === 0 && end?.ms === 0 && end.day === start.day + 1 ? start.day : null;
}

/** None where they depend on the place's holidays or its sun. */
function rangesOn(text: string, day: number): TimeRange[] {
  const list = parseWindowList(text);
  if (!list) return [];
  if ('ranges' in list)
    return list.ranges.map(([start, end]) => [
      { day, ms: start.ms },
      { day, ms: end.ms },
    ]);
  const needsPlace = list.hours.some(
    ({ days, times }) => days.some((kind) => typeof kind === 'string') || times.flat().some(({ after }) => after),
  );
  if (needsPlace) return [];
  const spans = layOutHours(list.hours, day, day, { timeZone: 'UTC', isHoliday: () => false, minutesOf: () => 0 });
  const midnight = day * MS_PER_DAY;
  return spans.flatMap(([from, to]): TimeRange[] =>
    to > midnight
      ? [
          [
            { day, ms: Math.max(0, from - midnight) },
            { day, ms: to - midnight },
          ],
        ]
      : [],
  );
}

/** In place of that window. Dated ranges are preferred, since they go on giving the plan its date. */
export function hoursOnDay(text: string, day: number): Row['attributes'] {
  const ranges = rangesOn(text, day);
  const cells: Row['attributes'] =
    ranges.length > 0 ? { TimeWindows: formatRanges(ranges) } : { TimeWindows: text, AllowedDays: formatDay(day) };
  return { TimeWindowStart1: null, TimeWindowEnd1: null, ...cells };
}
