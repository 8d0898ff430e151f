import './days.css';
import { CalendarDays, ChevronLeft, ChevronRight, History } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { lastDateOf } from '../../core/days/day-date.ts';
import { isWeek } from '../../core/scenario/week.ts';
import { dayHeading } from '../i18n/day-names.ts';
import { appMessages } from '../i18n/messages.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { openDialog, useScenario } from '../store/index.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { toast } from '../ui/toast.ts';
import { type OpenDate, useOpenDate } from './use-date.ts';

function step(way: -1 | 1): void {
  import('./go-to.ts')
    .then(({ stepDay }) => stepDay(way))
    .catch(() => toast(appMessages().shell.partFailed, { tone: 'danger' }));
}

function spanHeading(locale: string, first: string, last: string): string {
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  return dates.formatRange(Date.parse(first), Date.parse(last));
}

/** Apart, since the date is looked at after every edit and every save, and seldom changes. */
const Bar = memo(function Bar({ date, today, isOver }: Omit<OpenDate, 'nameOf'>): ReactNode {
  const t = useMessages().days;
  const { locale } = useFormats();
  const last = useScenario((scenario) => (isWeek(scenario) ? lastDateOf(scenario, date) : date));
  const heading = last > date ? spanHeading(locale, date, last) : dayHeading(locale, date, today);
  return (
    <nav className="days-bar" aria-label={t.date} data-over={isOver || undefined}>
      <IconButton size="small" icon={ChevronLeft} label={t.previous} onPress={() => step(-1)} />
      <Button
        size="small"
        variant="quiet"
        icon={isOver ? History : CalendarDays}
        aria-haspopup="dialog"
        onPress={() => openDialog('calendar')}
      >
        <time dateTime={date} className="truncate">
          {isOver ? `${heading} · ${t.over}` : heading}
        </time>
      </Button>
      <IconButton size="small" icon={ChevronRight} label={t.next} onPress={() => step(1)} />
    </nav>
  );
});

export function DateBar(): ReactNode {
  const { date, today, isOver } = useOpenDate();
  return <Bar {...{ date, today, isOver }} />;
}
