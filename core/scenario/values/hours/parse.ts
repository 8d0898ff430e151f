// Reads OpenStreetMap's opening hours, such as "Mo-Fr 08:00-12:00,14:00-18:00; Sa 09:00-12:00; PH off".
// The `opening_hours` package reads more, but it is under the LGPL and far too large for the page.
import { Scanner } from './scanner.ts';

export type SunEvent = 'dawn' | 'sunrise' | 'sunset' | 'dusk';

/** Minutes after midnight, or after an event of the sun. */
export interface ClockTime {
  after: SunEvent | null;
  minutes: number;
}

/** As `MMDD`, with the year in front where one is given. A range without years may run over New Year. */
export type DateRange = [first: number, last: number];

/** From 0 for Monday; or public holidays, or school holidays. */
export type DayKind = number | 'ph' | 'sh';

/** A list that is empty sets no bounds. */
export interface HoursRule {
  dates: DateRange[];
  days: DayKind[];
  /** One that ends no later than it starts runs past midnight. */
  times: [from: ClockTime, to: ClockTime][];
  isOff: boolean;
  /** It adds to the rules before it. Otherwise it takes their place on its days. */
  adds: boolean;
}

export type OpeningHours = HoursRule[];

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const WEEKDAYS = 'mo tu we th fr sa su'.split(' ');
const MONTH = `(${MONTHS.join('|')})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?(?![a-z])`;
const DAY_OF_MONTH = String.raw`(3[01]|[12]\d|0?[1-9])(?!\d|[:.]\d)`;
const DATE = new RegExp(String.raw`^(?:(\d{4}) )?${MONTH}(?: ?${DAY_OF_MONTH})?`);
const LAST_DAY = new RegExp(`^${DAY_OF_MONTH}`);
const WEEKDAY = /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|mo|tu|we|th|fr|sa|su)\b/;
const DASH = /^[-–]/;

function readDates(text: Scanner): DateRange | null {
  const first = text.take(DATE);
  if (!first) return null;
  let last: (string | undefined)[] | null = first;
  if (text.take(DASH)) {
    const day = first[3] && text.take(LAST_DAY);
    last = day ? ['', first[1], first[2], day[1]] : text.take(DATE);
  }
  if (!last || (last[1] && !first[1])) return null;
  const code = ([, year = first[1], month, day]: (string | undefined)[], usualDay: number): number =>
    Number(year ?? 0) * 10_000 + (MONTHS.indexOf(month ?? '') + 1) * 100 + Number(day ?? usualDay);
  const [from, to] = [code(first, 1), code(last, 31)];
  return [from, first[1] && !last[1] && to < from ? to + 10_000 : to];
}

function readDays(text: Scanner): DayKind[] | null {
  const holiday = text.take(/^[ps]h\b/);
  if (holiday) return [holiday[0] as DayKind];
  const first = text.take(WEEKDAY);
  const last = first && text.take(DASH) ? text.take(WEEKDAY) : first;
  if (!first || !last) return null;
  const [from, to] = [first, last].map(([name]) => WEEKDAYS.indexOf(name.slice(0, 2)));
  return Array.from({ length: ((to - from + 7) % 7) + 1 }, (_, step) => (from + step) % 7);
}

function readTime(text: Scanner): ClockTime | null {
  const sun =
    text.take(/^(dawn|sunrise|sunset|dusk)/) ?? text.take(/^\((dawn|sunrise|sunset|dusk) ?([-+]) ?(\d\d):(\d\d)\)/);
  if (sun) {
    const minutes = sun[2] ? Number(`${sun[2]}1`) * (Number(sun[3]) * 60 + Number(sun[4])) : 0;
    return { after: sun[1] as SunEvent, minutes };
  }
  const half = text.take(/^(1[0-2]|0?[1-9])(?:[:.]([0-5]\d))? ?([ap])m\b/);
  const clock = half ?? text.take(/^([0-3]?\d|4[0-8])[:.]([0-5]\d)(?!\d)/);
  if (!clock) return null;
  const hour = half ? (Number(half[1]) % 12) + (half[3] === 'p' ? 12 : 0) : Number(clock[1]);
  return { after: null, minutes: hour * 60 + Number(clock[2] ?? 0) };
}

function readTimes(text: Scanner): HoursRule['times'][number] | null {
  const from = readTime(text);
  const to = from && text.take(DASH) && readTime(text);
  return from && to && from.minutes <= 24 * 60 ? [from, to] : null;
}

function readRule(text: Scanner, before: HoursRule | undefined, afterComma: boolean): HoursRule | null {
  const isAlways = text.take(/^24\/7/) !== null;
  const dates = text.list(() => readDates(text));
  text.take(/^:/);
  const days = text.list(() => readDays(text)).flat();
  text.take(/^:/);
  const times = text.list(() => readTimes(text));
  const isOff = text.take(/^(off|closed)\b/) !== null;
  const namesDays = dates.length + days.length > 0;
  if (!isAlways && !namesDays && times.length === 0) return null;
  // "Mo-Fr 07:00-09:00; 16:00-18:00" means both spans, whatever the standard says, and so does naming the days twice.
  const goesOn = before && (!namesDays || `${dates}/${days}` === `${before.dates}/${before.days}`);
  return goesOn ? { ...before, times, isOff, adds: true } : { dates, days, times, isOff, adds: afterComma };
}

/** `null` unless all of it can be read. */
export function parseOpeningHours(written: string): OpeningHours | null {
  const text = new Scanner(written.toLowerCase().replace(/\s+/g, ' ').trim());
  const rules: HoursRule[] = [];
  let afterComma = false;
  do {
    const rule = readRule(text, rules.at(-1), afterComma);
    const separator = text.take(/^([;,]|$)/);
    if (!rule || !separator) return null;
    rules.push(rule);
    afterComma = separator[0] === ',';
  } while (text.rest !== '');
  return rules;
}
