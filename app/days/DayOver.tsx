import './days.css';
import { Sunrise } from 'lucide-react';
import type { ReactNode } from 'react';
import { addDays } from '../../core/days/dates.ts';
import { lastDateOf } from '../../core/days/day-date.ts';
import { useMessages } from '../i18n/react.ts';
import { getScenario, openDialog } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { useOpenDate } from './use-date.ts';

/** The morning's offer comes once. This way on is there for as long as the day is over. */
export function DayOver(): ReactNode {
  const t = useMessages().days;
  const { date, today, isOver } = useOpenDate();
  if (!isOver) return null;
  const isPast = lastDateOf(getScenario(), date) < today;
  const start = (): void => openDialog('newDay', { date: isPast ? today : addDays(today, 1) });
  return (
    <div className="days-over">
      {t.hasEnded}
      <Button size="small" variant="primary" icon={Sunrise} onPress={start}>
        {isPast ? t.startToday : t.startTomorrow}
      </Button>
    </div>
  );
}
