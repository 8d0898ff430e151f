// A split order stands in the problem once for each visit that it may get, so that most code takes a visit for an order.
import type { Amounts, Order, Problem, Share } from './problem.ts';

export type SharedOrder = Order & { share: Share };

export function isSpare({ share }: Order): boolean {
  return share?.role === 'spare';
}

/** Whether the search decides its size. */
export function isOpen({ share }: Order): boolean {
  return share?.role === 'lead' || share?.role === 'spare';
}

/** The further dimensions are rounded down, so that shares which fill a vehicle exactly still fit. */
export function inProportion(whole: Amounts, size: number): Amounts {
  if (size === whole[0]) return whole;
  return whole.map((amount, dimension) => (dimension === 0 ? size : Math.floor((amount * size) / whole[0])));
}

const known = new WeakMap<Order[], Map<number, number[]>>();

/** By the row of each split order, the indices of its visits in `orders`. */
export function visitsByRow({ orders }: Pick<Problem, 'orders'>): Map<number, number[]> {
  let visits = known.get(orders);
  if (visits) return visits;
  visits = new Map();
  for (const [index, { row, share }] of orders.entries()) {
    if (share && !visits.get(row)?.push(index)) visits.set(row, [index]);
  }
  known.set(orders, visits);
  return visits;
}

/** Every visit that the order may get, itself among them. */
export function visitsOfOrder(problem: Pick<Problem, 'orders'>, order: number): number[] {
  const { share, row } = problem.orders[order];
  return (share && visitsByRow(problem).get(row)) ?? [order];
}

/** Per split order, the visits whose sizes the search decides, the lead first. */
export function openSplits(problem: Pick<Problem, 'orders'>): number[][] {
  const withRole = (visits: number[], role: Share['role']): number[] =>
    visits.filter((visit) => problem.orders[visit].share?.role === role);
  return [...visitsByRow(problem).values()].flatMap((visits) =>
    withRole(visits, 'lead').map((lead) => [lead, ...withRole(visits, 'spare')]),
  );
}

/** What there is to serve: no spare visits, and each lead with all that is open of its order. */
export function ordersToServe({ orders }: Pick<Problem, 'orders'>): Order[] {
  return orders
    .filter((order) => !isSpare(order))
    .map((order) =>
      order.share?.role === 'lead' ? { ...order, delivery: inProportion(order.share.whole, order.share.open) } : order,
    );
}
