// The date that a sheet's orders name, against the day that they are about to join.
import type { Row } from '../scenario/types.ts';
import type { IsoDate } from './dates.ts';
import { datesOfRow } from './move-dates.ts';

/** The earliest, or `null` for a sheet of clock times. */
export function sheetDate(
  rows: Omit<Row, 'id'>[],
  day: { date: IsoDate; lastDate: IsoDate },
): { date: IsoDate; isOther: boolean } | null {
  const included = rows.filter(({ attributes }) => attributes.AssignmentRule !== 0);
  const [date] = included.flatMap((row) => datesOfRow('orders', { ...row, id: '' })).sort();
  return date === undefined ? null : { date, isOther: date < day.date || date > day.lastDate };
}
