// Public holidays by country. The packages that know them all are megabytes in size, under share-alike licences.
import { MS_PER_DAY } from '../../units.ts';
import { weekdayOf } from './lay-out.ts';

/**
 * Those of the whole country, then after a bar those of only some of its regions. `5-1` is a date, `E+1` counts from
 * Easter Sunday, and `5-25mo` is the first Monday from 25 May on. A date with `*` is also kept on a weekday near it
 * when it falls on a weekend. Local feasts, and days that are decreed year by year, are not here.
 */
const HOLIDAYS: Record<string, string> = {
  AT: '1-1 1-6 E+1 5-1 E+39 E+50 E+60 8-15 10-26 11-1 12-8 12-25 12-26',
  AU: '1-1* 1-26* E-2 E+1 4-25 12-25* 12-26* | E-1 3-1mo 3-8mo 5-1mo 6-1mo 6-8mo 10-1mo 11-1tu',
  BE: '1-1 E+1 5-1 E+39 E+50 7-21 8-15 11-1 11-11 12-25',
  BR: '1-1 E-2 4-21 5-1 9-7 10-12 11-2 11-15 11-20 12-25 | E-47 E+60',
  CA: '1-1* E-2 7-1* 9-1mo 12-25* | 2-15mo E+1 5-18mo 6-24 8-1mo 9-30 10-8mo 11-11 12-26*',
  CH: '1-1 E+39 8-1 12-25 | 1-2 1-6 3-19 E-2 E+1 5-1 E+50 E+60 8-15 11-1 12-8 12-26',
  CZ: '1-1 E-2 E+1 5-1 5-8 7-5 7-6 9-28 10-28 11-17 12-24 12-25 12-26',
  DE: '1-1 E-2 E+1 5-1 E+39 E+50 10-3 12-25 12-26 | 1-6 3-8 E+60 8-15 9-20 10-31 11-1 11-16we',
  DK: '1-1 E-3 E-2 E+0 E+1 E+39 E+49 E+50 12-25 12-26',
  ES: '1-1 1-6 E-2 5-1 8-15 10-12 11-1 12-6 12-8 12-25 | 2-28 3-19 E-3 E+1 4-23 5-2 6-24 7-25 9-11 10-9 12-26',
  FI: '1-1 1-6 E-2 E+0 E+1 5-1 E+39 E+49 6-20sa 10-31sa 12-6 12-25 12-26',
  FR: '1-1 E+1 5-1 5-8 E+39 E+50 7-14 8-15 11-1 11-11 12-25 | E-2 12-26',
  GB: '1-1* E-2 5-1mo 5-25mo 12-25* 12-26* | 1-2* 3-17* E+1 7-12* 8-1mo 8-25mo 11-30*',
  IE: '1-1 2-1mo 3-17 E+1 5-1mo 6-1mo 8-1mo 10-25mo 12-25 12-26 | 2-1',
  IT: '1-1 1-6 E+0 E+1 4-25 5-1 6-2 8-15 10-4 11-1 12-8 12-25 12-26',
  LI: '1-1 1-6 E+1 5-1 E+39 E+50 E+60 8-15 9-8 11-1 12-8 12-25 12-26 | 1-2 2-2 3-19 E-2',
  LU: '1-1 E+1 5-1 5-9 E+39 E+50 6-23 8-15 11-1 12-25 12-26',
  MX: '1-1 2-1mo 3-15mo 5-1 9-16 11-15mo 12-25',
  NL: '1-1 E+0 E+1 4-27 E+39 E+49 E+50 12-25 12-26 | E-2 5-5',
  NO: '1-1 E-3 E-2 E+0 E+1 5-1 5-17 E+39 E+49 E+50 12-25 12-26',
  PL: '1-1 1-6 E+0 E+1 5-1 5-3 E+49 E+60 8-15 11-1 11-11 12-24 12-25 12-26',
  PT: '1-1 E-2 E+0 4-25 5-1 E+60 6-10 8-15 10-5 11-1 12-1 12-8 12-25 | E-47 6-13 6-24',
  SE: '1-1 1-6 E-2 E+0 E+1 5-1 E+39 E+49 6-6 6-20sa 10-31sa 12-25 12-26',
  US: '1-1* 1-15mo 5-25mo 6-19* 7-4* 9-1mo 11-11* 11-22th 12-25* | 2-15mo 10-8mo',
  UY: '1-1 5-1 7-18 8-25 12-25 | 1-6 E-48 E-47 E-3 E-2 4-19 5-18 6-19 10-12 11-2',
};

const WEEKDAYS = 'mo tu we th fr sa su'.split(' ');

function dayOf(year: number, month: number, date: number): number {
  return Date.UTC(year, month - 1, date) / MS_PER_DAY;
}

function nextWeekday(weekday: number, from: number): number {
  return from + ((weekday - weekdayOf(from) + 7) % 7);
}

/** The Sunday after the Church's first full moon of spring. */
function easterOf(year: number): number {
  const [cycle, century] = [year % 19, Math.floor(year / 100)];
  const age = (19 * cycle + 15 + century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25)) % 30;
  const fullMoon = dayOf(year, 3, 21) + age - Number(age === 29 || (age === 28 && cycle > 10));
  return nextWeekday(6, fullMoon + 1);
}

function dayMeant(entry: string, year: number): number {
  if (entry.startsWith('E')) return easterOf(year) + Number(entry.slice(1));
  const [month, date] = entry.split('-').map((part) => Number.parseInt(part, 10));
  const weekday = WEEKDAYS.indexOf(entry.slice(-2));
  return weekday < 0 ? dayOf(year, month, date) : nextWeekday(weekday, dayOf(year, month, date));
}

export function knowsHolidaysOf(country: string | null): boolean {
  return country !== null && Object.hasOwn(HOLIDAYS, country);
}

/** `null` where it depends on the region. In a country whose holidays are not known, no day is one. */
export function isPublicHoliday(country: string | null, day: number): boolean | null {
  if (country === null || !knowsHolidaysOf(country)) return false;
  const [everywhere, regional = []] = HOLIDAYS[country].split(' | ').map((list) => list.split(' '));
  const year = new Date(day * MS_PER_DAY).getUTCFullYear();
  const isToday = (entry: string): boolean => dayMeant(entry, year) === day;
  const mayStandIn = (entry: string): boolean =>
    entry.endsWith('*') &&
    weekdayOf(day) < 5 &&
    [dayMeant(entry, year), dayMeant(entry, year + 1)].some(
      (feast) => weekdayOf(feast) >= 5 && day - feast >= -1 && day - feast <= 2,
    );
  if (everywhere.some(isToday)) return true;
  return regional.some(isToday) || [...everywhere, ...regional].some(mayStandIn) ? null : false;
}
