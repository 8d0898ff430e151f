// One order as it comes into a later day.
import { AMOUNT_FIELDS } from '../scenario/loads/dimensions.ts';
import type { Row } from '../scenario/types.ts';
import { MS_PER_DAY } from '../scenario/units.ts';
import { formatAmounts, parseAmounts, tidy } from '../scenario/values/numbers.ts';
import { formatTime } from '../scenario/values/times.ts';
import { formatRanges, parseWindowList, type TimeRange } from '../scenario/values/window-list.ts';
import { addDays, dateIn, daysBetween, type IsoDate } from './dates.ts';
import { datesOfRow, rowDaysLater } from './move-dates.ts';

const WINDOWS = [
  ['TimeWindowStart1', 'TimeWindowEnd1', 'MaxViolationTime1'],
  ['TimeWindowStart2', 'TimeWindowEnd2', 'MaxViolationTime2'],
] as const;

/** What was true only of its place in the old day. A route that it must keep is the customer's wish, and stays. */
export function withoutItsDay(row: Row, date: IsoDate): Row {
  const { Sequence: _sequence, StandingOrder: _standing, ...attributes } = row.attributes;
  if (attributes.AssignmentRule === 1) attributes.AssignmentRule = 2;
  if (attributes.AssignmentRule !== 2) delete attributes.RouteName;
  // Its goods have reached the depot by now.
  if ((dateIn(attributes.InboundArriveTime) ?? date) <= date) delete attributes.InboundArriveTime;
  return { ...row, attributes: { ...attributes, CarriedFrom: attributes.CarriedFrom ?? date } };
}

/** "2026-03-03T00:00" ends the 2nd. */
const endsBy = (end: unknown, date: IsoDate): boolean => dateIn(end) !== null && String(end) <= `${date}T00:00`;

function listedRanges({ attributes }: Row): TimeRange[] {
  const list = attributes.TimeWindows ? parseWindowList(String(attributes.TimeWindows)) : null;
  return list && 'ranges' in list ? list.ranges : [];
}

function rangesFrom(ranges: TimeRange[], date: IsoDate): TimeRange[] {
  const day = daysBetween('1970-01-01', date);
  const open = ranges.filter(([, end]) => end.day === null || (end.day - day) * MS_PER_DAY + end.ms > 0);
  return open.map(([start, end]) => [(start.day ?? day) < day ? { ...start, day, ms: 0 } : start, end]);
}

/** The day's date is that of its earliest time, so nothing of the order may lie before it. */
function withoutThePast(row: Row, date: IsoDate): Row {
  const attributes = { ...row.attributes };
  const open = WINDOWS.map((fields) => fields.map((field) => attributes[field])).filter(
    ([, end]) => !endsBy(end, date),
  );
  for (const [at, fields] of WINDOWS.entries())
    for (const [part, field] of fields.entries()) {
      const cell = open[at]?.[part];
      if (cell === undefined) delete attributes[field];
      else attributes[field] = (dateIn(cell) ?? date) < date ? `${date}T00:00` : cell;
    }
  for (const field of ['InboundArriveTime', 'OutboundDepartTime'])
    if ((dateIn(attributes[field]) ?? date) < date) delete attributes[field];
  const ranges = listedRanges(row);
  if (ranges.length > 0) attributes.TimeWindows = formatRanges(rangesFrom(ranges, date));
  return { ...row, attributes };
}

/**
 * Dated times that have all passed move to `date`. Those that reach it are the customer's still, and only lose their
 * past. `shiftOf` is the date on which its route set out, if that went on past midnight to reach it.
 */
export function onLaterDate(row: Row, date: IsoDate, shiftOf: IsoDate | null): { row: Row; isMoved: boolean } {
  const dates = datesOfRow('orders', row);
  if (dates.length === 0) return { row, isMoved: false };
  const [first, last] = [dates[0], dates[dates.length - 1]];
  const listedEnds = listedRanges(row).map(([, end]) => formatTime(end));
  const ends = [...WINDOWS.flatMap(([, end]) => row.attributes[end] ?? []), ...listedEnds];
  const isOfNight = shiftOf !== null && last <= addDays(shiftOf, 1);
  const hasPassed = ends.length > 0 && ends.every(dateIn) ? ends.every((end) => endsBy(end, date)) : last < date;
  if (!hasPassed && !isOfNight) return { row: withoutThePast(row, date), isMoved: false };
  return { row: rowDaysLater('orders', row, daysBetween(isOfNight ? shiftOf : first, date)), isMoved: true };
}

/** The part of a split order that is still owed. */
export function reducedTo(row: Row, part: number): Row {
  const attributes = { ...row.attributes };
  for (const field of AMOUNT_FIELDS.orders) {
    const amounts = attributes[field] == null ? undefined : parseAmounts(String(attributes[field]));
    if (amounts) attributes[field] = formatAmounts(amounts.map((amount) => amount && tidy(amount * part)));
  }
  return { ...row, attributes };
}
