// What a cell's format adds to its value: a date, a time, leading zeros or a unit.
import type { Cell } from '../../../scenario/types.ts';
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { SERIAL_ZERO_DAY } from '../../../scenario/values/times.ts';
import { isUnit } from '../headers.ts';

const SECONDS_PER_DAY = MS_PER_DAY / 1000;
const DAYS_FROM_1900_TO_1904 = 1462;
const SERIAL_OF_YEAR_10000 = 2_958_466;
const NO_DATE = '#VALUE!';

/** Hours go on past 24, as they do for a duration or the small hours of a night shift. */
function clockText(seconds: number): string {
  if (!(seconds >= 0)) return NO_DATE;
  const whole = Math.round(seconds);
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, ...(whole % 60 ? [whole % 60] : [])];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** A serial date is a binary fraction, a hair off the second. Its first two days are clock times. */
export function serialText(serial: number, { isFrom1904 = false, isElapsed = false } = {}): string {
  const seconds = Math.round(serial * SECONDS_PER_DAY);
  if (isElapsed || serial < 2) return clockText(seconds);
  const zeroDay = SERIAL_ZERO_DAY + (isFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
  if (!(serial < SERIAL_OF_YEAR_10000 - DAYS_FROM_1900_TO_1904)) return NO_DATE;
  const day = new Date(zeroDay * MS_PER_DAY + seconds * 1000).toISOString().slice(0, 10);
  return seconds % SECONDS_PER_DAY === 0 ? day : `${day} ${clockText(seconds % SECONDS_PER_DAY)}`;
}

const ISO_DURATION = /^P(?:0Y)?(?:0M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;
const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::([\d.]+))?)?(?:Z|[-+]\d\d:?\d\d)?$/;
/** Where writers put a time that has no date. */
const ZERO_DATES = ['1899-12-30', '1899-12-31', '1904-01-01'];

const secondsOf = ([hours = '0', minutes = '0', seconds = '0']: (string | undefined)[]): number =>
  Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);

/** A spreadsheet knows no time zones: it shows the clock as written, whatever follows it. */
export function isoText(iso: string): string {
  const duration = ISO_DURATION.exec(iso);
  if (duration) return clockText(Number(duration[1] ?? 0) * SECONDS_PER_DAY + secondsOf(duration.slice(2)));
  const moment = ISO_MOMENT.exec(iso);
  if (!moment || iso === '') return iso;
  const [date, seconds] = [moment[1], secondsOf(moment.slice(2))];
  if (!date || ZERO_DATES.includes(date)) return clockText(seconds);
  return serialText(Date.parse(date) / MS_PER_DAY - SERIAL_ZERO_DAY + seconds / SECONDS_PER_DAY);
}

const QUANTITY = /^-?\d[\d\s.,'’]*$/;
const GROUPED = /^[1-9]\d{0,2}([\s.,'’]\d{3})*$/;
const WITH_UNIT = /^(-?\d[\d\s.,'’]*?)\s*(\p{L}[\p{L}\d³²]*)\.?$/u;

/** Such as 06000, 06 12 34 56 78, (415) 555-0100 and A-0042: all the digits of a whole number, and more than grouping. */
function isCode(value: number, shown: string): boolean {
  if (!Number.isSafeInteger(value) || value <= 0 || GROUPED.test(shown) || /[\p{Sc}%]/u.test(shown)) return false;
  if (!shown.replace(/\D/g, '').endsWith(String(value)) || /^\d+[.,]0+$/.test(shown)) return false;
  // A word and a space before a plain number are a currency, as in CHF 12.
  return /^(\p{L}+(-| (?=0))?|[#+])?[\d(][\d\s()./:-]*$/u.test(shown);
}

/** Whether rounding alone parts the two. A format may also show thousands, as kilograms in tonnes. */
function isRounded(value: number, digits: string): boolean {
  if (!QUANTITY.test(digits)) return false;
  const whole = Number(digits.replace(/[^\d-]/g, ''));
  const decimals = /[.,](\d+)$/.exec(digits)?.[1].length ?? 0;
  return [whole, whole / 10 ** decimals].some((reading) => Math.abs(reading - value) <= 0.5);
}

/** A number keeps all its decimals, however few are shown: a coordinate needs them. */
export function numberCell(value: number, given: string): Cell {
  const shown = given.trim();
  if (!Number.isFinite(value)) return shown || '#NUM!';
  // Excel itself keeps 15 digits; the rest is the noise of binary fractions.
  const number = Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (shown === '' || shown === String(number)) return number;
  const [, digits, unit] = WITH_UNIT.exec(shown) ?? [];
  if (!unit || !isUnit(unit)) return isCode(number, shown) ? shown : number;
  // A fourth decimal keeps 1.125 from being taken for thousands.
  return isRounded(number, digits) ? `${String(number).replace(/\.\d{3}$/, '$&0')} ${unit}` : shown;
}
