// The problem that is left of a day under way. Places keep their indices, so the travel matrix stays as it is.
import type { Progress } from '../../scenario/plan.ts';
import type { Problem } from '../../scenario/problem.ts';
import { mutableCopy } from '../model/locks.ts';
import { indexById } from '../solution/assignment.ts';
import { confineFirstOrders, putAboard, resolvePairs, type Served, withdraw } from './orders.ts';
import { pastStops, ticksAt } from './past-stops.ts';
import { resolveRelations } from './relations.ts';
import type { Remainder } from './types.ts';
import { afterPast, stillAtDepot } from './vehicles.ts';

export function remainderOf(whole: Problem, progress: Progress): Remainder {
  const problem = mutableCopy(whole);
  const remainder: Remainder = {
    whole,
    problem,
    pasts: new Map(),
    settled: new Set(),
    stranded: new Set(),
    boardedAt: new Map(),
  };
  const [orders, depots] = [indexById(whole.orders), indexById(whole.depots)];
  const routes = new Map(progress.routes.map((route) => [route.routeId, route]));
  const served: Served = new Map();
  const visited = new Map<number, number>();
  const now = ticksAt(whole, progress.nowMs);

  problem.vehicles = whole.vehicles.map((vehicle, index) => {
    const stops = routes.get(vehicle.id)?.stops ?? [];
    if (stops.length === 0) return stillAtDepot(vehicle, now);
    const breaks = indexById(vehicle.breaks);
    const past = pastStops(whole, stops, (id) => orders.get(id) ?? depots.get(id) ?? breaks.get(id));
    for (const { kind, index: order, depart, failed } of past) {
      if (kind === 'order') visited.set(order, index);
      if (kind === 'order' && !failed) served.set(order, { vehicle: index, depart });
    }
    const [standing, done] = afterPast(whole, vehicle, past, now);
    remainder.pasts.set(index, { stops, ...done });
    return standing;
  });

  const over = progress.routes.flatMap(({ stops }) => stops.filter(({ kind }) => kind === 'order').map(({ id }) => id));
  for (const order of [...over, ...progress.failed].flatMap((id) => orders.get(id) ?? [])) {
    remainder.settled.add(order);
    withdraw(problem.orders[order]);
  }
  problem.vehicles.forEach(({ id, underway }, vehicle) => {
    const aboard = underway ? (routes.get(id)?.aboard ?? []).flatMap((orderId) => orders.get(orderId) ?? []) : [];
    for (const order of aboard) {
      if (!remainder.settled.has(order) && whole.orders[order].pair === null) {
        putAboard(problem, problem.orders[order], vehicle);
      }
    }
  });
  resolvePairs(remainder, served);
  resolveRelations(remainder, served, visited);
  confineFirstOrders(remainder);
  return remainder;
}
