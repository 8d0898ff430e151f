// Turns the dispatcher's locks into pinned orders and locked vehicles.
import type { Order, Problem } from '../../scenario/problem.ts';
import { confine } from './confine.ts';
import type { Assignment, Visit } from './types.ts';

/** Indices of orders and of vehicles. */
export interface Locks {
  orders: ReadonlySet<number>;
  vehicles: ReadonlySet<number>;
}

/** A copy whose orders and vehicles may be changed. */
export function mutableCopy(problem: Problem): Problem {
  return {
    ...problem,
    orders: problem.orders.map((order) => ({ ...order })),
    vehicles: problem.vehicles.map((vehicle) => ({ ...vehicle })),
  };
}

/** Keeps an order of a `mutableCopy` on a vehicle, at its `sequence` if one is given. An anchored order stays anchored. */
export function pin(copy: Problem, order: Order, vehicle: number, sequence: number | null): void {
  if (order.rule === 'first' || order.rule === 'last') {
    confine(order, [copy.vehicles[vehicle]], `on ${vehicle}`);
    return;
  }
  order.rule = sequence === null ? 'route' : 'sequence';
  order.vehicle = vehicle;
  order.sequence = sequence;
}

/** Locked orders are numbered in between the orders that AssignmentRule 1 already keeps in sequence on the route. */
function pinInSequence(copy: Problem, vehicle: number, visits: Visit[], locked: ReadonlySet<number>): void {
  const taken = copy.orders.flatMap((order) => (order.vehicle === vehicle ? (order.sequence ?? []) : []));
  let last = taken.reduce((least, sequence) => Math.min(least, sequence), 1) - 1;
  const step = 1 / (visits.length + 1);
  for (const { kind, index } of visits) {
    if (kind !== 'order') continue;
    const order = copy.orders[index];
    const own = order.rule === 'sequence' && order.vehicle === vehicle ? order.sequence : null;
    if (own !== null && own > last) last = own;
    else if (locked.has(index)) {
      last += step;
      pin(copy, order, vehicle, last);
    }
  }
}

/** A lock keeps an order on its route and in its sequence in `planned`. It does nothing to an unassigned order. */
export function applyLocks(problem: Problem, planned: Assignment, locks: Locks): Problem {
  if (locks.orders.size + locks.vehicles.size === 0) return problem;
  const copy = mutableCopy(problem);
  planned.forEach((visits, vehicle) => {
    if (locks.vehicles.has(vehicle)) copy.vehicles[vehicle].locked = true;
    if (visits.some(({ kind, index }) => kind === 'order' && locks.orders.has(index))) {
      pinInSequence(copy, vehicle, visits, locks.orders);
    }
  });
  return copy;
}
