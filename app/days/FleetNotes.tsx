import type { ReactNode } from 'react';
import { fleetNotes } from '../../core/days/same-fleet.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useMessages } from '../i18n/react.ts';
import { someNames } from '../i18n/some-names.ts';
import { Notice } from '../ui/Notice.tsx';

/** How the new day's fleet differs from the one that ended this day. */
export function FleetNotes({ scenario }: { scenario: Scenario }): ReactNode {
  const t = useMessages().days.notes;
  const notes = fleetNotes(scenario);
  const kinds = (['repaired', 'joined', 'idle'] as const).filter((kind) => notes[kind].length > 0);
  if (kinds.length === 0) return null;
  return (
    <Notice>
      {kinds.map((kind) => (
        <p key={kind}>{t[kind]({ names: someNames(notes[kind]) })}</p>
      ))}
    </Notice>
  );
}
