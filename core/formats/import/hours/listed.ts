// Hours that two windows cannot hold, which go to `TimeWindows`.
import type { DateOrder } from '../../../scenario/values/times.ts';
import { formatRanges, parseWindowList, type TimeRange } from '../../../scenario/values/window-list.ts';
import { readHours } from './phrases.ts';

/** Such as "8-10 and 11-12 and 14-16". Each must follow the one before, or the clock may be one of twelve hours. */
function rangesInWords(text: string, order?: DateOrder): TimeRange[] | null {
  const spans = readHours(text, order)?.spans ?? [];
  const ends = spans.flat();
  const rise = ends.every((end, at) => end?.day === null && end.ms >= (ends[at - 1]?.ms ?? 0));
  return spans.length > 2 && rise ? (spans as TimeRange[]) : null;
}

/** The cell to keep, or `null` if it is no list of windows. */
export function listedWindows(text: string, order?: DateOrder): string | null {
  if (parseWindowList(text)) return text.trim();
  const dated = parseWindowList(text, order);
  const ranges = dated && 'ranges' in dated ? dated.ranges : rangesInWords(text, order);
  return ranges && formatRanges(ranges);
}
