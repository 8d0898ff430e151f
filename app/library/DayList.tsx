import { type ReactNode, useState } from 'react';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import { dayHeading, dayName } from '../i18n/day-names.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { byDate } from './by-date.ts';
import { todayFor } from './calendar.ts';
import { DayRow } from './DayRow.tsx';
import { currentDay } from './open-day.ts';
import type { Summary } from './records.ts';

const DATES_A_PAGE = 30;

/** The latest date first. */
export function DayList({ days, onCompare }: { days: Summary[]; onCompare(day: StoredDay): void }): ReactNode {
  const t = useMessages().library;
  const { locale } = useFormats();
  const [shown, setShown] = useState(DATES_A_PAGE);
  const today = todayFor(currentDay());
  const groups = new Map<string, Summary[]>();
  for (const day of days.toSorted(byDate)) {
    const until = day.lastDate > day.date ? ` – ${dayName(locale, day.lastDate, today)}` : '';
    const heading = dayHeading(locale, day.date, today) + until;
    groups.set(heading, [...(groups.get(heading) ?? []), day]);
  }
  return (
    <>
      {[...groups]
        .reverse()
        .slice(0, shown)
        .map(([heading, group]) => (
          <div key={heading}>
            <h3 className="library-date">{heading}</h3>
            <ul className="library-list">
              {group.map((summary) => (
                <DayRow key={summary.id} summary={summary} onCompare={onCompare} />
              ))}
            </ul>
          </div>
        ))}
      {groups.size > shown && <Button onPress={() => setShown(shown + DATES_A_PAGE)}>{t.showEarlier}</Button>}
    </>
  );
}
