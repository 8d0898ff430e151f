// The starting plan that the orders' RouteName and Sequence give. They do not list renewals, so those are worked out.
import type { Scheduler } from '../model/scheduler.ts';
import type { Assignment, Instance, Visit } from '../model/types.ts';
import { withRenewals } from './renewals.ts';

/** Vehicles for which `kept` has a route start from that; the others from the orders that name them. */
export function startFromOrders(instance: Instance, given: Scheduler, kept: (Visit[] | null)[]): Assignment {
  // The search mends what breaks a relation, and a route that lacks an order still needs its renewals.
  const scheduler = given.under([]);
  const { orders, vehicles } = instance.problem;
  const placed = new Set(
    kept.flatMap((visits) => visits ?? []).flatMap(({ kind, index }) => (kind === 'order' ? index : [])),
  );
  const routes: number[][] = vehicles.map(() => []);
  orders.forEach(({ vehicle, share }, order) => {
    if (vehicle !== null && share?.role !== 'spare' && !placed.has(order)) routes[vehicle].push(order);
  });
  // Orders without a Sequence follow the others, in table order.
  const rank = (order: number): number => orders[order].sequence ?? Number.MAX_VALUE;
  return routes.map((route, vehicle) => {
    route.sort((a, b) => rank(a) - rank(b));
    if (kept[vehicle]) return kept[vehicle];
    const whole = withRenewals(instance, scheduler, vehicle, route);
    const sequenced = route.filter((order) => orders[order].sequence !== null);
    // An order that the last solve left out still names its route, and must not spoil the plan of the others.
    const isSpoilt =
      sequenced.length > 0 && sequenced.length < route.length && scheduler.time(vehicle, whole).broken.length > 0;
    return isSpoilt ? withRenewals(instance, scheduler, vehicle, sequenced) : whole;
  });
}
