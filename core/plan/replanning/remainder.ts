// The problem that is left of a day under way. Places keep their indices, so the travel matrix stays as it is.
import type { Progress } from '../../scenario/plan.ts';
import type { Problem } from '../../scenario/problem.ts';
import { mutableCopy } from '../model/locks.ts';
import { indexById } from '../solution/assignment.ts';
import { fetchesOf, fetchIds } from './fetches.ts';
import { confineFirstOrders, putAboard, resolvePairs, type Served, withdraw } from './orders.ts';
import { pastStops, ticksAt } from './past-stops.ts';
import { resolveRelations } from './relations.ts';
import { asItIsToday } from './today.ts';
import type { Remainder } from './types.ts';
import { afterBreakdown, afterPast, stillAtDepot } from './vehicles.ts';

export function remainderOf(compiled: Problem, progress: Progress): Remainder {
  const whole = asItIsToday(compiled, progress);
  const problem = mutableCopy(whole);
  const remainder: Remainder = {
    whole,
    problem,
    pasts: new Map(),
    broken: new Set(),
    missed: new Set(),
    fetches: fetchIds(progress),
    settled: new Set(),
    stranded: new Set(),
    boardedAt: new Map(),
  };
  const [orders, depots] = [indexById(whole.orders), indexById(whole.depots)];
  const routes = new Map(progress.routes.map((route) => [route.routeId, route]));
  const served: Served = new Map();
  const visited = new Map<number, number>();
  const asOf = new Map(progress.untouched?.map(({ routeId, nowMs }) => [routeId, nowMs ?? -Infinity]));
  const broken = new Set(progress.breakdowns?.map(({ routeId }) => routeId));

  problem.vehicles = whole.vehicles.map((vehicle, index) => {
    const stops = routes.get(vehicle.id)?.stops ?? [];
    const now = ticksAt(whole, asOf.get(vehicle.id) ?? progress.nowMs);
    const isBroken = broken.has(vehicle.id);
    if (isBroken) remainder.broken.add(index);
    else if (stops.length === 0 && vehicle.latestStart < now) remainder.missed.add(index);
    if (stops.length === 0) return stillAtDepot({ ...vehicle, locked: vehicle.locked || isBroken }, now);
    const breaks = indexById(vehicle.breaks);
    const past = pastStops(whole, stops, (id) => orders.get(id) ?? depots.get(id) ?? breaks.get(id));
    for (const { kind, index: order, depart, failed } of past) {
      if (kind === 'order') visited.set(order, index);
      if (kind === 'order' && !failed) served.set(order, { vehicle: index, depart });
    }
    const [standing, done] = isBroken ? afterBreakdown(vehicle, past) : afterPast(whole, vehicle, past, now);
    remainder.pasts.set(index, { stops, ...done });
    return standing;
  });

  const over = progress.routes.flatMap(({ stops }) => stops.filter(({ kind }) => kind === 'order').map(({ id }) => id));
  // Nothing is left to fetch for an order that has gone, or that turns out to have been served.
  const needless = fetchesOf(progress).flatMap(({ id, orderId }) =>
    orderId !== null && (!orders.has(orderId) || over.includes(orderId)) ? id : [],
  );
  for (const order of [...over, ...progress.failed, ...needless].flatMap((id) => orders.get(id) ?? [])) {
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
