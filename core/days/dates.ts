// Calendar dates, as "YYYY-MM-DD". They compare as text.
import { MS_PER_DAY } from '../scenario/units.ts';

export type IsoDate = string;

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * MS_PER_DAY).toISOString().slice(0, 10);
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / MS_PER_DAY);
}

export function latestOf(first: IsoDate, ...others: IsoDate[]): IsoDate {
  return [first, ...others].sort()[others.length];
}

const calendars = new Map<string, Intl.DateTimeFormat>();

/** What the calendar shows in that zone. Without one, on this device. */
export function dateAt(instantMs: number, timeZone?: string): IsoDate {
  // Swedish writes dates as ISO 8601 does.
  const calendar = calendars.get(timeZone ?? '') ?? new Intl.DateTimeFormat('sv', { timeZone });
  if (timeZone) calendars.set(timeZone, calendar);
  return calendar.format(instantMs);
}

/** The date in a time as a scenario keeps it. Clock times past midnight are kept on the first days of 1900. */
export function dateIn(cell: unknown): IsoDate | null {
  if (typeof cell !== 'string' || !/^\d{4}-\d\d-\d\d(T|$)/.test(cell) || cell < '1901') return null;
  const date = cell.slice(0, 10);
  return Number.isNaN(Date.parse(date)) ? null : date;
}
