import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { doubtText } from '../../core/scenario/doubt-text.ts';
import { doubtOf, matchedPlaceOf, withoutDoubt } from '../../core/scenario/place-check.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { updateRows } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { subjectOf } from './edits.ts';
import type { RowProps } from './RowFields.tsx';

/** The doubt about a row's position, and the way to settle it. Moving the row settles it too. */
export function PlaceCheck({ table, row }: RowProps): ReactNode {
  const [t, language] = [useMessages().places, useLanguage()];
  const [doubt, label] = [doubtOf(row.attributes), matchedPlaceOf(row.attributes)];
  if (!doubt || !row.geometry) return null;
  const confirm = (): void =>
    updateRows(
      table,
      [row.id],
      withoutDoubt(row.attributes, 'confirmed'),
      t.confirmStep({ subject: subjectOf(table, [row]) }),
    );
  return (
    <Notice
      tone="warning"
      title={t.unconfirmed}
      actions={
        <Button size="small" icon={Check} onPress={confirm}>
          {t.confirm}
        </Button>
      }
    >
      {doubtText(doubt, language)}. {label && t.placedAt({ label })}
    </Notice>
  );
}
