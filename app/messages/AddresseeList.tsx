import { type ReactNode, useState } from 'react';
import type { Addressee } from '../../core/formats/messages/compose.ts';
import type { Template } from '../../core/formats/messages/template.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import { useLanguage } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { AddresseeRow } from './AddresseeRow.tsx';

interface AddresseeListProps {
  title: string;
  addressees: Addressee[];
  template: Template;
  canSend: boolean;
  previewed: Addressee | undefined;
  onPreview(stopId: string): void;
}

/** Every row follows each key that is typed in the template. */
const PAGE = 50;

export function AddresseeList({ title, addressees, previewed, onPreview, ...rest }: AddresseeListProps): ReactNode {
  const t = coreMessages.in(useLanguage()).customerMessages;
  const [shown, setShown] = useState(PAGE);
  if (addressees.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul className="addressees">
        {addressees.slice(0, shown).map((addressee) => (
          <AddresseeRow
            key={addressee.stop.id}
            {...rest}
            addressee={addressee}
            isPreviewed={addressee === previewed}
            onPreview={() => onPreview(addressee.stop.id)}
          />
        ))}
      </ul>
      {addressees.length > shown && <Button onPress={() => setShown(shown + PAGE)}>{t.more}</Button>}
    </section>
  );
}
