import { BookUser, History, Repeat, Search } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { type Customer, customerTitle } from '../../core/customers/customer.ts';
import { searchCustomers } from '../../core/customers/search.ts';
import { useMessages } from '../i18n/react.ts';
import { VirtualList } from '../panels/VirtualList.tsx';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { TextField } from '../ui/TextField.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import '../panels/lists.css';

interface CustomerListProps {
  customers: Customer[];
  chosenId: string | undefined;
  onChoose(id: string): void;
  onFill?(): void;
}

export function CustomerList({ customers, chosenId, onChoose, onFill }: CustomerListProps): ReactNode {
  const t = useMessages().customers.book;
  const [text, setText] = useState('');
  const [isOnlyStanding, setOnlyStanding] = useState(false);
  const sought = useDeferredValue(text);
  const found = useMemo(
    () =>
      searchCustomers(customers, sought).filter(({ standingOrders }) => !isOnlyStanding || standingOrders.length > 0),
    [customers, sought, isOnlyStanding],
  );
  if (customers.length === 0 && onFill) {
    const fill = (
      <Button icon={History} onPress={onFill}>
        {t.fill}
      </Button>
    );
    return (
      <div className="book-list">
        <EmptyState icon={BookUser} title={t.empty} actions={fill}>
          {t.emptyHelp}
        </EmptyState>
      </div>
    );
  }
  return (
    <div className="book-list">
      <TextField
        type="search"
        icon={Search}
        label={t.search}
        hideLabel
        placeholder={t.search}
        value={text}
        onChange={setText}
      />
      <div className="book-spread small">
        <span className="muted numeric" role="status">
          {t.count({ count: found.length })}
        </span>
        {onFill && <Checkbox label={t.onlyStanding} isSelected={isOnlyStanding} onChange={setOnlyStanding} />}
      </div>
      <VirtualList label={t.title} items={found} keyOf={({ id }) => id} estimate={52} sought={chosenId}>
        {(customer) => (
          <button
            type="button"
            className="ui-entry book-row"
            aria-current={customer.id === chosenId}
            onClick={() => onChoose(customer.id)}
          >
            <span className="book-spread">
              <strong className="truncate">{customerTitle(customer) || t.nameless}</strong>
              {customer.standingOrders.length > 0 && <Repeat role="img" aria-label={t.standing.title} />}
            </span>
            <span className="muted small truncate">
              {[customer.number, customer.address].filter(Boolean).join(' · ') || '–'}
            </span>
          </button>
        )}
      </VirtualList>
    </div>
  );
}
