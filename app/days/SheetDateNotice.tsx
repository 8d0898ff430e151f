import type { ReactNode } from 'react';
import { wasDriven } from '../../core/days/day-date.ts';
import { sheetDate } from '../../core/days/sheet-date.ts';
import type { Converted } from '../../core/formats/import/assemble.ts';
import { incomingRows } from '../../core/formats/import/rows-after.ts';
import { useMessages } from '../i18n/react.ts';
import { currentDay } from '../library/open-day.ts';
import { summaryOf } from '../library/records.ts';
import { Notice } from '../ui/Notice.tsx';
import { useOpenDate } from './use-date.ts';

/** Tomorrow's sheet may come while today is not over yet. */
export function SheetDateNotice({ converted }: { converted: Converted }): ReactNode {
  const t = useMessages().days;
  const { nameOf } = useOpenDate();
  const { date, lastDate, orders: count } = summaryOf(currentDay());
  const orders = incomingRows('orders', converted.sheets);
  if (count === 0 || orders.length === 0) return null;
  const sheet = sheetDate(orders, { date, lastDate });
  if (sheet?.isOther)
    return <Notice tone="warning">{t.otherDate({ sheet: nameOf(sheet.date), day: nameOf(date) })}</Notice>;
  return !sheet && wasDriven(currentDay()) && <Notice>{t.underWay({ day: nameOf(date) })}</Notice>;
}
