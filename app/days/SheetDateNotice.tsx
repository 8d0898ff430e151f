import type { ReactNode } from 'react';
import { wasDriven, writtenDate } from '../../core/days/day-date.ts';
import type { Converted } from '../../core/formats/import/assemble.ts';
import { incomingRows } from '../../core/formats/import/rows-after.ts';
import { emptyScenario } from '../../core/scenario/edit.ts';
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
  const orders = incomingRows('orders', converted.sheets).map((row) => ({ ...row, id: '' }));
  if (count === 0 || orders.length === 0) return null;
  const empty = emptyScenario();
  const sheet = writtenDate({ ...empty, tables: { ...empty.tables, orders } });
  if (sheet && (sheet < date || sheet > lastDate))
    return <Notice tone="warning">{t.otherDate({ sheet: nameOf(sheet), day: nameOf(date) })}</Notice>;
  return !sheet && wasDriven(currentDay()) && <Notice>{t.underWay({ day: nameOf(date) })}</Notice>;
}
