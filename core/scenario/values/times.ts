import { MS_PER_DAY } from '../units.ts';

/** A time as it was written, before it is placed on a day and in a zone. */
export interface WrittenTime {
  /** Days since 1970; `null` for a clock time. */
  day: number | null;
  /** Since that day's midnight. */
  ms: number;
  /** Ahead of UTC, where the text says so. */
  offsetMs?: number;
}

/** Which comes first in 03/04/2026. Where it is not known, only a date that can be read one way is read. */
export type DateOrder = 'day-first' | 'month-first';

/** 1899-12-30: day 0 of spreadsheets, and the day on which the service's clients put clock times. */
export const SERIAL_ZERO_DAY = -25_569;
const DAYS_OF_CLOCK_TIMES = 15;
const EARLIEST_MS = Date.UTC(1000, 0, 1);
const LATEST_MS = Date.UTC(9999, 0, 1);

function onDay(day: number, ms: number): WrittenTime {
  const daysAfterZero = day - SERIAL_ZERO_DAY;
  if (daysAfterZero < 0 || daysAfterZero >= DAYS_OF_CLOCK_TIMES) return { day, ms };
  return { day: null, ms: daysAfterZero * MS_PER_DAY + ms };
}

export function timeFromEpoch(epochMs: number): WrittenTime | undefined {
  if (!(epochMs >= EARLIEST_MS && epochMs < LATEST_MS)) return undefined;
  const whole = Math.round(epochMs);
  const day = Math.floor(whole / MS_PER_DAY);
  return onDay(day, whole - day * MS_PER_DAY);
}

const CLOCK =
  /^(\d{1,2})(?: ?[:h.] ?(\d\d)(?:(?::|m|min) ?(\d\d(?:[.,]\d+)?)s?)?)? ?(?:h|hs|hrs?|uhr|heures?|horas?|min|m)?\.? ?(?:([ap])\.? ?(?:m\.?)?)?$/;
const NAMED_HOURS = new Map(Object.entries({ noon: 12, midi: 12, mediodía: 12, mittag: 12 }));

/** Reads "8:30", "08:30:15", "8h30", "8 h 30", "14h", "8.30 Uhr", "2:15 PM", "830" and "8". */
function parseClock(text: string): number | undefined {
  const named = NAMED_HOURS.get(text);
  if (named !== undefined) return named * 3_600_000;
  const match = CLOCK.exec(text.replace(/^(\d{1,2})(\d\d)(?![\d:.,])/, '$1:$2'));
  if (!match) return undefined;
  let hours = Number(match[1]);
  const minutes = Number(match[2] ?? 0);
  const seconds = Number(match[3]?.replace(',', '.') ?? 0);
  if (match[4]) {
    if (hours > 12) return undefined;
    hours = (hours % 12) + (match[4] === 'p' ? 12 : 0);
  }
  const ms = Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000);
  return minutes < 60 && seconds < 60 && ms <= MS_PER_DAY ? ms : undefined;
}

function dayOf(year: number, month: number, date: number): number | undefined {
  const ms = Date.UTC(year, month - 1, date);
  const exists = year >= 1000 && month >= 1 && month <= 12 && new Date(ms).getUTCDate() === date;
  return exists ? ms / MS_PER_DAY : undefined;
}

const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?:(?:t|,? )(.+))?$/;
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)(?:,? (?:à |um |at )?(.+))?$/;
const OFFSET = / ?(?:z|utc|([+-])(\d\d):?(\d\d)?)$/;

/** In English, French, Spanish and German. */
const MONTHS = [
  /^(jan|ene)/,
  /^f[eé][bv]/,
  /^m[aä]r/,
  /^a[pvb]r/,
  /^ma[iy]/,
  /^(jun|juin)/,
  /^(jul|juil)/,
  /^(aug|ao[uû]|ago)/,
  /^se[pt]/,
  /^o[ck]t/,
  /^nov/,
  /^d[eéi][cz]/,
];
const DAY_THEN_NAME =
  /^(?<date>\d{1,2})(?:er|st|nd|rd|th|\.)?[ -](?:de )?(?<month>\p{L}{3,10})\.?,?[ -](?:de )?(?<year>\d{4}|\d\d)\b/u;
const NAME_THEN_DAY = /^(?<month>\p{L}{3,10})\.? (?<date>\d{1,2})(?:st|nd|rd|th)?,? (?<year>\d{4})/u;

/** "5 Mar 2026" and "March 5, 2026" into "2026-3-5". */
function withMonthNumber(text: string): string {
  const match = DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text);
  if (!match?.groups) return text;
  const { date, month, year } = match.groups;
  return `${year.padStart(4, '20')}-${MONTHS.findIndex((name) => name.test(month)) + 1}-${date}${text.slice(match[0].length)}`;
}

