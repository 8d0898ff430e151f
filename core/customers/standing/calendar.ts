// The days on which a standing order is due.
import { MS_PER_DAY } from '../../scenario/units.ts';
import { weekdayOf } from '../../scenario/values/hours/lay-out.ts';
import { formatDay } from '../../scenario/values/times.ts';
import { newId, type StandingOrder } from '../customer.ts';

const dayOf = (date: string): number => Date.parse(date) / MS_PER_DAY;
const weekOf = (day: number): number => (day - weekdayOf(day)) / 7;
const FARTHEST_DAYS = 3 * 366;

export const MOST_WEEKS = 52;

export function newStandingOrder(start: string, given: Partial<StandingOrder> = {}): StandingOrder {
  const open = { end: '', pauseStart: '', pauseEnd: '', deliver: '', collect: '' };
  return { id: newId(), weekdays: [weekdayOf(dayOf(start))], everyWeeks: 1, start, ...open, ...given };
}

/** A pause with one end is open at the other. It does not shift the weeks. */
function isPaused({ pauseStart, pauseEnd }: StandingOrder, date: string): boolean {
  return (pauseStart !== '' || pauseEnd !== '') && date >= pauseStart && (pauseEnd === '' || date <= pauseEnd);
}

export function isDue(order: StandingOrder, date: string): boolean {
  const { weekdays, everyWeeks, start, end } = order;
  const [day, first] = [dayOf(date), dayOf(start)];
  if (date < start || (end !== '' && date > end) || isPaused(order, date) || !weekdays.includes(weekdayOf(day)))
    return false;
  const firstWeek = weekOf(first) + Number(weekdays.every((weekday) => weekday < weekdayOf(first)));
  return Math.round(weekOf(day) - firstWeek) % everyWeeks === 0;
}

/** From `date` on. */
export function nextDates(order: StandingOrder, date: string, count: number): string[] {
  const [first, dates] = [dayOf(date > order.start ? date : order.start), [] as string[]];
  for (let day = first; day < first + FARTHEST_DAYS && dates.length < count; day++)
    if (isDue(order, formatDay(day))) dates.push(formatDay(day));
  return dates;
}
