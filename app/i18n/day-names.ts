// Calendar dates in words. They belong to no time zone.
import { daysBetween, type IsoDate } from '../../core/days/dates.ts';
import { remembered } from './formats.ts';

const formatsOf = remembered((locale: string) => {
  const options = { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' } as const;
  return {
    thisYear: new Intl.DateTimeFormat(locale, options),
    otherYear: new Intl.DateTimeFormat(locale, { ...options, year: 'numeric' }),
    relative: new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }),
  };
});

/** "Mon 2 Mar", with the year unless it is today's. */
export function dayName(locale: string, date: IsoDate, today: IsoDate): string {
  const { thisYear, otherYear } = formatsOf(locale);
  return (date.slice(0, 4) === today.slice(0, 4) ? thisYear : otherYear).format(Date.parse(date));
}

/** The same, after "Yesterday", "Today" or "Tomorrow" where it is one of these. */
export function dayHeading(locale: string, date: IsoDate, today: IsoDate): string {
  const days = daysBetween(today, date);
  const name = dayName(locale, date, today);
  const text = Math.abs(days) <= 1 ? `${formatsOf(locale).relative.format(days, 'day')} · ${name}` : name;
  return text[0].toLocaleUpperCase(locale) + text.slice(1);
}
