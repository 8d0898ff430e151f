// A row of `routes` with WorkDays stands for one route on each of those days.
import type { RowId, Scenario } from './types.ts';
import { isEmpty } from './values/cells.ts';
import { type DayList, listsDay, parseDayList } from './values/day-list.ts';
import { weekdayOf } from './values/hours/lay-out.ts';

const DAYS_PER_WEEK = 7;

export function isWeek({ tables }: Pick<Scenario, 'tables'>): boolean {
  return tables.routes.some(({ attributes }) => !isEmpty(attributes.WorkDays));
}

/** Weekdays count once, in the week that begins on `firstDay`. Days count from 1970. */
export function daysWorked(list: DayList, firstDay: number): number[] {
  const week = Array.from({ length: DAYS_PER_WEEK }, (_, step) => firstDay + step);
  return [...new Set([...week.filter((day) => listsDay(list, day)), ...list.dates])].sort((a, b) => a - b);
}

/** On which some vehicle works, in order. */
export function plannedDays({ tables }: Pick<Scenario, 'tables'>, firstDay: number): number[] {
  const column = [...new Set(tables.routes.map(({ attributes }) => String(attributes.WorkDays ?? '')))];
  const days = column.flatMap((text) => {
    const list = parseDayList(text, column);
    return list ? daysWorked(list, firstDay) : firstDay;
  });
  return days.length > 0 ? [...new Set(days)].sort((a, b) => a - b) : [firstDay];
}

/** It goes by the weekday, so that a plan can be moved to another week. */
export function dayRouteId(rowId: RowId, day: number, firstDay: number): RowId {
  return `${rowId}@${weekdayOf(day) + DAYS_PER_WEEK * Math.floor((day - firstDay) / DAYS_PER_WEEK)}`;
}
