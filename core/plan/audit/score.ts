// The penalties, and the score that plans compare by.
import type { Ticks } from '../../scenario/problem.ts';
import type { Instance, Score, TimedRoute } from '../model/types.ts';
import type { RouteView } from './route-view.ts';
import { sumOver, totalTime } from './totals.ts';

function spread({ weights: { layout }, orderStops }: RouteView): number {
  const count = orderStops.length;
  let squares = 0;
  for (const axis of [0, 1]) {
    const values = orderStops.map(({ stop }) => layout[stop.index * 2 + axis]);
    const centre = values.reduce((sum, value) => sum + value, 0) / count;
    squares += values.reduce((sum, value) => sum + (value - centre) ** 2, 0);
  }
  return Math.sqrt(count * squares);
}

export function routePenalty(view: RouteView, excessTransit: Ticks): number {
  const { perLateTick, perExcessTick, clustering, orderPenalty } = view.weights.vehicles[view.vehicleIndex];
  // Leaving a hard zone is a breach, not a price.
  const ofOrders = view.orderStops.map(({ stop }) => orderPenalty?.[stop.index] ?? 0).filter(Number.isFinite);
  return (
    perLateTick * sumOver(view.stops, (stop) => stop.late) +
    perExcessTick * excessTransit +
    clustering * spread(view) +
    ofOrders.reduce((sum, penalty) => sum + penalty, 0)
  );
}

function imbalance({ problem, weights }: Instance, used: TimedRoute[]): number {
  const sizes = used.map((stops) =>
    problem.goals.balance === 'time' ? totalTime(stops) : sumOver(stops, (stop) => Number(stop.kind === 'order')),
  );
  const mean = sizes.reduce((sum, size) => sum + size, 0) / sizes.length;
  return mean > 0 ? (weights.balancing * sizes.reduce((sum, size) => sum + (size - mean) ** 2, 0)) / mean : 0;
}

/** `routeObjectives` is the sum of the routes' own costs and penalties. */
export function scorePlan(
  instance: Instance,
  routes: TimedRoute[],
  served: Uint8Array,
  routeObjectives: number,
): Score {
  const { orders, goals } = instance.problem;
  const used = routes.filter((stops) => stops.length > 0);
  const score: Score = {
    pinnedServed: 0,
    revenueServed: 0,
    ordersServed: 0,
    routesUsed: goals.useAllRoutes ? used.length : 0,
    objective: routeObjectives + imbalance(instance, used),
  };
  orders.forEach(({ rule, revenue, share }, order) => {
    if (share?.role === 'spare') return;
    if (served[order] && (rule === 'route' || rule === 'sequence')) score.pinnedServed++;
    if (goals.skipUnprofitable) score.objective += served[order] ? 0 : revenue;
    else if (served[order]) {
      score.revenueServed += revenue;
      score.ordersServed++;
    }
  });
  return score;
}
