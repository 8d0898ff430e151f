// The shares of split orders as a scenario has them, and those that locks and the day's progress take off the search.
import type { Problem } from '../../scenario/problem.ts';
import { visitsByRow, visitsOfOrder } from '../../scenario/shares.ts';
import type { RowId, Scenario } from '../../scenario/types.ts';
import type { Locks } from '../model/locks.ts';
import { divide } from '../model/shares.ts';
import type { Assignment } from '../model/types.ts';
import { indexById } from '../solution/assignment.ts';

export function withStoredShares(problem: Problem, { plan, progress }: Pick<Scenario, 'plan' | 'progress'>): Problem {
  if (visitsByRow(problem).size === 0) return problem;
  const [orders, vehicles] = [indexById(problem.orders), indexById(problem.vehicles)];
  const sizes = new Map<number, number | null>();
  const note = (id: RowId, amount?: number): void => {
    const size = amount === undefined ? null : Math.round(amount * problem.quantityScale[0]);
    sizes.set(orders.get(id) ?? -1, size);
  };
  for (const { routeId, aboard } of progress?.routes ?? [])
    if (vehicles.has(routeId)) for (const id of aboard) note(id);
  for (const { routeId, visits } of plan?.routes ?? []) {
    if (vehicles.has(routeId)) for (const { id, share } of visits) note(id, share);
  }
  for (const { stops } of progress?.routes ?? []) for (const { id, share } of stops) note(id, share?.amount);
  return divide(problem, sizes);
}

function ordersOn(planned: Assignment, isWanted: (vehicle: number) => boolean): number[] {
  return planned.flatMap((visits, vehicle) =>
    isWanted(vehicle) ? visits.flatMap(({ kind, index }) => (kind === 'order' ? index : [])) : [],
  );
}

/** A lock on one visit, or on its route, holds all the visits of its order: the search could drop the rest. */
export function withSharesLocked(problem: Problem, planned: Assignment, locks: Locks): Locks {
  const onLockedRoutes = ordersOn(planned, (vehicle) => locks.vehicles.has(vehicle));
  const shared = [...locks.orders, ...onLockedRoutes].filter((order) => problem.orders[order].share);
  if (shared.length === 0) return locks;
  // A vehicle that can no longer leave holds nothing.
  const lost = new Set(ordersOn(planned, (vehicle) => problem.vehicles[vehicle].locked));
  const visits = shared.flatMap((order) => visitsOfOrder(problem, order)).filter((visit) => !lost.has(visit));
  return { ...locks, orders: new Set([...locks.orders, ...visits]) };
}

export function withSharesHeld(
  problem: Problem,
  planned: Assignment,
  locks: Locks,
  settled: ReadonlySet<number>,
): Problem {
  if (visitsByRow(problem).size === 0) return problem;
  const made = ordersOn(planned, () => true);
  // Goods that are fetched from a broken vehicle form a pair, and stay together.
  const aboard = problem.orders.flatMap((order, index) => (order.aboard || order.pair !== null ? index : []));
  const held = new Map<number, 'fixed' | 'over'>([
    ...[...made.filter((order) => locks.orders.has(order)), ...aboard].map((order) => [order, 'fixed'] as const),
    ...[...settled].map((order) => [order, 'over'] as const),
  ]);
  const sizes = new Map([...made, ...held.keys()].map((order) => [order, problem.orders[order].delivery[0]]));
  return divide(problem, sizes, held);
}

/** With the shares that the search has chosen. */
export function withFoundShares(problem: Problem, assignment: Assignment): Problem {
  if (visitsByRow(problem).size === 0) return problem;
  const visits = assignment.flat().filter(({ kind }) => kind === 'order');
  return divide(problem, new Map(visits.map(({ index, size }) => [index, size ?? problem.orders[index].delivery[0]])));
}
