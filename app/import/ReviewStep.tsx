// The rows that need the user: doubtful addresses and faulty values. One that has been put right stays, ticked.
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Settled } from '../../core/formats/import/places/matched.ts';
import { isOpenCase, rowKey } from '../../core/formats/import/places/place-rows.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { rowNameAt, ValueItem } from './ReviewItems.tsx';
import { AddressReview } from './review/AddressReview.tsx';
import type { AddressActions, ReviewRow } from './review/rows.ts';
import type { Draft } from './use-draft.ts';
import { valueCases } from './value-cases.ts';

/** `item` names the entry of the list that the change comes from. */
export interface ReviewActions {
  /** `alike` are further lines that get the same text. */
  mend(item: string, sheet: number, line: number, column: number, text: string, alike?: number[]): void;
  settle(item: string, sheet: number, line: number, place: Settled | undefined): void;
  pick(item: string, sheet: number, line: number, name: string): Promise<void>;
  found: AddressActions['found'];
}

interface SheetAddress extends ReviewRow {
  sheet: number;
  line: number;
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
  const addresses = draft.cases.flatMap((each): SheetAddress[] => {
    const {
      sheet,
      row: { line, address },
      match,
      settled,
    } = each;
    const key = `${rowKey(sheet, line)}:address`;
    if (!address || !(isOpenCase(each) || touched.includes(key))) return [];
    const where = [sheets.length > 1 && sheets[sheet].sheet.label, t.rowNumber({ line })].filter(Boolean).join(', ');
    return [{ key, name: rowNameAt(sheets[sheet], line), where, address, match, settled, sheet, line }];
  });
  const addressActions: AddressActions = {
    retype: ({ key, sheet, line }: SheetAddress, text) =>
      actions.mend(key, sheet, line, sheets[sheet].targets.indexOf('address'), text),
    settle(places: [SheetAddress, Settled | undefined][]) {
      for (const [{ key, sheet, line }, place] of places) actions.settle(key, sheet, line, place);
    },
    found: actions.found,
  };
  const [hadAddresses] = useState(addresses.length > 0);
  const values = valueCases(draft.faults, touched, sheets);
  const shared = { sheets, actions };
  return (
    <div className="import-stack" ref={root}>
      {(hadAddresses || addresses.length > 0) && (
        <AddressReview rows={addresses} note={t.addressesNote} actions={addressActions} />
      )}
      <ReviewList
        title={t.values}
        note={t.valuesNote}
        lastTouched={values.findIndex(({ item }) => item === returningTo)}
        items={values.map((value) => <ValueItem key={value.item} value={value} {...shared} />)}
      />
    </div>
  );
}
