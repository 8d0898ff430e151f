import { Gauge } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { addDays, type IsoDate } from '../../core/days/dates.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import { partedGaps, sourcesOf } from '../../core/report/lessons.ts';
import { type DatedDay, reportOf } from '../../core/report/routes.ts';
import { useLanguage } from '../i18n/react.ts';
import { todayFor } from '../library/calendar.ts';
import { currentDay } from '../library/open-day.ts';
import { loadSpeeds } from '../speeds/shelf.ts';
import { openDialog } from '../store/index.ts';
import { useLearnedSpeeds } from '../store/speeds.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useDaysBetween } from './days.ts';
import { StopTimes } from './StopTimes.tsx';

/** Enough for a weekly customer to be seen a few times. */
const WEEKS = 6;

/** What the marks of the weeks up to the open day can teach. Nothing changes before the dispatcher accepts it. */
export function Lessons({ open, date }: { open: DatedDay | null; date: IsoDate }): ReactNode {
  const t = coreMessages.in(useLanguage()).report;
  const loaded = useDaysBetween(addDays(date, 1 - 7 * WEEKS), date, open);
  const gaps = useMemo(
    () => (loaded && loaded !== 'failed' ? partedGaps(reportOf(loaded.days).routes) : null),
    [loaded],
  );
  useEffect(() => void loadSpeeds(), []);
  const known = useLearnedSpeeds()?.sources;
  const all = useMemo(() => sourcesOf(gaps ?? [], todayFor(currentDay())), [gaps]);
  if (loaded === 'failed') return <Notice tone="danger">{t.unread}</Notice>;
  if (!gaps) return null;
  const sources = all.filter(({ fingerprint }) => !known?.includes(fingerprint));
  const drives = sources.reduce((sum, { trips }) => sum + trips.length, 0);
  return (
    <div className="stack">
      <p className="muted">{t.lessons.intro({ count: gaps.length, weeks: WEEKS })}</p>
      <h3>{t.lessons.speeds}</h3>
      <p>
        {drives > 0 ? t.lessons.drives({ count: drives }) : all.length > 0 ? t.lessons.allLearned : t.lessons.tooFew}
      </p>
      <div className="cluster">
        <Button icon={Gauge} isDisabled={drives === 0} onPress={() => openDialog('speeds', { sources })}>
          {t.lessons.learn}
        </Button>
      </div>
      <h3>{t.lessons.stopTimes}</h3>
      <StopTimes gaps={gaps} />
    </div>
  );
}
