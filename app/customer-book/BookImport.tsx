// A list of customers into the book, from any file that orders can come from.
import type { ReactNode } from 'react';
import type { Book } from '../../core/customers/book.ts';
import { useMessages } from '../i18n/react.ts';
import { EncodingDialog } from '../import/EncodingDialog.tsx';
import { SourceStep } from '../import/SourceStep.tsx';
import { useSource } from '../import/use-source.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { ColumnsDialog } from './ColumnsDialog.tsx';
import '../import/import.css';

export function BookImport({ book, onClose }: { book: Book; onClose(): void }): ReactNode {
  const t = useMessages().customers.book;
  const source = useSource({});
  const { question, opened, failures } = source;
  if (question) {
    const { file, readings } = question;
    const answer = (encoding: string): void => source.answer(file, encoding);
    return <EncodingDialog {...{ readings, onClose }} name={file.name} onAnswer={answer} onBack={source.clear} />;
  }
  if (opened.length > 0) return <ColumnsDialog {...{ book, failures, onClose }} files={opened} onBack={source.clear} />;
  return (
    <Dialog title={t.import} onClose={onClose}>
      <SourceStep
        isReading={source.isReading}
        failures={failures}
        onSource={source.open}
        onFailure={source.fail}
        hasTemplate={false}
      />
    </Dialog>
  );
}
