// The import, behind one question if the open day is over.
import { type ComponentProps, type ReactNode, useState } from 'react';
import { addDays } from '../../core/days/dates.ts';
import { lastDateOf, wasDriven } from '../../core/days/day-date.ts';
import { ImportDialog } from '../import/ImportDialog.tsx';
import { currentDay } from '../library/open-day.ts';
import { NewDayDialog } from './NewDayDialog.tsx';
import { SheetDateNotice } from './SheetDateNotice.tsx';
import { useOpenDate } from './use-date.ts';

function Gate({ children, onClose }: { children: ReactNode; onClose(): void }): ReactNode {
  const { date, today, isOver } = useOpenDate();
  // Once through, an import is not taken from under the user's hands at midnight.
  const [isThrough, setThrough] = useState(false);
  if (!isOver && !isThrough) setThrough(true);
  if (isThrough || !isOver) return children;
  const day = currentDay();
  const lastDate = lastDateOf(day.scenario, date);
  // A late order may join this evening, and a day that nobody drove may be a study of a past date.
  const onStay = lastDate === today || !wasDriven(day) ? () => setThrough(true) : undefined;
  return <NewDayDialog date={lastDate < today ? today : addDays(today, 1)} waiting={{ onStay }} onClose={onClose} />;
}

export function DatedImport(props: ComponentProps<typeof ImportDialog>): ReactNode {
  return <ImportDialog {...props} Gate={Gate} Remark={SheetDateNotice} />;
}
