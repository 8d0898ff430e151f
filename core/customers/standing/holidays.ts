// Standing orders keep their weekdays through public holidays, when a customer may well be closed.
import { daysBetween, type IsoDate } from '../../days/dates.ts';
import type { Row } from '../../scenario/types.ts';
import { isPublicHoliday } from '../../scenario/values/hours/holidays.ts';

/** The dates of these standing orders that are holidays in the whole country, and those that are in parts of it. */
export function holidaysAmong(rows: Row[], country: string | null): Record<'national' | 'local', IsoDate[]> {
  const dates = [...new Set(rows.map(({ attributes }) => String(attributes.StandingOrder)))].sort();
  const judged = (verdict: true | null): IsoDate[] =>
    dates.filter((date) => isPublicHoliday(country, daysBetween('1970-01-01', date)) === verdict);
  return { national: judged(true), local: judged(null) };
}
