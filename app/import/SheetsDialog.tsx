import { Check, MapPin, TriangleAlert } from 'lucide-react';
import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import type { AddressMatch } from '../../core/addresses/types.ts';
import type { SheetChoice } from '../../core/formats/import/assemble.ts';
import type { OpenedFile } from '../../core/formats/import/open.ts';
import type { Settled } from '../../core/formats/import/places/matched.ts';
import { isOpenCase, rowKey } from '../../core/formats/import/places/place-rows.ts';
import { faultText } from '../../core/scenario/fault-text.ts';
import { isOffMap } from '../../core/scenario/faults/index.ts';
import type { TableName } from '../../core/scenario/types.ts';
import { BookNotes } from '../customers/BookNotes.tsx';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { cancelMapRequest, getScenario, requestPoint } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Badge, Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { firstChoices, hasQuestions, withCells } from './choices.ts';
import { commitImport, rowCount } from './commit.ts';
import { MatchStep } from './MatchStep.tsx';
import { OffMapNotice } from './OffMapNotice.tsx';
import { type ReviewActions, ReviewStep } from './ReviewStep.tsx';
import { LeaveDialog } from './review/LeaveDialog.tsx';
import { TwinsNotice } from './TwinsNotice.tsx';
import { type Draft, useDraft } from './use-draft.ts';
import { valueKey } from './value-cases.ts';

interface SheetsDialogProps {
  files: OpenedFile[];
  /** Of the files that could not be read. */
  failures: string[];
  table: TableName | undefined;
  /** What is to be said of these sheets going into the open day. */
  Remark?: ComponentType<Pick<Draft, 'converted'>>;
  onBack(): void;
  onClose(): void;
}

function Tally({ draft, isAsking }: { draft: Draft; isAsking: boolean }): ReactNode {
  const t = useMessages().import;
  const toCheck = draft.cases.filter(isOpenCase).length;
  const found = draft.cases.length - toCheck;
  return (
    <div className="import-tally cluster" role="status">
      {draft.locating !== null ? (
        <Progress label={t.locating} value={draft.locating || undefined} />
      ) : isAsking ? (
        <span className="muted">{t.answerFirst}</span>
      ) : (
        <>
          {found > 0 && (
            <Badge tone="success" icon={Check}>
              {t.found({ count: found })}
            </Badge>
          )}
          {toCheck > 0 && (
            <Badge tone="warning" icon={MapPin}>
              {t.toCheck({ count: toCheck })}
            </Badge>
          )}
          {draft.faults.length > 0 && (
            <Badge tone="danger" icon={TriangleAlert}>
              {t.toMend({ count: draft.faults.length })}
            </Badge>
          )}
        </>
      )}
    </div>
  );
}

const MOST_NOTES = 20;

function Notes({ draft, failures }: { draft: Draft; failures: string[] }): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const notes = new Map<string, boolean>([
    ...failures.map((text) => [text, true] as const),
    ...draft.notes
      .filter((fault) => !isOffMap(fault))
      .map((fault) => [faultText(fault, language), fault.severity === 'error'] as const),
  ]);
  if (draft.locatingFailure) notes.set(t.notLocated({ reason: draft.locatingFailure }), true);
  if (notes.size === 0) return null;
  const label = t.notes({ count: notes.size });
  return (
    <div className="import-notes">
      {notes.size > 1 && <p className="muted small">{label}</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls, which the keyboard must reach */}
      <section className="import-stack" aria-label={label} tabIndex={0}>
        {[...notes].slice(0, MOST_NOTES).map(([text, isError]) => (
          <Notice key={text} tone={isError ? 'danger' : 'warning'}>
            {text}
          </Notice>
        ))}
      </section>
    </div>
  );
}

