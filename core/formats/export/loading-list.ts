import type { Route } from '../../plan/model/solution.ts';
import type { Stop } from '../../scenario/plan.ts';
import type { Scenario } from '../../scenario/types.ts';

export interface Loading {
  /** Indices into the route's stops. */
  depot: number;
  /** The last delivery first, which is the order in which they go aboard. */
  orders: number[];
}

/** What goes aboard at the start and at each reload. The goods of a pair come from its first order, not from a depot. */
export function loadingsOf({ stops }: Route, { tables }: Scenario): Loading[] {
  const seconds = new Set(
    tables.order_pairs.map(({ attributes }) => String(attributes.SecondOrderName).trim().toLowerCase()),
  );
  const comesFromDepot = ({ kind, name, unloaded }: Stop): boolean =>
    kind === 'order' && unloaded.some((amount) => amount > 0) && !seconds.has(name.toLowerCase());
  const loadings: Loading[] = [];
  stops.forEach((stop, index) => {
    if (index === 0 || stop.kind === 'renewal') loadings.push({ depot: index, orders: [] });
    if (comesFromDepot(stop)) loadings[loadings.length - 1].orders.unshift(index);
  });
  return loadings.filter(({ orders }) => orders.length > 0);
}
