// The cell of `TimeWindows`: ranges such as "08:00-08:30, 09:00-09:30", with dates or without, or opening hours.
import { MS_PER_DAY } from '../units.ts';
import { DAY_CODES, type DayNamer, plainWords, readInOneLanguage } from './day-names.ts';
import { type OpeningHours, parseOpeningHours } from './hours/parse.ts';
import { type DateOrder, formatTime, parseTime, showTime, type WrittenTime } from './times.ts';

/** Both ends have a date, or neither. Without one it holds on every day. */
export type TimeRange = [start: WrittenTime, end: WrittenTime];
export type WindowList = { ranges: TimeRange[] } | { hours: OpeningHours };

const LONGEST_RANGE = 100;
const LONGEST_HOURS = 1000;
const MIDNIGHTS: TimeRange = [
  { day: null, ms: 0 },
  { day: null, ms: MS_PER_DAY },
];
/** An end such as "02:00" or "2am" may be the next morning's. In "9-5" it is more likely the afternoon's. */
const PLAIN_END = /^\s*(\d\d[:h.]|0\d|.*[ap]\.?m)/;

function readRange(text: string, lastDay: number | null, order?: DateOrder): TimeRange | null {
  for (const { index } of [...text.matchAll(/-/g)].reverse()) {
    const sides = [text.slice(0, index), text.slice(index + 1)].map((side) => side.trim());
    const [from, to] = sides.map((side, at) => (side === '' ? MIDNIGHTS[at] : parseTime(side, order)));
    if (!from || !to || sides.join('') === '') continue;
    const isWholeDay = to.day !== null && to.ms === 0 && !/[:h]/.test(sides[1]);
    const dayByEnd = to.day !== null && from.ms > to.ms && !isWholeDay ? to.day - 1 : to.day;
    const start = { ...from, day: from.day ?? lastDay ?? dayByEnd, offsetMs: from.offsetMs ?? to.offsetMs };
    const end = { ...to, day: to.day ?? start.day, offsetMs: to.offsetMs ?? from.offsetMs };
    if (isWholeDay) end.ms = MS_PER_DAY;
    if (((end.day ?? 0) - (start.day ?? 0)) * MS_PER_DAY + end.ms >= start.ms) return [start, end];
    return to.day === null && PLAIN_END.test(sides[1]) ? [start, { ...end, ms: end.ms + MS_PER_DAY }] : null;
  }
  const date = /[:h]/.test(text) ? undefined : parseTime(text, order);
  return date?.day == null || date.ms > 0 ? null : [date, { ...date, ms: MS_PER_DAY }];
}

/** A range without a date takes that of the one before it. */
function readRanges(text: string, order?: DateOrder): TimeRange[] | null {
  const ranges: TimeRange[] = [];
  for (const part of text.split(/[,;|\n]/).filter((each) => each.trim() !== '')) {
    const range = part.length <= LONGEST_RANGE && readRange(part.trim(), ranges.at(-1)?.[0].day ?? null, order);
    if (!range) return null;
    // In "8-10, 2-4" the second is the afternoon's.
    if (/^\s*[1-9](?!\d)(?!.*m)/.test(part) && range[0].ms < (ranges.at(-1)?.[0].ms ?? 0)) return null;
    ranges.push(range);
  }
  return ranges.length > 0 ? ranges : null;
}

function readHours(text: string): OpeningHours | null {
  const hours = parseOpeningHours(text);
  const runsOvernight = hours?.some(({ times }) =>
    times.some(([from, to]) => !from.after && !to.after && to.minutes < from.minutes),
  );
  return runsOvernight && /- ?[1-9][:.]\d\d(?! ?[ap]m)/.test(text) ? null : hours;
}

/** "lun-ven 8h-12h" and "Mo bis Fr 8-12 Uhr" as opening hours have them. */
function readLocalHours(text: string, namer: DayNamer): OpeningHours | null {
  const clock = String.raw`(\d\d?)(?: ?[:h.] ?(\d\d))? ?(?:h|uhr)?\b ?([ap]m)?`;
  const english = text
    .replace(/\s(?:to|au|al?|bis)\s/g, '-')
    .replace(/\s(?:and|et|y|und)\s/g, ', ')
    .replace(/\b(?:du|de|von)\b/g, '')
    .replace(new RegExp(`${clock} ?- ?${clock}`, 'g'), (_, ...parts: (string | undefined)[]) =>
      [0, 3].map((at) => `${parts[at]}:${parts[at + 1] ?? '00'}${parts[at + 2] ?? ''} `).join('-'),
    )
    .replace(/\b(?:ferme|cerrado|geschlossen)\b/g, 'off')
    .replace(/\b([a-z]+)\b\.?/g, (word, name) => DAY_CODES[namer(name) ?? -1] ?? word);
  return /[A-Z]/.test(english) ? readHours(english) : null;
}

/** `null` unless all of it can be read. */
export function parseWindowList(written: string, order?: DateOrder): WindowList | null {
  const text = plainWords(written);
  const ranges = readRanges(text, order);
  if (ranges) return { ranges };
  if (text.length > LONGEST_HOURS || !/[a-z]|24\/7/.test(text)) return null;
  const lines = text.replace(/\s*\n\s*/g, '; ');
  const hours = readHours(lines) ?? readInOneLanguage(lines, readLocalHours);
  return hours && { hours };
}

/** A form that `parseWindowList` reads back. */
export function formatRanges(ranges: TimeRange[]): string {
  const shown = (time: WrittenTime): string => showTime(formatTime(time));
  const each = ranges.map(([start, end]) => {
    const isBrief = start.day !== null && end.day === start.day && end.ms <= MS_PER_DAY && end.offsetMs === undefined;
    return `${shown(start)}-${shown(isBrief ? { day: null, ms: end.ms } : end)}`;
  });
  return each.join(', ');
}
