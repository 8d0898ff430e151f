import { bundlesOf } from '../scenario/bundles.ts';
import type { Problem } from '../scenario/problem.ts';
import { ordersToServe } from '../scenario/shares.ts';

/**
 * A lower bound, from the number of orders and the loads that must leave the depots, on the largest vehicles. It is one
 * more than the fleet if that is too small.
 */
export function fewestRoutesPossible(problem: Problem): number {
  const { vehicles, quantityScale, relations } = problem;
  const optional = new Set(
    relations
      .flatMap(({ rule, orders }) => (rule === 'OneOf' ? orders : []))
      .flatMap((order) => bundlesOf(problem).get(order) ?? []),
  );
  const orders = ordersToServe({ orders: problem.orders.filter((_, order) => !optional.has(order)) });
  const needed = (total: number, sizes: number[]): number => {
    sizes.sort((a, b) => b - a);
    let count = 0;
    for (let left = total; left > 0 && count <= sizes.length; count++) left -= sizes[count] ?? 0;
    return count;
  };
  const byLoad = quantityScale.map((_, dimension) =>
    needed(
      orders.reduce((sum, { pair, delivery }) => sum + (pair === null ? delivery[dimension] : 0), 0),
      vehicles.map(({ capacity, renewals }) => (renewals.length > 0 ? Infinity : capacity[dimension])),
    ),
  );
  return Math.max(
    needed(
      orders.length,
      vehicles.map(({ maxOrders }) => maxOrders),
    ),
    ...byLoad,
  );
}
