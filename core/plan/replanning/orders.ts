// The orders of a day under way: those that are over, those that are aboard, and pairs that are half done.
import type { Order, Problem, Ticks, TimeWindow } from '../../scenario/problem.ts';
import { windowsFor } from '../../scenario/windows.ts';
import { confine } from '../model/confine.ts';
import { pin } from '../model/locks.ts';
import type { Remainder } from './types.ts';

/** Pinned to no vehicle, an order cannot be planned. */
export function withdraw(order: Order): void {
  Object.assign(order, {
    rule: 'route',
    vehicle: null,
    sequence: null,
    pair: null,
    revenue: 0,
  } satisfies Partial<Order>);
}

export function putAboard(copy: Problem, order: Order, vehicle: number): void {
  order.aboard = true;
  pin(copy, order, vehicle, order.rule === 'sequence' && order.vehicle === vehicle ? order.sequence : null);
}

export function endingBy(windows: TimeWindow[], deadline: Ticks): TimeWindow[] {
  const clipped = windows
    .filter(({ start }) => start <= deadline)
    .map(({ end, maxLate, ...window }) => ({
      ...window,
      end: Math.min(end, deadline),
      maxLate: end >= deadline ? 0 : Math.min(maxLate, deadline - end),
    }));
  if (clipped.length > 0) return clipped;
  // An order that opens only after the deadline cannot be served: it gets a window that closed before tick 0.
  return [{ start: -Infinity, end: windows.length > 0 ? -1 : deadline, maxLate: 0 }];
}

export type Served = Map<number, { vehicle: number; depart: Ticks }>;

/** The second order of a half-done pair becomes a delivery that is aboard, due when the transit time runs out. */
export function resolvePairs(remainder: Remainder, served: Served): void {
  const { whole, problem, broken, settled, stranded, boardedAt } = remainder;
  problem.pairs = whole.pairs.filter(({ first, second }) => !settled.has(first) && !settled.has(second));
  for (const order of problem.orders) order.pair = null;
  problem.pairs.forEach(({ first, second }, pair) => {
    problem.orders[first].pair = pair;
    problem.orders[second].pair = pair;
  });
  for (const { first, second, maxTransit } of whole.pairs) {
    if (!settled.has(first) || settled.has(second)) continue;
    const order = problem.orders[second];
    const boarding = served.get(first);
    if (!boarding || broken.has(boarding.vehicle)) {
      stranded.add(second);
      withdraw(order);
      continue;
    }
    boardedAt.set(second, boarding.depart);
    putAboard(problem, order, boarding.vehicle);
    const windows = windowsFor(order, whole.vehicles[boarding.vehicle]);
    if (Number.isFinite(maxTransit)) order.windows = endingBy(windows, boarding.depart + maxTransit);
  }
}

/** An order anchored first can only go to a vehicle that has visited none. */
export function confineFirstOrders({ problem, pasts, settled }: Remainder): void {
  const fresh = problem.vehicles.filter(
    (_, vehicle) => !pasts.get(vehicle)?.stops.some(({ kind }) => kind === 'order'),
  );
  problem.orders.forEach((order, index) => {
    if (order.rule === 'first' && !settled.has(index)) confine(order, fresh, 'fresh');
  });
}
