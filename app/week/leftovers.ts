// An order that is owed from an earlier day does not wait for the cheapest day of the week.
import { daysBetween, type IsoDate } from '../../core/days/dates.ts';
import { datesOfRow } from '../../core/days/move-dates.ts';
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { formatDay } from '../../core/scenario/values/times.ts';
import { plannedDays } from '../../core/scenario/week.ts';

export function firstWorkDate(scenario: Scenario, first: IsoDate): IsoDate {
  return formatDay(plannedDays(scenario, daysBetween('1970-01-01', first))[0]);
}

/** Those that name no days of their own. `heldTo` is the date that an earlier planning of the week gave them. */
export function freeLeftovers({ tables }: Scenario, heldTo: IsoDate | null): Row[] {
  return tables.orders.filter((row) => {
    const { CarriedFrom, AllowedDays, TimeWindows } = row.attributes;
    if (!CarriedFrom) return false;
    if (AllowedDays) return AllowedDays === heldTo;
    return datesOfRow('orders', row).length === 0 && !/\p{L}{2}/u.test(String(TimeWindows ?? ''));
  });
}
