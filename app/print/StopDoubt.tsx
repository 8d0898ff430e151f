import type { ReactNode } from 'react';
import { doubtText } from '../../core/scenario/doubt-text.ts';
import { doubtForDriver } from '../../core/scenario/place-check.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { rowsById } from '../store/rows.ts';

export function StopDoubt({ stop, scenario: { tables } }: { stop: Stop; scenario: Scenario }): ReactNode {
  const [t, language] = [useMessages().places, useLanguage()];
  const row = rowsById(stop.kind === 'order' ? tables.orders : tables.depots).get(stop.id);
  const doubt = row && doubtForDriver(row.attributes);
  return (
    doubt && (
      <small className="sheet-doubt">
        {t.unconfirmed}. {doubtText(doubt, language)}.
      </small>
    )
  );
}
