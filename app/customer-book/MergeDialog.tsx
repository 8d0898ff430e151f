import { type ReactNode, useMemo, useState } from 'react';
import type { Book } from '../../core/customers/book.ts';
import { type Customer, customerTitle, describeSpelling } from '../../core/customers/customer.ts';
import { mergeByHand } from '../../core/customers/merge.ts';
import { saveCustomers } from '../customers/store.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { toast } from '../ui/toast.ts';
import { CustomerList } from './CustomerList.tsx';

interface MergeDialogProps {
  book: Book;
  kept: Customer;
  customers: Customer[];
  onClose(): void;
}

export function MergeDialog({ book, kept, customers, onClose }: MergeDialogProps): ReactNode {
  const { customers: words, shell } = useMessages();
  const t = words.book.merge;
  const [otherId, choose] = useState<string>();
  const others = useMemo(() => customers.filter(({ id }) => id !== kept.id), [customers, kept]);
  const other = otherId ? book.get(otherId) : undefined;
  const merge = (): void => {
    if (!other) return;
    void saveCustomers(book, [mergeByHand(kept, other)], [other.id]);
    const action = { label: shell.undo, onAction: () => void saveCustomers(book, [kept, other]) };
    toast(t.done({ name: customerTitle(kept) }), { tone: 'success', action });
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onClose}>{words.book.cancel}</Button>
      <Button variant="primary" isDisabled={!other} onPress={merge}>
        {t.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title({ name: customerTitle(kept) })} onClose={onClose} footer={footer}>
      <div className="book-merge">
        <CustomerList customers={others} chosenId={otherId} onChoose={choose} />
        {other && <Notice>{t.effect({ other: describeSpelling(other), kept: describeSpelling(kept) })}</Notice>}
      </div>
    </Dialog>
  );
}
