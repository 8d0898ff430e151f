// Finds where a route that is given only as a list of orders should reload.
import type { Order, Vehicle } from '../../scenario/problem.ts';
import { auditRoute } from '../audit/index.ts';
import type { Scheduler } from '../model/scheduler.ts';
import type { Instance, Visit } from '../model/types.ts';
import { type OpenVisit, withQuickestHeadings } from '../solution/assignment.ts';

/** For one route, over all its evaluations. It bounds the work on a very long route. */
const MOST_ORDERS_TIMED = 100_000;

/** Per order of a route, the renewal made before it. */
type Renewals = (number | null)[];

interface RenewalChoice {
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

/** Per order, whether it needs a reload first if every trip takes as much as it can. */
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

function isBetter(a: RenewalChoice, b: RenewalChoice): boolean {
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

export function withRenewals(instance: Instance, scheduler: Scheduler, vehicleIndex: number, route: number[]): Visit[] {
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

  let budget = MOST_ORDERS_TIMED;
  const evaluate = (renewals: Renewals): RenewalChoice => {
    budget -= route.length;
    const visits = visitsWith(renewals);
    const { breaches, objective } = auditRoute(instance, vehicleIndex, scheduler.time(vehicleIndex, visits).stops);
    return { renewals, visits, breaches: breaches.length, objective };
  };
  const climb = (renewals: Renewals): RenewalChoice => {
    let best = evaluate(renewals);
    for (let last: RenewalChoice | null = null; last !== best; ) {
      last = best;
      for (const other of neighbours(vehicle, last.renewals)) {
        const next = budget > 0 ? evaluate(other) : best;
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
