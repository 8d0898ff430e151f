import type { ReactNode } from 'react';
import type { Book } from '../../core/customers/book.ts';
import { type Customer, customerTitle } from '../../core/customers/customer.ts';
import { saveCustomers } from '../customers/store.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';

interface EraseDialogProps {
  book: Book;
  customers: Customer[];
  onErased(): void;
  onClose(): void;
}

export function EraseDialog({ book, customers, onErased, onClose }: EraseDialogProps): ReactNode {
  const { erase: t, cancel } = useMessages().customers.book;
  const erase = (): void => {
    void saveCustomers(
      book,
      [],
      customers.map(({ id }) => id),
    );
    onErased();
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onClose}>{cancel}</Button>
      <Button variant="danger" onPress={erase}>
        {t.confirm}
      </Button>
    </>
  );
  const title =
    customers.length === 1 ? t.askOne({ name: customerTitle(customers[0]) }) : t.askAll({ count: customers.length });
  return (
    <Dialog title={title} size="small" onClose={onClose} footer={footer}>
      <p>{t.effect}</p>
    </Dialog>
  );
}
