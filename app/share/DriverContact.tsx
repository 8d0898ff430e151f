import type { ReactNode } from 'react';
import type { Recipient } from '../../core/formats/messages/recipient.ts';
import { contactColumns } from '../../core/scenario/contact.ts';
import type { Row } from '../../core/scenario/types.ts';
import { useMessages } from '../i18n/react.ts';
import { updateRows, useScenario } from '../store/index.ts';
import { TextField } from '../ui/TextField.tsx';

/** The driver's phone and mail are columns of the route's own, so they go wherever the fleet goes. */
export function DriverContact({ row, recipient }: { row: Row; recipient: Recipient }): ReactNode {
  const t = useMessages().share.driver;
  const fleet = useScenario(({ tables }) => tables.routes);
  return (['phone', 'mail'] as const).map((kind) => {
    const column = [row, ...fleet].flatMap((each) => contactColumns(each, kind))[0] ?? t.columns[kind];
    const value = String(row.attributes[column] ?? '');
    const isUnusable = value.trim() !== '' && !(kind === 'phone' ? recipient.mobile : recipient.mail);
    return (
      <TextField
        key={kind}
        hideLabel
        label={t.fields[kind]}
        placeholder={t.fields[kind]}
        inputMode={kind === 'phone' ? 'tel' : 'email'}
        value={value}
        error={isUnusable ? t.unusable[kind] : undefined}
        onCommit={(text) => updateRows('routes', [row.id], { [column]: text.trim() || null })}
      />
    );
  });
}
