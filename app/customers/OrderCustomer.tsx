// In an order's form: whose order it is, and what of an edit is remembered.
import { BookUser } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { customerTitle } from '../../core/customers/customer.ts';
import { customerOfRow } from '../../core/customers/learn.ts';
import type { Row } from '../../core/scenario/types.ts';
import { useMessages } from '../i18n/react.ts';
import { getScenario, openDialog } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { dayOf } from './day.ts';
import { saveCustomers, useBook } from './store.ts';

export default function OrderCustomer({ order }: { order: Row }): ReactNode {
  const t = useMessages().customers.order;
  const state = useBook();
  const customer = useMemo(
    () => state.book && customerOfRow(state.book, order, dayOf(getScenario()).bounds),
    [state, order],
  );
  const { book } = state;
  if (!book) return null;
  if (!customer) return <p className="ui-help">{t.unknown}</p>;
  const isKnown = book.get(customer.id) !== undefined;
  const open = (): void => {
    if (!isKnown) void saveCustomers(book, [customer]);
    openDialog('customers', { customerId: customer.id });
  };
  return (
    <>
      <p className="ui-help">{t.remembered}</p>
      <div>
        <Button size="small" icon={BookUser} onPress={open}>
          {isKnown ? t.open({ name: customerTitle(customer) }) : t.add}
        </Button>
      </div>
    </>
  );
}
