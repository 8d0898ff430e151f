// What a vehicle has aboard where it stands.

import { compileScenario } from '../../scenario/compile.ts';
import type { Stop } from '../../scenario/plan.ts';
import type { Order } from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Route } from '../model/solution.ts';
import { remainderOf } from '../replanning/remainder.ts';
import { withStoredShares } from '../start/shares.ts';
import type { Underway } from './replan.ts';

export interface Goods {
  orderId: RowId;
  name: string;
  amounts: number[];
}

export interface Cargo {
  /** Loaded at a depot, which could give them out again. An order with no load may have a parcel all the same. */
  deliveries: Goods[];
  /** Picked up for a pair's second order. No depot has them. */
  rides: Goods[];
  /** The names of visits that bring a share of an order. They are shared out afresh from the depot. */
  shares: string[];
  /** Bound for the depot: what was collected, and what could not be delivered. `null` for nothing. */
  collected: number[] | null;
}

/** `scenario` has been brought up to the time, and `route` is from the plan before that. */
export function cargoOf(scenario: Underway, route: Route): Cargo {
  const cargo: Cargo = { deliveries: [], rides: [], shares: [], collected: null };
  const { problem: compiled } = compileScenario(scenario);
  const past = scenario.progress.routes.find(({ routeId }) => routeId === route.routeId);
  if (!compiled || !past) return cargo;
  const { whole, problem, settled } = remainderOf(withStoredShares(compiled, scenario), scenario.progress);
  const { underway } = problem.vehicles.find(({ id }) => id === route.routeId) ?? {};
  if (!underway) return cargo;

  const plain = (amounts: number[]): number[] => amounts.map((amount, load) => amount / whole.quantityScale[load]);
  const goods = ({ id, name, delivery }: Order): Goods => ({ orderId: id, name, amounts: plain(delivery) });
  const reloads = (stops: Stop[]): Stop[] => stops.filter(({ kind }) => kind === 'renewal');
  const nextReload = route.stops.indexOf(reloads(route.stops)[reloads(past.stops).length]);
  const onTrip = new Set(route.stops.slice(0, nextReload < 0 ? undefined : nextReload).map(({ id }) => id));
  const shared = new Set(route.stops.flatMap(({ id, share }) => (share ? id : [])));
  const served = new Set(past.stops.flatMap(({ id, failed }) => (failed ? [] : id)));
  whole.orders.forEach((order, index) => {
    if (settled.has(index)) return;
    const pair = order.pair === null ? null : whole.pairs[order.pair];
    const hasNoLoad = ![...order.delivery, ...order.pickup].some(Boolean);
    if (pair) {
      if (pair.second === index && served.has(whole.orders[pair.first].id)) cargo.rides.push(goods(order));
    } else if (past.aboard.includes(order.id) || (hasNoLoad && onTrip.has(order.id))) {
      if (shared.has(order.id)) cargo.shares.push(order.name);
      else cargo.deliveries.push(goods(order));
    }
  });
  return { ...cargo, collected: underway.pickedUp.some(Boolean) ? plain(underway.pickedUp) : null };
}
