import './calendar.css';
import { parseDate } from '@internationalized/date';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Calendar, CalendarCell, CalendarGrid, Heading } from 'react-aria-components';
import type { IsoDate } from '../../core/days/dates.ts';
import { wasDriven } from '../../core/days/day-date.ts';
import { useMessages } from '../i18n/react.ts';
import { currentDay } from '../library/open-day.ts';
import type { Summary } from '../library/records.ts';
import { openDialog } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { dayBefore, daysOn, fleetDays } from './fleet-days.ts';
import { goToDate, moveOpenDay } from './go-to.ts';
import { useOpenDate } from './use-date.ts';

export function CalendarDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages().days;
  const { date, today, nameOf } = useOpenDate();
  const [days, setDays] = useState<Summary[]>([]);
  const [isMoving, setMoving] = useState(false);
  useEffect(() => void fleetDays().then(setDays), []);
  const choose = (chosen: IsoDate): void => {
    if (!isMoving) return void goToDate(chosen);
    moveOpenDay(chosen, nameOf(chosen));
    onClose();
  };
  const footer = (
    <>
      {dayBefore(days, date) && <Button onPress={() => openDialog('newDay', { date })}>{t.leftovers}</Button>}
      <Button variant="primary" onPress={() => choose(today)}>
        {t.today}
      </Button>
    </>
  );
  const classOf = (cell: IsoDate): string =>
    ['days-cell', cell === today && 'days-today', daysOn(days, cell).length > 0 && 'days-saved']
      .filter(Boolean)
      .join(' ');
  return (
    <Dialog title={t.choose} size="small" onClose={onClose} footer={footer}>
      <div className="stack">
        <Calendar
          className="days-calendar"
          aria-label={t.date}
          value={parseDate(date)}
          onChange={(chosen) => choose(String(chosen))}
        >
          <div className="days-month">
            <Button slot="previous" variant="quiet" icon={ChevronLeft} aria-label={t.previousMonth} />
            <Heading level={3} />
            <Button slot="next" variant="quiet" icon={ChevronRight} aria-label={t.nextMonth} />
          </div>
          <CalendarGrid weekdayStyle="short">
            {(cell) => <CalendarCell date={cell} className={classOf(String(cell))} />}
          </CalendarGrid>
        </Calendar>
        <p className="muted small">{t.dots}</p>
        {!wasDriven(currentDay()) && <Checkbox label={t.moveInstead} isSelected={isMoving} onChange={setMoving} />}
      </div>
    </Dialog>
  );
}
