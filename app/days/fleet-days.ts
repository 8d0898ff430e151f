// The days that belong with the one on screen: a device may hold those of several fleets.
import type { IsoDate } from '../../core/days/dates.ts';
import { byDate } from '../library/by-date.ts';
import { currentDay } from '../library/open-day.ts';
import { type Summary, summaryOf } from '../library/records.ts';
import { listDays } from '../library/shelf.ts';

/** By date. Vehicles come and go, so a fleet is known by its first depot. */
export async function fleetDays(): Promise<Summary[]> {
  const open = summaryOf(currentDay());
  const belongs = ({ id, yard, region }: Summary): boolean =>
    id !== open.id && (open.yard ? yard === open.yard : region === open.region);
  return [open, ...(await listDays()).filter(belongs)].sort(byDate);
}

export function daysOn(days: Summary[], wanted: IsoDate): Summary[] {
  return days.filter(({ date, lastDate }) => date <= wanted && wanted <= lastDate);
}

/** The last one that has a vehicle. */
export function dayBefore(days: Summary[], date: IsoDate): Summary | undefined {
  const earlier = days.filter(({ lastDate, routes }) => lastDate < date && routes > 0);
  return earlier.find((day) => day.date === earlier.at(-1)?.date);
}
