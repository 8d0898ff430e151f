import { type ReactNode, useEffect, useState } from 'react';
import type { Customer } from '../../core/customers/customer.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import type { PartedGap } from '../../core/report/lessons.ts';
import { FEWEST_VISITS, type StopTime, stopTimesOf } from '../../core/report/stop-times.ts';
import { addressLine } from '../../core/scenario/contact.ts';
import { nameKey } from '../../core/scenario/names.ts';
import type { Row } from '../../core/scenario/types.ts';
import { customerFinder, setTimeAtStop } from '../customers/actions.ts';
import { useFormats, useLanguage } from '../i18n/react.ts';
import { getScenario, nameOf } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Badge, Notice } from '../ui/Notice.tsx';

type Finder = (order: Row) => Customer | null;

function Suggestion({ time, find }: { time: StopTime; find: Finder }): ReactNode {
  const [t, { duration }] = [coreMessages.in(useLanguage()).report.lessons, useFormats()];
  const { row, day, visits, minutes, plannedMinutes } = time;
  const [state, setState] = useState(find(row)?.serviceMinutes === minutes ? 'taken' : 'open');
  const accept = async (): Promise<void> =>
    setState((await setTimeAtStop(day.scenario, row, minutes).catch(() => false)) ? 'taken' : 'refused');
  const [name, measured] = [[nameOf(row), addressLine(row)].filter(Boolean).join(', '), duration(60 * minutes)];
  return (
    <li>
      <span>
        <strong>{name}</strong>
        <br />
        {t.suggestion({ measured, planned: duration(60 * plannedMinutes), visits })}{' '}
        {state === 'refused' && <span className="tone-danger">{t.notTaken}</span>}
      </span>
      {state === 'taken' ? (
        <Badge tone="success">{t.taken}</Badge>
      ) : (
        <Button aria-label={`${t.accept({ measured })}: ${name}`} onPress={() => void accept()}>
          {t.accept({ measured })}
        </Button>
      )}
    </li>
  );
}

export function StopTimes({ gaps }: { gaps: PartedGap[] }): ReactNode {
  const t = coreMessages.in(useLanguage()).report;
  const [found, setFound] = useState<{ times: StopTime[]; find: Finder } | 'failed' | null>(null);
  useEffect(() => {
    const suggest = (find: Finder): void => {
      const customerOf = (row: Row, place: string): string => find(row)?.id ?? `${nameKey(nameOf(row))} ${place}`;
      setFound({ times: stopTimesOf(gaps, customerOf), find });
    };
    customerFinder(getScenario()).then(suggest, () => setFound('failed'));
  }, [gaps]);
  if (found === 'failed') return <Notice tone="danger">{t.unread}</Notice>;
  if (!found) return null;
  if (found.times.length === 0) return <p>{t.lessons.noStopTimes({ visits: FEWEST_VISITS })}</p>;
  return (
    <>
      <p className="muted">{t.lessons.stopTimesHelp}</p>
      <ul className="report-suggestions">
        {found.times.map((time) => (
          <Suggestion key={time.customer} time={time} find={found.find} />
        ))}
      </ul>
    </>
  );
}
