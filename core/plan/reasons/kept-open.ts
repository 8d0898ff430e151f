// A cell of `TimeWindows` with the window that a vehicle misses kept open until it comes.
import { readingAt } from '../../scenario/time-zone.ts';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../scenario/units.ts';
import { DAY_CODES } from '../../scenario/values/day-names.ts';
import { weekdayOf } from '../../scenario/values/hours/lay-out.ts';
import { formatTime, type WrittenTime } from '../../scenario/values/times.ts';
import { formatRanges, parseWindowList, type TimeRange } from '../../scenario/values/window-list.ts';
import type { Breach } from '../model/solution.ts';

/** `undefined` where no window of the cell ends at that time of the zone's clock. */
export function keptOpen(cell: string, { needed, allowed }: Breach, timeZone: string): string | undefined {
  const list = parseWindowList(cell);
  if (!list || needed === null || allowed === null || needed <= allowed) return undefined;
  const longer = Math.ceil((needed - allowed) / MS_PER_MINUTE) * MS_PER_MINUTE;
  const closing = readingAt(allowed, timeZone);
  const isClosing = ({ day, ms, offsetMs }: WrittenTime): boolean => {
    if (day === null) return (closing - ms) % MS_PER_DAY === 0;
    return day * MS_PER_DAY + ms === (offsetMs === undefined ? closing : allowed + offsetMs);
  };
  if ('ranges' in list) {
    const missed = list.ranges.findIndex(([, end]) => isClosing(end));
    if (missed < 0) return undefined;
    const [start, end] = list.ranges[missed];
    return formatRanges(list.ranges.with(missed, [start, { ...end, ms: end.ms + longer }] satisfies TimeRange));
  }
  const ends = list.hours.flatMap(({ times }) =>
    times.map(([, to]) => ({ day: null, ms: to.minutes * MS_PER_MINUTE })),
  );
  const from = closing % MS_PER_DAY;
  if (!ends.some(isClosing) || from + longer > MS_PER_DAY) return undefined;
  const clocks = [from, from + longer].map((ms) => formatTime({ day: null, ms }));
  // After a comma a rule adds to those before it.
  const kept = `${cell.replace(/[;,\s]+$/, '')}, ${DAY_CODES[weekdayOf(Math.floor(closing / MS_PER_DAY))]} ${clocks.join('-')}`;
  return parseWindowList(kept) ? kept : undefined;
}
