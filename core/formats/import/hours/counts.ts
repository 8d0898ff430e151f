// Times written as plain numbers. One number says little, so all of a sheet's are judged together.
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { secondsIn } from '../../../scenario/values/numbers.ts';
import { timeFromEpoch } from '../../../scenario/values/times.ts';
import { unitIn } from '../headers.ts';
import type { Sheet } from '../types.ts';
import type { Clock } from './types.ts';

/** Seconds or minutes since midnight, hours, minutes and seconds run together, or a computer's timestamp in seconds. */
export type Count = 'seconds' | 'minutes' | 'digits' | 'timestamp';

const TWO_DAYS_S = (2 * MS_PER_DAY) / 1000;
/** As a spreadsheet numbers the days from 2000 to 2036. */
const LIKELY_DATES = { first: 36_526, last: 50_040 };
const TIMESTAMPS = { first: 1e9, last: 1e10 };

export function wholeNumberIn(cell: unknown): number | undefined {
  return /^(0|[1-9]\d*)([.,]0+)?$/.test(String(cell)) ? Number.parseInt(String(cell), 10) : undefined;
}

const isClockDigits = (number: number): boolean =>
  number <= 24 || (number >= 100 && number <= 2400 && number % 100 < 60);

function countOfSmall(numbers: number[]): Count | undefined {
  if (numbers.every((number) => number % 30 === 0) && numbers.some((number) => (number % 100) % 15 !== 0))
    return 'minutes';
  // One slip among times such as 830 must not change the reading of the rest.
  const odd = numbers.filter((number) => !isClockDigits(number)).length;
  return odd > 1 && odd * 4 > numbers.length ? 'minutes' : undefined;
}

function countOf(numbers: number[]): Count | undefined {
  const sorted = numbers.filter((number) => number > 0).sort((a, b) => a - b);
  if (sorted.length === 0) return undefined;
  const [least, middle, most] = [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  if (least >= TIMESTAMPS.first && most < TIMESTAMPS.last) return 'timestamp';
  if (middle <= TWO_DAYS_S / 60) return countOfSmall(sorted);
  const isDigits = sorted.every((number) => number % 100 === 0 && number >= 1e4 && isClockDigits(number / 100));
  if (isDigits && most > TWO_DAYS_S / 2) return 'digits';
  const areDates = least >= LIKELY_DATES.first && most <= LIKELY_DATES.last && most - least <= 366;
  return most <= TWO_DAYS_S && (!areDates || sorted.every((number) => number % 300 === 0)) ? 'seconds' : undefined;
}

/** By column. A unit in the header outranks the numbers. */
export function countsOf(sheet: Sheet, columns: number[]): Map<number, Count | undefined> {
  const numbers = columns.flatMap((column) => sheet.rows.flatMap(({ cells }) => wholeNumberIn(cells[column]) ?? []));
  const shown = countOf(numbers);
  return new Map(
    columns.map((column) => {
      const stated = shown === 'timestamp' ? undefined : secondsIn(unitIn(sheet.headers[column]));
      return [column, stated === 1 ? 'seconds' : stated === 60 ? 'minutes' : shown];
    }),
  );
}

export function countedClock(number: number, count: Count): Clock | undefined {
  if (count === 'timestamp') {
    const time = number >= TIMESTAMPS.first ? timeFromEpoch(number * 1000) : undefined;
    return time && { ...time, offsetMs: 0 };
  }
  const minutes = count === 'digits' ? Math.floor(number / 1e4) * 60 + ((number / 100) % 100) : number;
  const seconds = count === 'seconds' ? number : minutes * 60;
  return seconds <= TWO_DAYS_S ? { day: null, ms: seconds * 1000 } : undefined;
}
