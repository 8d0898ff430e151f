// The whole day's problem with what holds for today only: changed starts, reloads, and goods to fetch.
import type { Progress } from '../../scenario/plan.ts';
import type { Problem, Vehicle } from '../../scenario/problem.ts';
import { routeRowId } from '../../scenario/route-ids.ts';
import { mutableCopy } from '../model/locks.ts';
import { indexById } from '../solution/assignment.ts';
import { fetchesOf } from './fetches.ts';
import { endingBy } from './orders.ts';
import { ticksAt } from './past-stops.ts';

function amend(vehicle: Vehicle, whole: Problem, progress: Progress): void {
  const start = progress.starts?.findLast(({ routeId }) => [vehicle.id, routeRowId(vehicle.id)].includes(routeId));
  if (start) {
    vehicle.earliestStart = Math.max(vehicle.earliestStart, ticksAt(whole, start.fromMs));
    vehicle.latestStart = Math.max(vehicle.latestStart, vehicle.earliestStart);
  }
  // A break whose last moment passed before the vehicle left is not owed.
  const first = progress.routes.find(({ routeId }) => routeId === vehicle.id)?.stops[0];
  const isBehind = progress.untouched?.some(({ routeId, nowMs }) => routeId === vehicle.id && nowMs !== progress.nowMs);
  const leaves = first || !isBehind ? ticksAt(whole, first?.arriveMs ?? progress.nowMs) : vehicle.earliestStart;
  const owed = vehicle.breaks.filter(({ window }) => window.end + window.maxLate >= leaves);
  if (owed.length < vehicle.breaks.length) vehicle.breaks = owed;

  const depot = vehicle.start ?? vehicle.end;
  if (!progress.mayReload || depot === null || vehicle.renewals.length > 0) return;
  const { id, row, name, startServiceTime: serviceTime } = vehicle;
  vehicle.renewals = [{ id, row, name, depot, serviceTime }];
}

/** Each fetch and its order become a pair: one vehicle serves both, in that order, with room for the goods between. */
function pairFetches(today: Problem, progress: Progress): void {
  const orders = indexById(today.orders);
  const stops = new Map(progress.routes.flatMap((route) => route.stops.map((stop) => [stop.id, stop])));
  for (const { id, orderId } of fetchesOf(progress)) {
    const [first, second] = [orders.get(id), orders.get(orderId ?? '')];
    if (first === undefined || second === undefined) continue;
    const [fetch, order] = [today.orders[first], today.orders[second]];
    const pair = { id, row: fetch.row, name: fetch.name, first, second, maxTransit: Infinity };
    const former = order.pair === null ? undefined : today.pairs[order.pair];
    if (former) {
      const boardedMs = stops.get(today.orders[former.first].id)?.departMs;
      if (boardedMs !== undefined && Number.isFinite(former.maxTransit))
        order.windows = endingBy(order.windows, ticksAt(today, boardedMs) + former.maxTransit);
      // Its goods are the fetch's now.
      Object.assign(today.orders[former.first], { pair: null, pickup: order.delivery.map(() => 0) });
    }
    order.pair ??= today.pairs.length;
    today.pairs[order.pair] = pair;
    Object.assign(fetch, { pair: order.pair, pickup: order.delivery });
    order.inbound = -Infinity;
    if (order.rule === 'first') order.rule = 'free';
  }
}

export function asItIsToday(whole: Problem, progress: Progress): Problem {
  const today = { ...mutableCopy(whole), pairs: [...whole.pairs] };
  for (const vehicle of today.vehicles) amend(vehicle, whole, progress);
  const broken = new Set(progress.breakdowns?.map(({ routeId }) => routeId));
  for (const order of today.orders) {
    if (order.vehicle === null || !broken.has(today.vehicles[order.vehicle].id)) continue;
    Object.assign(order, { vehicle: null, sequence: null });
    if (order.rule === 'route' || order.rule === 'sequence') order.rule = 'free';
  }
  pairFetches(today, progress);
  // Fetched goods do not mind riding along. Priced like passengers, each would be fetched on a trip of its own.
  if (whole.pairs.length === 0 && today.pairs.length > 0) today.goals = { ...whole.goals, excessTransitFactor: 0 };
  return today;
}