export function SheetsDialog({ files, failures, table, Remark, onBack, onClose }: SheetsDialogProps): ReactNode {
  const t = useMessages().import;
  const [choices, setChoices] = useState(() =>
    firstChoices(
      files.flatMap((file) => file.sheets()),
      table,
      getScenario(),
    ),
  );
  const [settled, setSettled] = useState<ReadonlyMap<string, Settled>>(new Map());
  const [isReviewing, setIsReviewing] = useState(false);
  const [isOnMap, setIsOnMap] = useState(false);
  const [touched, setTouched] = useState<string[]>([]);
  const [online, setOnline] = useState<ReadonlyMap<string, AddressMatch>>(new Map());
  const [leaving, setLeaving] = useState<{ leave(): void } | null>(null);
  const draft = useDraft(choices, settled, online);
  useEffect(() => cancelMapRequest, []);

  const touch = (item: string): void => setTouched((items) => [...items.filter((other) => other !== item), item]);
  const actions: ReviewActions = {
    mend(item, sheet, line, column, text, alike = []) {
      setTouched((items) => [...new Set([...items, ...alike.map((other) => valueKey(sheet, other, column))])]);
      touch(item);
      const source = draft.converted.sheets[sheet].source ?? sheet;
      setChoices((old) => old.with(source, withCells(old[source], [line, ...alike], column, text)));
      setSettled(
        (old) => new Map([...old].filter(([key]) => key !== rowKey(sheet, line) || !item.endsWith('address'))),
      );
    },
    settle(item, sheet, line, place) {
      touch(item);
      const key = rowKey(sheet, line);
      setSettled((old) =>
        place ? new Map(old).set(key, place) : new Map([...old].filter(([other]) => other !== key)),
      );
    },
    found: (line, match) => setOnline((old) => new Map(old).set(line, match)),
    async pick(item, sheet, line, name) {
      touch(item);
      setIsOnMap(true);
      const point = await requestPoint(t.clickFor({ name }));
      setIsOnMap(false);
      if (point) actions.settle(item, sheet, line, { point, label: null });
    },
  };

  const { converted } = draft;
  const isAsking = hasQuestions(converted);
  const leftOpen = draft.cases.filter(isOpenCase).length + draft.faults.length;
  const isReady = !isAsking && draft.locating === null && rowCount(converted) > 0;
  const needsReview = !isReviewing && !isAsking && (leftOpen > 0 || draft.locating !== null);
  const finish = (): void => {
    commitImport(draft, leftOpen);
    onClose();
  };
  const hasWork = isReviewing || touched.length + online.size > 0;
  const guarded = (leave: () => void) => (): void => (hasWork ? setLeaving({ leave }) : leave());
  const footer = (
    <>
      <Tally draft={draft} isAsking={isAsking} />
      <div className="cluster">
        {' '}
        <Button onPress={isReviewing ? () => setIsReviewing(false) : guarded(onBack)}>{t.back}</Button>
        <Button variant="primary" isDisabled={!isReady} onPress={needsReview ? () => setIsReviewing(true) : finish}>
          {needsReview ? t.review : t.importRows({ count: rowCount(converted) })}
        </Button>
      </div>
    </>
  );

  if (isOnMap) return null;
  // A table's sheets go in together, so they share one mode.
  const change = (index: number, choice: SheetChoice): void =>
    setChoices(
      choices.map((other, at) =>
        at === index ? choice : other.sheet.role === choice.sheet.role ? { ...other, mode: choice.mode } : other,
      ),
    );
  return (
    <Dialog
      title={files.length === 1 ? `${t.title} · ${files[0].name}` : t.title}
      size="large"
      isDismissable={false}
      onClose={guarded(onClose)}
      footer={footer}
    >
      <div className="import-stack">
        {draft.notes.filter(isOffMap).map((fault) => (
          <OffMapNotice key={fault.message} fault={fault} onKeep={isReady ? finish : undefined} />
        ))}
        <Notes draft={draft} failures={failures} />
        {!isReviewing && <BookNotes recognised={draft.recognised} />}
        {Remark && <Remark converted={converted} />}
        <TwinsNotice converted={converted} choices={choices} onChange={setChoices} />
        {isReviewing ? (
          <ReviewStep draft={draft} touched={touched} actions={actions} />
        ) : (
          <MatchStep draft={draft} choices={choices} onChange={change} />
        )}
      </div>
      {leaving && <LeaveDialog onStay={() => setLeaving(null)} onLeave={leaving.leave} />}
    </Dialog>
  );
}
