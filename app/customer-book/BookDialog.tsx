// The customer book: the list beside one customer's form, or on a phone one of the two.
import { Download, FileUp, History, MoreHorizontal, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { type Customer, customerTitle, newCustomer, newPlace } from '../../core/customers/customer.ts';
import { sortedCustomers } from '../../core/customers/search.ts';
import { offerStandingOrders } from '../customers/standing.ts';
import { useBook } from '../customers/store.ts';
import { useMessages } from '../i18n/react.ts';
import { cancelMapRequest, flyTo, requestPoint } from '../store/index.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { Notice } from '../ui/Notice.tsx';
import { BookImport } from './BookImport.tsx';
import { CustomerForm } from './CustomerForm.tsx';
import { CustomerList } from './CustomerList.tsx';
import { changeCustomer, exportBook, setPlace } from './changes.ts';
import { EraseDialog } from './EraseDialog.tsx';
import { fillFromLibrary } from './fill.ts';
import { MergeDialog } from './MergeDialog.tsx';
import './book.css';

interface BookDialogProps {
  customerId?: string;
  onClose(): void;
}

type Task = 'import' | 'map' | 'merge' | 'erase' | 'eraseAll';

export function BookDialog({ customerId, onClose }: BookDialogProps): ReactNode {
  const { book: t, unread } = useMessages().customers;
  const state = useBook();
  const { book } = state;
  const customers = useMemo(() => sortedCustomers(state.book?.all() ?? []), [state]);
  // A new customer is not stored until something has been typed into it.
  const [chosen, choose] = useState<Customer | string | null>(customerId ?? null);
  const [task, setTask] = useState<Task | null>(null);
  useEffect(
    () => () => {
      cancelMapRequest();
      void offerStandingOrders();
    },
    [],
  );
  if (!book || task === 'map') return null;
  const endTask = (): void => setTask(null);
  if (task === 'import') return <BookImport book={book} onClose={endTask} />;
  const customer = typeof chosen === 'string' ? book.get(chosen) : chosen && (book.get(chosen.id) ?? chosen);

  const pickOnMap = async (picked: Customer): Promise<void> => {
    setTask('map');
    if (picked.place) flyTo(picked.place.point);
    const point = await requestPoint(t.clickFor({ name: customerTitle(picked) }));
    if (point) setPlace(book, picked, newPlace(point));
    endTask();
  };
  const isEmpty = customers.length === 0;
  const footer = (
    <>
      <Menu trigger={<IconButton icon={MoreHorizontal} variant="secondary" label={t.more} />}>
        <MenuItem icon={History} label={t.fill} onAction={() => void fillFromLibrary(book)} />
        <MenuItem
          icon={Download}
          label={t.exportXlsx}
          isDisabled={isEmpty}
          onAction={() => void exportBook(customers, 'xlsx')}
        />
        <MenuItem
          icon={Download}
          label={t.exportCsv}
          isDisabled={isEmpty}
          onAction={() => void exportBook(customers, 'csv')}
        />
        <MenuSeparator />
        <MenuItem icon={Trash2} label={t.eraseAll} isDanger isDisabled={isEmpty} onAction={() => setTask('eraseAll')} />
      </Menu>
      <Button icon={FileUp} onPress={() => setTask('import')}>
        {t.import}
      </Button>
      <Button icon={Plus} variant="primary" onPress={() => choose(newCustomer())}>
        {t.add}
      </Button>
    </>
  );
  const erased = task === 'eraseAll' ? customers : task === 'erase' && customer ? [customer] : null;
  return (
    <Dialog title={t.title} size="large" onClose={onClose} footer={footer}>
      {state.isUnread && <Notice tone="danger">{unread}</Notice>}
      <div className="book" data-chosen={customer ? '' : undefined}>
        <CustomerList
          customers={customers}
          chosenId={customer?.id}
          onChoose={choose}
          onFill={() => void fillFromLibrary(book)}
        />
        {customer && (
          <CustomerForm
            key={customer.id}
            book={book}
            customer={customer}
            onChange={(change) => changeCustomer(book, customer, change)}
            onBack={() => choose(null)}
            onPick={() => void pickOnMap(customer)}
            onMerge={() => setTask('merge')}
            onErase={() => setTask('erase')}
          />
        )}
      </div>
      {task === 'merge' && customer && (
        <MergeDialog book={book} kept={customer} customers={customers} onClose={endTask} />
      )}
      {erased && <EraseDialog book={book} customers={erased} onErased={() => choose(null)} onClose={endTask} />}
    </Dialog>
  );
}
