// The addresses to check, beside a map that shows the choices of the row in hand.
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Settled } from '../../../core/formats/import/places/matched.ts';
import { useMessages } from '../../i18n/react.ts';
import { useMapView } from '../../map/view.ts';
import { Button } from '../../ui/Button.tsx';
import { AddressItem } from './AddressItem.tsx';
import { ReviewMap } from './ReviewMap.tsx';
import { ReviewTools } from './ReviewTools.tsx';
import { type AddressActions, choicesOf, isOpen, type ReviewRow } from './rows.ts';
import './review.css';

const PAGE = 30;

export function AddressReview({
  rows,
  note,
  actions,
}: {
  rows: ReviewRow[];
  note: string;
  actions: AddressActions;
}): ReactNode {
  const { import: t, review } = useMessages();
  const hasMap = useMapView(({ unavailable }) => !unavailable);
  const list = useRef<HTMLUListElement>(null);
  const [activeKey, setActiveKey] = useState<string>();
  // At first the dialog stays at its top, though on a phone the row lies lower.
  const [toFocus, setToFocus] = useState({ key: rows[0]?.key, preventScroll: true });
  const [isPicking, setIsPicking] = useState(false);
  const [pages, setPages] = useState(1);
  const at = Math.max(
    0,
    rows.findIndex(({ key }) => key === activeKey),
  );
  const active = rows[at];
  const shown = rows.slice(0, PAGE * Math.max(pages, Math.ceil((at + 2) / PAGE)));
  useEffect(
    () => list.current?.querySelector<HTMLElement>(`[data-row="${CSS.escape(toFocus.key)}"]`)?.focus(toFocus),
    [toFocus],
  );

  const goTo = ({ key }: ReviewRow): void => {
    setIsPicking(false);
    setActiveKey(key);
    setToFocus({ key, preventScroll: false });
  };
  const settle = (row: ReviewRow, place: Settled | undefined): void => {
    actions.settle([[row, place]]);
    const from = rows.indexOf(row);
    goTo((place && [...rows.slice(from + 1), ...rows.slice(0, from)].find(isOpen)) ?? row);
  };
  const pick = ({ key }: ReviewRow): void => {
    setActiveKey(key);
    setIsPicking(hasMap);
  };
  const onListKey = (event: KeyboardEvent): void => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || (target instanceof HTMLInputElement && !/^Arrow(Up|Down)$/.test(key))) return;
    const choice = choicesOf(active)[key === 'Enter' && target instanceof HTMLLIElement ? 0 : Number(key) - 1];
    const commands: Record<string, () => void> = {
      arrowdown: () => goTo(rows[at + 1] ?? active),
      arrowup: () => goTo(rows[at - 1] ?? active),
      e: () => list.current?.children[at].querySelector('input')?.focus(),
      m: () => pick(active),
      backspace: () => active.settled && settle(active, undefined),
    };
    const command = choice ? () => settle(active, choice) : commands[key.toLowerCase()];
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command();
  };
  const onEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !isPicking) return;
    event.stopPropagation();
    goTo(active);
  };

  return (
    <section className="review" aria-label={t.addresses} onKeyDownCapture={onEscape}>
      <p className="muted small">{note}</p>
      <ReviewTools rows={rows} actions={actions} />
      {active && (
        <div className="review-panes">
          <div className="review-list">
            <ul ref={list} onKeyDownCapture={onListKey}>
              {shown.map((row) => (
                <AddressItem
                  key={row.key}
                  row={row}
                  isActive={row === active}
                  onActivate={() => setActiveKey(row.key)}
                  onRetype={(text) => text.trim() && actions.retype(row, text)}
                  onSettle={(place) => settle(row, place)}
                  onPick={hasMap ? () => pick(row) : undefined}
                />
              ))}
            </ul>
            {rows.length > shown.length && (
              <Button onPress={() => setPages(shown.length / PAGE + 1)}>
                {t.showMore({ count: rows.length - shown.length })}
              </Button>
            )}
          </div>
          {hasMap && (
            <ReviewMap
              rows={shown}
              active={active}
              isPicking={isPicking}
              onActivate={goTo}
              onSettle={(place) => settle(active, place)}
              onCancel={() => goTo(active)}
            />
          )}
        </div>
      )}
      <p className="muted small review-keys">{active ? review.keys : review.allFound}</p>
    </section>
  );
}
