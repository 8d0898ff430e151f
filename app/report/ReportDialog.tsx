import './report.css';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { addDays, type IsoDate } from '../../core/days/dates.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import { type DatedDay, reportOf } from '../../core/report/routes.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { dateOfDay, todayFor } from '../library/calendar.ts';
import { currentDay } from '../library/open-day.ts';
import { useShownDate } from '../store/index.ts';
import { IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useDaysBetween, useOpenDay } from './days.ts';
import { Lessons } from './Lessons.tsx';
import { Period } from './Period.tsx';

const TABS = ['day', 'week', 'lessons'] as const;

interface TabProps {
  open: DatedDay | null;
  date: IsoDate;
}

const mondayOf = (date: IsoDate): IsoDate => addDays(date, -((new Date(date).getUTCDay() + 6) % 7));

function Day({ open, date }: TabProps): ReactNode {
  const isOfWeek = useShownDate() !== null;
  const report = useMemo(
    () => reportOf(open ? [open] : [], isOfWeek ? [date, date] : undefined),
    [open, date, isOfWeek],
  );
  return <Period title={useFormats().date(Date.parse(date), 'UTC')} report={report} />;
}

function Week({ open, date }: TabProps): ReactNode {
  const [t, formats] = [coreMessages.in(useLanguage()).report, useFormats()];
  const [monday, setMonday] = useState(mondayOf(date));
  const sunday = addDays(monday, 6);
  // Days that are yet to come would count as unreported.
  const today = todayFor(currentDay());
  const last = [sunday, today > date ? today : date].sort()[0];
  const loaded = useDaysBetween(monday, last, open);
  const known = loaded === 'failed' ? null : loaded;
  const report = useMemo(() => reportOf(known?.days ?? [], [monday, last]), [known, monday, last]);
  if (loaded === 'failed') return <Notice tone="danger">{t.unread}</Notice>;
  const written = (day: IsoDate): string => formats.date(Date.parse(day), 'UTC');
  const names = known?.leftOut.map((day) => [day.name, written(day.date)].filter(Boolean).join(', ')) ?? [];
  const remarks = names.length > 0 ? [t.leftOut({ names: names.join('; ') })] : [];
  return (
    <Period title={`${written(monday)} – ${written(sunday)}`} report={report} remarks={remarks} isLoading={!known}>
      <IconButton icon={ChevronLeft} label={t.weekBefore} onPress={() => setMonday(addDays(monday, -7))} />
      <IconButton icon={ChevronRight} label={t.weekAfter} onPress={() => setMonday(addDays(monday, 7))} />
    </Period>
  );
}

export function ReportDialog({ onClose }: { onClose(): void }): ReactNode {
  const [title, t] = [useMessages().shell.entries.report, coreMessages.in(useLanguage()).report];
  const [tab, setTab] = useState<(typeof TABS)[number]>('day');
  const [open, shownDate] = [useOpenDay(), useShownDate()];
  const Content = { day: Day, week: Week, lessons: Lessons }[tab];
  return (
    <Dialog title={title} size="large" onClose={onClose}>
      <Tabs<(typeof TABS)[number]>
        className="report-tabs"
        label={title}
        tabs={TABS.map((id) => ({ id, label: t.tabs[id] }))}
        selected={tab}
        onChange={setTab}
      >
        <Content open={open} date={shownDate ?? open?.date ?? dateOfDay(currentDay())} />
      </Tabs>
    </Dialog>
  );
}
