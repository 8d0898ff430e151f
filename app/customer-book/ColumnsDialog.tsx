// How a list of customers is read, and what of it cannot be.
import { type ReactNode, useMemo, useState } from 'react';
import { absorb } from '../../core/customers/absorb.ts';
import type { Book } from '../../core/customers/book.ts';
import { readCustomerSheet } from '../../core/customers/sheet/read.ts';
import { type BookTarget, matchBookColumns } from '../../core/customers/sheet/targets.ts';
import type { OpenedFile } from '../../core/formats/import/open.ts';
import type { Answers, Sheet } from '../../core/formats/import/types.ts';
import { faultText } from '../../core/scenario/fault-text.ts';
import { dayOf, today } from '../customers/day.ts';
import { saveCustomers } from '../customers/store.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { QuestionCard } from '../import/QuestionCard.tsx';
import { getScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { toast } from '../ui/toast.ts';
import { CellFaults, ColumnChoices } from './SheetColumns.tsx';

interface ColumnsDialogProps {
  book: Book;
  files: OpenedFile[];
  /** Of the files that could not be read. */
  failures: string[];
  onBack(): void;
  onClose(): void;
}

interface Choice {
  sheet: Sheet;
  targets: BookTarget[];
  answers: Answers;
}

const choiceOf = (sheet: Sheet): Choice => ({ sheet, targets: matchBookColumns(sheet), answers: {} });

export function ColumnsDialog({ book, files, failures, onBack, onClose }: ColumnsDialogProps): ReactNode {
  const { customers: words, import: ofImport } = useMessages();
  const [t, language] = [words.book, useLanguage()];
  const [sheets] = useState(() => files.flatMap((file) => file.sheets()));
  const [choice, setChoice] = useState(() =>
    choiceOf(sheets.find(({ role, rows }) => role === 'orders' && rows.length > 0) ?? sheets[0]),
  );
  const { sheet, targets, answers } = choice;
  const { customers, faults, questions } = useMemo(
    () => readCustomerSheet(sheet, targets, { answers, today: today(), bounds: dayOf(getScenario()).bounds }),
    [sheet, targets, answers],
  );
  const finish = (): void => {
    const { added, changed } = absorb(book, customers, 'incoming');
    void saveCustomers(book, [...added, ...changed]);
    toast(t.imported({ added: added.length, changed: changed.length }), { tone: 'success' });
    onClose();
  };
  const isReady = customers.length > 0 && questions.every(({ about }) => answers[about]);
  const footer = (
    <>
      <Button onPress={onBack}>{ofImport.back}</Button>
      <Button variant="primary" isDisabled={!isReady} onPress={finish}>
        {ofImport.importRows({ count: customers.length })}
      </Button>
    </>
  );
  return (
    <Dialog title={`${t.import} · ${sheet.label}`} size="large" isDismissable={false} onClose={onClose} footer={footer}>
      <div className="stack">
        {[...failures, ...(sheet.notes ?? []).map((note) => faultText(note, language))].map((text) => (
          <Notice key={text} tone="warning">
            {text}
          </Notice>
        ))}
        {sheets.length > 1 && (
          <Select
            label={t.oneSheet}
            value={String(sheets.indexOf(sheet))}
            options={sheets.map(({ label }, at) => ({ value: String(at), label }))}
            onChange={(at) => setChoice(choiceOf(sheets[Number(at)]))}
          />
        )}
        {questions.map((question) => (
          <QuestionCard
            key={question.about}
            {...{ question, answers }}
            onChange={(given) => setChoice({ ...choice, answers: given })}
          />
        ))}
        <CellFaults sheet={sheet} faults={faults} />
        <p className="muted">{t.importHelp}</p>
        <ColumnChoices
          sheet={sheet}
          targets={targets}
          onChange={(chosen) => setChoice({ ...choice, targets: chosen })}
        />
      </div>
    </Dialog>
  );
}
