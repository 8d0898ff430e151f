// The rows that standing orders have become.
import { nameKey } from '../../scenario/names.ts';
import type { Row } from '../../scenario/types.ts';
import { MS_PER_DAY } from '../../scenario/units.ts';
import { listsDay, parseDayList } from '../../scenario/values/day-list.ts';

/** One that is left over from an earlier day is owed like any other order. */
export function isStandingRow({ attributes }: Row): boolean {
  return Boolean(attributes.StandingOrder) && !attributes.CarriedFrom;
}

/** In a plan for a week, an order is for a standing order's day only if it names that day. */
export function isForSameDay({ attributes: standing }: Row, { AllowedDays }: Row['attributes']): boolean {
  if (!standing.AllowedDays) return true;
  const days = parseDayList(String(AllowedDays ?? ''));
  if (!days || days.weekdays.length + days.dates.length > 1) return false;
  return listsDay(days, Date.parse(String(standing.StandingOrder)) / MS_PER_DAY);
}

/** Numbered as the import numbers a repeated name. It is added to those that are `taken`. */
export function freeName(name: string, taken: Set<string>): string {
  let free = name;
  for (let copy = 2; taken.has(nameKey(free)); copy++) free = `${name} (${copy})`;
  taken.add(nameKey(free));
  return free;
}
