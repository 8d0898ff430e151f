import type { ReactNode } from 'react';
import { LEFTOVERS, type Leftover } from '../../core/days/outcomes.ts';
import { useMessages } from '../i18n/react.ts';
import { someNames } from '../i18n/some-names.ts';
import { Notice } from '../ui/Notice.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { notesOf, type Offer } from './new-day.ts';

const REMARKS = ['moved', 'unpaired', 'reduced', 'known', 'excluded'] as const;

interface LeftoversProps {
  offer: Offer;
  /** The source's date in words. */
  date: string;
  take: Leftover[];
  onChange(take: Leftover[]): void;
}

/** What the day before left undone, for the dispatcher to take along or not. */
export function Leftovers({ offer, date, take, onChange }: LeftoversProps): ReactNode {
  const t = useMessages().days;
  const notes = notesOf(offer, take);
  const kinds = LEFTOVERS.filter((kind) => notes[kind].length > 0);
  const remarks = REMARKS.filter((kind) => notes[kind].length > 0);
  if (kinds.length > 0 && !offer.canCarry) return <Notice tone="warning">{t.otherUnits({ date })}</Notice>;
  return (
    <>
      {!offer.isOver && kinds.length > 0 && <Notice>{t.notOver({ date })}</Notice>}
      {kinds.length + notes.known.length === 0 && <p className="muted">{t.nothingLeft({ date })}</p>}
      {kinds.length > 0 && (
        <fieldset className="ui-radios days-leftovers">
          <legend className="ui-label">{t.takeAlong({ date })}</legend>
          {kinds.map((kind) => (
            <Checkbox
              key={kind}
              label={t.outcomes[kind]({ count: notes[kind].length })}
              description={someNames(notes[kind])}
              isSelected={take.includes(kind)}
              onChange={(isTaken) => onChange(isTaken ? [...take, kind] : take.filter((other) => other !== kind))}
            />
          ))}
        </fieldset>
      )}
      {offer.isOver && notes.unreported.length > 0 && (
        <Notice tone="warning">{t.unknown({ count: notes.unreported.length })}</Notice>
      )}
      {remarks.length > 0 && (
        <Notice>
          {remarks.map((kind) => (
            <p key={kind}>{t.notes[kind]({ names: someNames(notes[kind]) })}</p>
          ))}
        </Notice>
      )}
    </>
  );
}
