// One plan against another.
import type { ReactNode } from 'react';
import type { Solution } from '../../core/plan/model/solution.ts';
import type { Changes, OrderChange } from '../../core/plan/solution/changes.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';

const MOST_LISTED = 200;

export interface Plans {
  before: Solution;
  after: Solution;
}

export function TotalsTable({ before, after }: Plans): ReactNode {
  const t = useMessages().solve;
  const { cost, distance, duration, number } = useFormats();
  const rows: [string, keyof Solution['totals'], (value: number) => string][] = [
    [t.ordersServed, 'orderCount', number],
    [t.cost, 'cost', cost],
    [t.distance, 'metres', distance],
    [t.time, 'totalSeconds', duration],
    [t.routes, 'routesUsed', number],
    [t.late, 'lateCount', number],
  ];
  return (
    <table className="desk-table numeric">
      <thead>
        <tr>
          <th>{t.totals}</th>
          <th>{t.before}</th>
          <th>{t.after}</th>
          <th>{t.change}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, key, format]) => {
          const change = after.totals[key] - before.totals[key];
          const size = format(Math.abs(change));
          return (
            <tr key={key}>
              <th scope="row">{label}</th>
              <td>{format(before.totals[key])}</td>
              <td>{format(after.totals[key])}</td>
              <td>{size === format(0) ? '–' : (change < 0 ? '−' : '+') + size}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

interface OrderListProps<Change> {
  title: string;
  orders: Change[];
  detail(order: Change): string;
  onChoose?(orderId: RowId): void;
}

function OrderList<Change extends OrderChange>({ title, orders, detail, onChoose }: OrderListProps<Change>): ReactNode {
  const t = useMessages().solve;
  const { number } = useFormats();
  if (orders.length === 0) return null;
  const line = (order: Change): ReactNode => (
    <>
      <span className="truncate">{order.name}</span>
      <span className="muted numeric">{detail(order)}</span>
    </>
  );
  return (
    <Disclosure title={title} summary={number(orders.length)}>
      <ul className="desk-changes">
        {orders.slice(0, MOST_LISTED).map((order) => (
          <li key={order.orderId}>
            {onChoose ? (
              <Button variant="quiet" size="small" onPress={() => onChoose(order.orderId)}>
                {line(order)}
              </Button>
            ) : (
              <div>{line(order)}</div>
            )}
          </li>
        ))}
        {orders.length > MOST_LISTED && <li className="muted">{t.andMore({ count: orders.length - MOST_LISTED })}</li>}
      </ul>
    </Disclosure>
  );
}

export function OrderLists(props: Plans & { changes: Changes; onChoose?(orderId: RowId): void }): ReactNode {
  const { changes, before, after, onChoose } = props;
  const t = useMessages().solve;
  const { duration } = useFormats();
  const names = new Map([...before.routes, ...after.routes].map(({ routeId, name }) => [routeId, name]));
  const route = ({ routeId }: OrderChange): string => names.get(routeId) ?? '';
  const move = (order: Changes['moved'][number]): string => `${names.get(order.fromRouteId)} → ${route(order)}`;
  const shift = ({ seconds }: Changes['shifted'][number]): string =>
    (seconds < 0 ? t.earlier : t.later)({ duration: duration(Math.abs(seconds)) });
  return (
    <div>
      <OrderList title={t.kinds.dropped} orders={changes.dropped} detail={route} onChoose={onChoose} />
      <OrderList title={t.kinds.added} orders={changes.added} detail={route} onChoose={onChoose} />
      <OrderList title={t.kinds.moved} orders={changes.moved} detail={move} onChoose={onChoose} />
      <OrderList title={t.kinds.resequenced} orders={changes.resequenced} detail={route} onChoose={onChoose} />
      <OrderList title={t.kinds.shifted} orders={changes.shifted} detail={shift} onChoose={onChoose} />
    </div>
  );
}
