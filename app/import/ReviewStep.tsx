// The rows that need the user: doubtful addresses and faulty values. One that has been put right stays, ticked.
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Settled } from '../../core/formats/import/places/matched.ts';
import { isOpenCase, rowKey } from '../../core/formats/import/places/place-rows.ts';
import { useMessages } from '../i18n/react.ts';
import type { MapPin } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { AddressItem, ValueItem } from './ReviewItems.tsx';
import type { Draft } from './use-draft.ts';
import { valueCases } from './value-cases.ts';

/** `item` names the entry of the list that the change comes from. */
export interface ReviewActions {
  /** `alike` are further lines that get the same text. */
  mend(item: string, sheet: number, line: number, column: number, text: string, alike?: number[]): void;
  settle(item: string, sheet: number, line: number, place: Settled): void;
  pick(item: string, sheet: number, line: number, name: string, pins: MapPin[]): Promise<void>;
}

const PAGE = 30;

interface ListProps {
  title: string;
  note: string;
  items: ReactNode[];
  /** The position of the last one that the user touched, which must be in sight on coming back from the map. */
  lastTouched: number;
}

function ReviewList({ title, note, items, lastTouched }: ListProps): ReactNode {
  const t = useMessages().import;
  const [shown, setShown] = useState(PAGE * Math.max(1, Math.ceil((lastTouched + 1) / PAGE)));
  if (items.length === 0) return null;
  return (
    <section className="import-review" aria-label={title}>
      <h3>{title}</h3>
      <p className="muted small">{note}</p>
      <ul>{items.slice(0, shown)}</ul>
      {items.length > shown && (
        <Button onPress={() => setShown(shown + PAGE)}>{t.showMore({ count: items.length - shown })}</Button>
      )}
    </section>
  );
}

interface ReviewStepProps {
  draft: Draft;
  touched: string[];
  actions: ReviewActions;
}

export function ReviewStep({ draft, touched, actions }: ReviewStepProps): ReactNode {
  const t = useMessages().import;
  const root = useRef<HTMLDivElement>(null);
  const [returningTo] = useState(touched.at(-1));
  useEffect(() => {
    const item = root.current?.querySelector(`[data-item="${returningTo}"]`);
    item?.scrollIntoView({ block: 'center' });
    [...(item?.querySelectorAll('button') ?? [])].at(-1)?.focus();
  }, [returningTo]);

  const { sheets } = draft.converted;
  const addresses = draft.cases
    .map((address) => ({ address, item: `${rowKey(address.sheet, address.row.line)}:address` }))
    .filter(({ address, item }) => isOpenCase(address) || touched.includes(item));
  const values = valueCases(draft.faults, touched, sheets);
  const shared = { sheets, actions };
  return (
    <div className="import-stack" ref={root}>
      <ReviewList
        title={t.addresses}
        note={t.addressesNote}
        lastTouched={addresses.findIndex(({ item }) => item === returningTo)}
        items={addresses.map(({ address, item }) => (
          <AddressItem key={item} item={item} address={address} {...shared} />
        ))}
      />
      <ReviewList
        title={t.values}
        note={t.valuesNote}
        lastTouched={values.findIndex(({ item }) => item === returningTo)}
        items={values.map((value) => <ValueItem key={value.item} value={value} {...shared} />)}
      />
    </div>
  );
}
