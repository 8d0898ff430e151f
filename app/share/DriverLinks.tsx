import { Copy } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { standingOf } from '../../core/formats/link/sent-links.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { isUntouched, saveOpenDay } from '../library/open-day.ts';
import { useScenario, useSolve } from '../store/index.ts';
import { vehicleName } from '../store/route-label.ts';
import { useStopCount } from '../store/stop-count.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { DriverRow } from './DriverRow.tsx';
import { forgetSent, type Handout, noteSent, useHandouts, useSentLinks } from './handouts.ts';
import { copyText } from './LinkField.tsx';
import { LoopbackNotice } from './LoopbackNotice.tsx';

const ALL = 'all';

/** `date` keeps a plan of several days to the routes that start on one of them. */
export function DriverLinks({ date = ALL }: { date?: string }): ReactNode {
  const stopCount = useStopCount();
  const share = useMessages().share;
  const t = share.driver;
  const formats = useFormats();
  const [all, sentLinks] = [useHandouts(), useSentLinks()];
  const hasPlan = useScenario(({ plan }) => plan !== null);
  const isSolving = useSolve(({ running }) => Boolean(running));
  const [chosen, choose] = useState(date);
  // The drivers' progress must find its day in the library.
  useEffect(() => void (isUntouched() && saveOpenDay()), []);
  if (!all) return <p className="muted">{hasPlan ? share.stale : t.noPlan}</p>;

  const dateText = (day: string): string => formats.date(Date.parse(day), 'UTC');
  const dates = [...new Set([...all.map((each) => each.date), ...(date === ALL ? [] : [date])])].sort();
  const shown = all.filter((each) => chosen === ALL || each.date === chosen);
  const sentOf = ({ route }: Handout): (typeof sentLinks)[number] | undefined =>
    sentLinks.find((sent) => sent.route === route.name);
  const sentCount = shown.filter((each) => standingOf(each.fingerprint, sentOf(each)) === 'sent').length;
  const dropped = sentLinks.map(({ route }) => route).filter((name) => !all.some(({ route }) => route.name === name));
  const headingOf = (each: Handout): string =>
    t.heading({ route: vehicleName(each.route), date: dateText(each.date), count: stopCount(each.route) });
  const copyAll = async (): Promise<void> => {
    const text = shown.map((each) => `${headingOf(each)}\n${each.link}`).join('\n\n');
    if (await copyText(text, t.copiedAll({ count: shown.length }))) noteSent(shown, true);
  };
  return (
    <>
      <LoopbackNotice />
      {isSolving && <Notice tone="warning">{t.stillSolving}</Notice>}
      {dropped.length > 0 && (
        <Notice
          tone="warning"
          actions={
            <Button size="small" onPress={() => forgetSent(dropped)}>
              {t.told}
            </Button>
          }
        >
          {t.dropped({ routes: formats.list(dropped) })}
        </Notice>
      )}
      {dates.length > 1 && (
        <Select
          label={t.day}
          value={chosen}
          options={[{ value: ALL, label: t.allDays }, ...dates.map((value) => ({ value, label: dateText(value) }))]}
          onChange={choose}
        />
      )}
      {shown.length === 0 ? (
        <p className="muted">{all.length === 0 ? t.noPlan : t.noneThatDay}</p>
      ) : (
        <>
          <div className="cluster share-summary">
            <span role="status">{t.sentCount({ sent: sentCount, all: shown.length })}</span>
            <Button icon={Copy} onPress={copyAll}>
              {t.copyAll}
            </Button>
          </div>
          <ul className="share-drivers">
            {shown.map((each) => (
              <DriverRow key={each.route.routeId} handout={each} sent={sentOf(each)} heading={headingOf(each)} />
            ))}
          </ul>
          <Notice>{share.driverPrivacy}</Notice>
        </>
      )}
    </>
  );
}
