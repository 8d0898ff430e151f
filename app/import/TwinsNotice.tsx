// No order that was left over from an earlier day is doubled or dropped by an import without a word.
import type { ReactNode } from 'react';
import { isCarried, twinsOf } from '../../core/days/twins.ts';
import type { Converted, SheetChoice } from '../../core/formats/import/assemble.ts';
import { incomingRows } from '../../core/formats/import/rows-after.ts';
import type { Row } from '../../core/scenario/types.ts';
import { useMessages } from '../i18n/react.ts';
import { someNames } from '../i18n/some-names.ts';
import { useScenario } from '../store/index.ts';
import { Notice } from '../ui/Notice.tsx';
import { RadioGroup } from '../ui/Toggles.tsx';

interface TwinsNoticeProps {
  converted: Converted;
  choices: SheetChoice[];
  onChange(choices: SheetChoice[]): void;
}

const namesOf = (rows: Row[]): string => someNames(rows.map(({ attributes }) => String(attributes.Name ?? '?')));

export function TwinsNotice({ converted, choices, onChange }: TwinsNoticeProps): ReactNode {
  const t = useMessages().days.twins;
  const carried = useScenario(({ tables }) => tables.orders).filter(isCarried);
  const sheet = converted.sheets.find(({ sheet: { role } }) => role === 'orders');
  if (!sheet || carried.length === 0) return null;
  if (sheet.mode === 'replace') return <Notice tone="warning">{t.replaced({ names: namesOf(carried) })}</Notice>;
  const { byName, byPlace } = twinsOf(carried, incomingRows('orders', converted.sheets));
  return (
    <>
      {byName.length > 0 && (
        <Notice tone="warning">
          <RadioGroup
            label={t.title({ count: byName.length, names: namesOf(byName) })}
            value={choices[0].twins ?? 'once'}
            options={(['once', 'both'] as const).map((value) => ({ value, label: t[value] }))}
            onChange={(twins) => onChange(choices.map((choice) => ({ ...choice, twins })))}
          />
        </Notice>
      )}
      {byPlace.length > 0 && <Notice tone="warning">{t.samePlace({ names: namesOf(byPlace) })}</Notice>}
    </>
  );
}
