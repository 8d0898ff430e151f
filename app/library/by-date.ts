// The library as a calendar.
import type { IsoDate } from '../../core/days/dates.ts';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import { currentDay } from './open-day.ts';
import type { Summary } from './records.ts';
import { findDay, listDays } from './shelf.ts';

/** Of several scenarios for one date, the one that was driven comes first, and then the one changed last. */
export function byDate(first: Summary, second: Summary): number {
  return (
    first.date.localeCompare(second.date) ||
    Math.sign(second.reported) - Math.sign(first.reported) ||
    second.savedAt - first.savedAt
  );
}

/** Every scenario that touches these dates, both included, on any streets. */
export async function listDaysBetween(from: IsoDate, to: IsoDate): Promise<Summary[]> {
  return (await listDays()).filter(({ date, lastDate }) => date <= to && lastDate >= from).sort(byDate);
}

/** The day on screen is ahead of its record. */
export async function loadDay(id: string): Promise<StoredDay | null> {
  return id === currentDay().id ? currentDay() : findDay(id);
}
