// Windows that are over before the day begins are mostly misread: minutes after the start taken for clock times.
import { makeFault } from '../faults/index.ts';
import type { Order } from '../problem.ts';
import { readingAt } from '../time-zone.ts';
import type { RouteStart } from './route-start.ts';
import type { Survey } from './survey.ts';

/** A few such orders are only late, which the plan shows. Tick 0 is the earliest start. */
export function checkEarlyWindows({ tables, calendar, faults }: Survey, orders: Order[], starts: RouteStart[]): void {
  // Opening hours and days that do not suit are no misreading.
  const endOf = ({ windows }: Order): number => {
    const last = windows.at(-1);
    return !last || last.field || last.day !== undefined ? Infinity : last.end;
  };
  const ending = orders.filter((order) => endOf(order) < Infinity);
  // One that ends before its own start is a fault already.
  const early = ending.filter((order) => endOf(order) < 0 && order.windows.every(({ start, end }) => start <= end));
  if (starts.length === 0 || early.length * 2 <= ending.length) return;
  const { earliestMs, timeZone } = starts.reduce((first, each) => (each.earliestMs < first.earliestMs ? each : first));
  const [{ name, row, windows }] = early;
  const field = windows.length > 1 ? 'TimeWindowEnd2' : 'TimeWindowEnd1';
  const reading = new Date(readingAt(earliestMs, calendar.zoneOfTimes(timeZone))).toISOString().replace('T', ' ');
  const start = reading.slice(tables.orders[row].values[field]?.day == null ? 11 : 0, 16);
  const values = { count: early.length, name, value: tables.orders[row].text(field), start };
  faults.push(makeFault('warning', 'windows-before-start', { table: 'orders' }, values));
}
