import './lists.css';
import { CircleCheck, ListPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Unassigned } from '../../core/plan/model/solution.ts';
import { useMessages } from '../i18n/react.ts';
import { select, solve, useIsSelected, useSelection, useSolution, useSolve } from '../store/index.ts';
import { dropOnUnassigned } from '../timeline/move/index.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Badge } from '../ui/Notice.tsx';
import { Grip } from './Grip.tsx';
import { Reason } from './Reason.tsx';
import { VirtualList } from './VirtualList.tsx';

function UnassignedOrder({ order, isSolving }: { order: Unassigned; isSolving: boolean }): ReactNode {
  const isSelected = useIsSelected(order.orderId);
  return (
    <div className="unassigned-order" data-selected={isSelected || undefined}>
      <Grip orderId={order.orderId} name={order.name} />
      <button
        type="button"
        className="list-name truncate"
        aria-pressed={isSelected}
        onClick={() => select('orders', [order.orderId], 'timeline')}
      >
        {order.name}
      </button>
      {!isSolving && <Reason unassigned={order} />}
    </div>
  );
}

/** The orders on no route, each with its reason. An order dropped here leaves its route. */
export function UnassignedList(): ReactNode {
  const t = useMessages().panels;
  const solution = useSolution((state) => state.solution);
  const isSolving = useSolve((state) => state.running);
  const sought = useSelection(({ ids }) => ids.values().next().value);
  const orders = solution?.unassigned ?? [];
  const canFit = orders.some(({ codes }) => codes.length === 0) && (solution?.totals.orderCount ?? 0) > 0;
  return (
    <section className="unassigned" aria-label={t.unassignedOrders} {...dropOnUnassigned}>
      <div className="unassigned-head">
        <h2>{t.unassigned}</h2>
        <Badge tone={orders.length > 0 ? 'warning' : undefined}>{orders.length}</Badge>
        {canFit && (
          <Button size="small" icon={ListPlus} isDisabled={isSolving} onPress={() => void solve({ start: 'insert' })}>
            {t.fitIn}
          </Button>
        )}
      </div>
      {orders.length > 0 ? (
        <VirtualList
          label={t.unassignedOrders}
          items={orders}
          keyOf={({ orderId }) => orderId}
          estimate={72}
          sought={sought}
        >
          {(order) => <UnassignedOrder order={order} isSolving={isSolving} />}
        </VirtualList>
      ) : (
        (solution?.totals.orderCount ?? 0) > 0 && <EmptyState icon={CircleCheck} title={t.allAssigned} />
      )}
    </section>
  );
}