function splitDate(text: string, order?: DateOrder): { day: number | undefined; clock?: string } | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst)
    return { day: dayOf(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])), clock: yearFirst[4] };
  const match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  const year = Number(match[4]) + (match[4].length === 2 ? 2000 : 0);
  const dayFirst = dayOf(year, Number(match[3]), Number(match[1]));
  const monthFirst = dayOf(year, Number(match[1]), Number(match[3]));
  const clock = match[5];
  // Dates with points have the day first wherever they are written.
  if (order === 'day-first' || match[2] === '.') return { day: dayFirst, clock };
  if (order === 'month-first') return { day: monthFirst, clock };
  const ambiguous = dayFirst !== undefined && monthFirst !== undefined && dayFirst !== monthFirst;
  return { day: ambiguous ? undefined : (dayFirst ?? monthFirst), clock };
}

/** As in "02:00 (+1)". */
const DAYS_LATER = / ?\(\+(\d|1[0-4])\)$/;

/** Reads a clock time, a date with or without a time, or epoch milliseconds. */
export function parseTime(value: string | number, order?: DateOrder): WrittenTime | undefined {
  if (typeof value === 'number') return timeFromEpoch(value);
  const text = value.normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ');
  if (/^-?\d{7,}(\.\d+)?$/.test(text)) return timeFromEpoch(Number(text));
  const date = splitDate(withMonthNumber(text), order);
  if (!date) {
    const later = DAYS_LATER.exec(text);
    const ms = parseClock(text.slice(0, later?.index));
    return ms === undefined ? undefined : { day: null, ms: ms + Number(later?.[1] ?? 0) * MS_PER_DAY };
  }
  const offset = OFFSET.exec(date.clock ?? '');
  const ms = date.clock === undefined ? 0 : parseClock(date.clock.slice(0, offset?.index));
  if (date.day === undefined || ms === undefined) return undefined;
  const time = onDay(date.day, ms);
  if (!offset || time.day === null) return time;
  const minutes = Number(offset[2] ?? 0) * 60 + Number(offset[3] ?? 0);
  return { ...time, offsetMs: (offset[1] === '-' ? -60_000 : 60_000) * minutes };
}

/** The start of a date in which the day or the month may come first. */
export const SLASHED_DATE = /^\d{1,2}[-/]\d{1,2}[-/]\d\d/;

/** Whether it is one day with the day first, and another with the month first. */
export function isAmbiguousDate(text: string): boolean {
  return Boolean(parseTime(text, 'day-first') && parseTime(text, 'month-first') && !parseTime(text));
}

/** The order that some of these dates need and none rules out, if there is one. */
export function dateOrderShownBy(texts: string[]): DateOrder | undefined {
  const needs = (order: DateOrder, other: DateOrder): boolean =>
    texts.some((text) => parseTime(text, order) && !parseTime(text, other));
  const [dayFirst, monthFirst] = [needs('day-first', 'month-first'), needs('month-first', 'day-first')];
  return dayFirst === monthFirst ? undefined : dayFirst ? 'day-first' : 'month-first';
}

/** "YYYY-MM-DD" for days since 1970. */
export function formatDay(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** "HH:MM", with seconds and their decimals where there are any. */
function formatClock(ms: number): string {
  if (ms === MS_PER_DAY) return '24:00';
  return new Date(ms)
    .toISOString()
    .slice(11, 23)
    .replace(/(:00)?\.000$/, '');
}

/** The form in which a scenario keeps a time: "HH:MM[:SS]" or "YYYY-MM-DDTHH:MM[:SS]". */
export function formatTime({ day, ms, offsetMs }: WrittenTime): string {
  if (day === null && ms <= MS_PER_DAY) return formatClock(ms);
  const dated = `${formatDay((day ?? SERIAL_ZERO_DAY) + Math.floor(ms / MS_PER_DAY))}T${formatClock(ms % MS_PER_DAY)}`;
  if (offsetMs === undefined) return dated;
  return offsetMs === 0 ? `${dated}Z` : `${dated}${offsetMs < 0 ? '-' : '+'}${formatClock(Math.abs(offsetMs))}`;
}

/** A kept time as people read it: "2026-03-02 08:30", or "02:00 (+1)" for a clock time of the next day. */
export function showTime(kept: string): string {
  const time = /^(1899-12|1900-01)-\d\dT/.test(kept) ? parseTime(kept) : undefined;
  if (time?.day !== null) return kept.replace(/^(\d{4}-\d\d-\d\d)T/, '$1 ');
  const days = Math.floor(time.ms / MS_PER_DAY);
  return formatClock(time.ms % MS_PER_DAY) + (days > 0 ? ` (+${days})` : '');
}
