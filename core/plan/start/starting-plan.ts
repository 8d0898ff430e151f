// The starting plan that the orders' RouteName and Sequence give. They do not list renewals, so those are worked out.
import type { Order, Vehicle } from '../../scenario/problem.ts';
import { auditRoute } from '../audit/index.ts';
import type { Scheduler } from '../model/scheduler.ts';
import type { Assignment, Instance, Visit } from '../model/types.ts';
import { type OpenVisit, withQuickestHeadings } from '../solution/assignment.ts';

/** Orders that may be timed while looking for the renewals of one route, which bounds the work on a very long one. */
const EFFORT = 100_000;

/** Per order of a route, the renewal made before it. */
type Renewals = (number | null)[];

interface Attempt {
  renewals: Renewals;
  visits: Visit[];
  breaches: number;
  objective: number;
}

/** Sequence is shared by orders, breaks and renewals: a number that no order or break has may be a renewal's. */
function gapsInSequence(vehicle: Vehicle, orders: Order[]): boolean[] {
  return orders.map(({ sequence }, at) => {
    const before = orders[at - 1]?.sequence ?? null;
    if (sequence === null || before === null) return false;
    const breaks = vehicle.breaks.filter((rest) => (rest.sequence ?? 0) > before && (rest.sequence ?? 0) < sequence);
    return sequence - before - 1 > breaks.length;
  });
}

/** Where each trip ends if it goes on for as long as the load allows. */
function whereFull(vehicle: Vehicle, orders: Order[]): boolean[] {
  let load = vehicle.capacity.map(() => 0);
  let peak = load;
  let paired = load;
  return orders.map(({ pair, delivery, pickup }) => {
    const add = (): void => {
      // A delivery from the depot has been aboard for the whole trip.
      if (pair === null) peak = peak.map((amount, dimension) => amount + delivery[dimension]);
      load = load.map((amount, dimension) => amount + pickup[dimension] - (pair === null ? 0 : delivery[dimension]));
      peak = peak.map((amount, dimension) => Math.max(amount, load[dimension]));
    };
    add();
    const isFull = peak.some((amount, dimension) => amount > vehicle.capacity[dimension]);
    if (isFull) {
      [load, peak] = [paired, paired];
      add();
    }
    if (pair !== null) paired = paired.map((amount, dimension) => amount + pickup[dimension] - delivery[dimension]);
    return isFull;
  });
}

function isBetter(a: Attempt, b: Attempt): boolean {
  return a.breaches < b.breaches || (a.breaches === b.breaches && a.objective < b.objective);
}

/** The ways to change one renewal: to another depot, one order sooner or later, or away. */
function neighbours(vehicle: Vehicle, renewals: Renewals): Renewals[] {
  return renewals.flatMap((renewal, at) => {
    if (renewal === null) return [];
    const without = renewals.with(at, null);
    const elsewhere = vehicle.renewals.flatMap((_, other) => (other === renewal ? [] : [renewals.with(at, other)]));
    const shifted = [at - 1, at + 1].filter((to) => to > 0 && renewals[to] === null);
    return [without, ...elsewhere, ...shifted.map((to) => without.with(to, renewal))];
  });
}

function withRenewals(instance: Instance, scheduler: Scheduler, vehicleIndex: number, route: number[]): Visit[] {
  const vehicle = instance.problem.vehicles[vehicleIndex];
  const visitsWith = (renewals: Renewals): Visit[] => {
    const open = route.flatMap((index, at): OpenVisit[] => {
      const renewal = renewals[at] ?? null;
      const order = { kind: 'order', index } as const;
      return renewal === null ? [order] : [{ kind: 'renewal', index: renewal }, order];
    });
    return withQuickestHeadings(instance, vehicleIndex, open);
  };
  if (vehicle.renewals.length === 0 || route.length < 2) return visitsWith([]);

  let effort = EFFORT;
  const attempt = (renewals: Renewals): Attempt => {
    effort -= route.length;
    const visits = visitsWith(renewals);
    const { breaches, objective } = auditRoute(instance, vehicleIndex, scheduler.time(vehicleIndex, visits).stops);
    return { renewals, visits, breaches: breaches.length, objective };
  };
  const climb = (renewals: Renewals): Attempt => {
    let best = attempt(renewals);
    for (let last: Attempt | null = null; last !== best; ) {
      last = best;
      for (const other of neighbours(vehicle, last.renewals)) {
        const next = effort > 0 ? attempt(other) : best;
        if (isBetter(next, best)) best = next;
      }
    }
    return best;
  };
  const orders = route.map((order) => instance.problem.orders[order]);
  const guesses = [whereFull(vehicle, orders), gapsInSequence(vehicle, orders)].flatMap((gaps) =>
    vehicle.renewals.map((_, renewal) => gaps.map((isGap, at) => (isGap && at > 0 ? renewal : null))),
  );
  return guesses.map(climb).reduce((best, other) => (isBetter(other, best) ? other : best)).visits;
}

/** Vehicles for which `kept` has a route start from that; the others from the orders that name them. */
export function startFromOrders(instance: Instance, scheduler: Scheduler, kept: (Visit[] | null)[]): Assignment {
  const { orders, vehicles } = instance.problem;
  const placed = new Set(
    kept.flatMap((visits) => visits ?? []).flatMap(({ kind, index }) => (kind === 'order' ? index : [])),
  );
  const routes: number[][] = vehicles.map(() => []);
  orders.forEach(({ vehicle }, order) => {
    if (vehicle !== null && !placed.has(order)) routes[vehicle].push(order);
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
