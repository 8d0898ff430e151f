// What is aboard after every stop.
import type { Amounts, Order } from '../../scenario/problem.ts';
import type { Breach } from '../model/solution.ts';
import { Rule } from '../model/types.ts';
import { breach, factsOf, type RouteView } from './route-view.ts';

export interface StopLoad {
  loaded: Amounts;
  unloaded: Amounts;
  after: Amounts;
}

export function addAmounts(sum: Amounts, amounts: Amounts, sign = 1): Amounts {
  return sum.map((value, dimension) => value + sign * (amounts[dimension] ?? 0));
}

function comesFromDepot(order: Order): boolean {
  return order.pair === null && !order.aboard;
}

/** The goods put aboard for each trip: the first, and one more after each renewal. */
function tripDeliveries({ problem, stops }: RouteView, nothing: Amounts): Amounts[] {
  const trips = [nothing];
  for (const { kind, index } of stops) {
    if (kind === 'renewal') trips.push(nothing);
    if (kind !== 'order' || problem.orders[index].pair !== null) continue;
    const trip = problem.orders[index].aboard ? 0 : trips.length - 1;
    trips[trip] = addAmounts(trips[trip], problem.orders[index].delivery);
  }
  return trips;
}

/** One per stop, and what the vehicle holds before the first: an open start is loaded as a depot would be. */
export function loadsAlong(view: RouteView): { before: Amounts; loads: StopLoad[] } {
  const { problem, vehicle, stops } = view;
  const nothing = problem.quantityScale.map(() => 0);
  const trips = tripDeliveries(view, nothing);
  let collected = vehicle.underway?.pickedUp ?? nothing;
  const before = vehicle.start === null ? addAmounts(collected, trips[0]) : collected;
  let [after, trip] = [before, 0];
  const loads = stops.map(({ kind, index }): StopLoad => {
    let [loaded, unloaded] = [nothing, nothing];
    if (kind === 'order') {
      const order = problem.orders[index];
      [loaded, unloaded] = [order.pickup, order.delivery];
      if (order.pair === null) collected = addAmounts(collected, order.pickup);
    }
    if (kind === 'start') loaded = trips[0];
    if (kind === 'renewal') loaded = trips[++trip];
    if (kind === 'renewal' || kind === 'end') [unloaded, collected] = [collected, nothing];
    after = after.map((amount, dimension) => amount + loaded[dimension] - unloaded[dimension]);
    return { loaded, unloaded, after };
  });
  return { before, loads };
}

/** One breach per dimension, where the load is greatest. */
export function capacityBreaches(view: RouteView, before: Amounts, loads: StopLoad[]): Breach[] {
  const { problem, vehicle, stops } = view;
  return problem.quantityScale.flatMap((scale, dimension) => {
    let [peak, peakAt] = [before[dimension], 0];
    loads.forEach(({ after }, at) => {
      if (after[dimension] > peak) [peak, peakAt] = [after[dimension], at];
    });
    if (peak <= vehicle.capacity[dimension]) return [];
    const figures = { unit: 'amount', needed: peak / scale, allowed: vehicle.capacity[dimension] / scale } as const;
    const { id } = factsOf(problem, vehicle, stops[peakAt]);
    return [breach(view, Rule.capacity, 'Capacities', id, { ...figures, dimension })];
  });
}

/** A vehicle under way must call at a depot before it delivers what it does not carry. */
export function missingGoodsBreaches(view: RouteView): Breach[] {
  const breaches: Breach[] = [];
  if (!view.vehicle.underway) return breaches;
  for (const { kind, index } of view.stops) {
    if (kind === 'renewal') break;
    const order = kind === 'order' ? view.problem.orders[index] : null;
    if (order && comesFromDepot(order) && order.delivery.some((amount) => amount > 0)) {
      breaches.push(breach(view, Rule.renewal, 'DeliveryQuantities', order.id));
    }
  }
  return breaches;
}
