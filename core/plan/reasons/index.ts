// Why an order is unassigned: the rules broken by the attempt to place it that breaks the fewest.

import type { Order, Vehicle } from '../../scenario/problem.ts';
import { isShutTo } from '../../scenario/windows.ts';
import { auditRoute } from '../audit/index.ts';
import { isConfinement } from '../model/confine.ts';
import { oneByOne } from '../model/relations.ts';
import type { Scheduler } from '../model/scheduler.ts';
import type { Breach } from '../model/solution.ts';
import type { Assignment, Instance } from '../model/types.ts';
import { type Job, jobOf } from '../positions/job.ts';
import { RouteBounds } from '../positions/route-bounds.ts';
import { type Closest, type ReasonQuery, tryAlone, tryInPlan } from './closest.ts';
import { brokenPairReason, isPinned, noRouteReason, type Reason } from './evident.ts';
import { vehiclesOfOrders, withCompanions } from './related.ts';
import { whenSplit } from './split.ts';

/** Attempts within the plan, shared among all the orders to be explained, and the fewest that one order gets. */
const ATTEMPTS = 100_000;
const FEWEST_ATTEMPTS = 12;
/** Attempts that tie are audited to find the nearest miss: this many in all, and the most for one order. */
const COMPARISONS = 2000;
const MOST_COMPARISONS = 32;
/** Lateness is measured as a share of this. */
const WORKING_DAY_MS = 8 * 3_600_000;

/** Vehicles of one type take an order alone equally well. */
function typeOf({ id, row, name, breaks, renewals, ...rest }: Vehicle): string {
  const terms = breaks.map(({ serviceTime, skipIfFinished, window, limit }) => [
    serviceTime,
    skipIfFinished,
    window,
    limit,
  ]);
  return JSON.stringify([rest, terms, renewals.map(({ depot, serviceTime }) => [depot, serviceTime])]);
}

/** The unlocked vehicles that the orders are pinned or confined to; `null` if they may go on any. */
function vehiclesHolding({ instance: { problem }, open }: ReasonQuery, orders: Order[]): number[] | null {
  const pinned = orders.find(isPinned);
  if (pinned) return open.filter((vehicle) => vehicle === pinned.vehicle);
  const confinement = orders.flatMap(({ specialties }) => specialties).find(isConfinement);
  return confinement ? open.filter((vehicle) => problem.vehicles[vehicle].specialties.includes(confinement)) : null;
}

/** How far an attempt is from fitting, as the sum of the shares by which it exceeds its limits. */
function shortfall(breaches: Breach[]): number {
  return breaches.reduce((sum, { unit, needed, allowed, names }) => {
    if (needed === null || allowed === null) return sum + (names?.length ?? 1);
    return sum + Math.min(1, Math.abs(needed - allowed) / (unit === 'instant' ? WORKING_DAY_MS : needed));
  }, 0);
}

function nearestMiss({ instance, scheduler }: ReasonQuery, { kept }: Closest, alone: boolean): Reason {
  const reasons = kept.map(({ vehicle, visits, broken }): Reason => {
    const breaches =
      broken.length > 0 ? auditRoute(instance, vehicle, scheduler.time(vehicle, visits).stops).breaches : [];
    return { codes: broken, breaches, alone, routeId: instance.problem.vehicles[vehicle].id };
  });
  return reasons.reduce((nearest, reason) =>
    shortfall(reason.breaches) < shortfall(nearest.breaches) ? reason : nearest,
  );
}

function explain(query: ReasonQuery, job: Job): Reason {
  const { problem } = query.instance;
  const orders = job.map((order) => problem.orders[order]);
  const brokenPair = brokenPairReason(orders);
  if (brokenPair) return brokenPair;
  const holding = vehiclesHolding(query, orders);
  if ((holding ?? query.open).length === 0) return noRouteReason(problem, orders);
  // That it is shut on other days tells nothing while there is a day on which it is open.
  const onItsDays = (vehicles: number[]): number[] => {
    const open = vehicles.filter((vehicle) => !orders.some((order) => isShutTo(order, problem.vehicles[vehicle])));
    return open.length > 0 ? open : vehicles;
  };
  const alone = tryAlone(query, job, onItsDays(holding ?? query.oneOfEachType));
  if (alone.fewest > 0) return nearestMiss(query, alone, true);
  return nearestMiss(query, tryInPlan(query, job, onItsDays(holding ?? query.open)), false);
}

/** One reason per order given. Both halves of a pair get the same. */
export function explainUnassigned(
  given: Instance,
  scheduler: Scheduler,
  assignment: Assignment,
  orders: number[],
): Reason[] {
  if (orders.length === 0) return [];
  const instance = { ...given, problem: { ...given.problem, relations: oneByOne(given.problem) } };
  const { vehicles, relations } = instance.problem;
  const open = [...vehicles.keys()].filter((vehicle) => !vehicles[vehicle].locked);
  const firstOfType = new Map(open.toReversed().map((vehicle) => [typeOf(vehicles[vehicle]), vehicle]));
  const query: ReasonQuery = {
    instance,
    scheduler: scheduler.under(relations),
    emptyRoutes: vehicles.map((_, vehicle) => new RouteBounds(instance, vehicle, [])),
    plannedRoutes: assignment.map((visits, vehicle) => new RouteBounds(instance, vehicle, visits)),
    open,
    oneOfEachType: [...firstOfType.values()].sort((a, b) => a - b),
    attempts: Math.max(FEWEST_ATTEMPTS, Math.floor(ATTEMPTS / Math.max(orders.length, 20))),
    comparisons: Math.min(MOST_COMPARISONS, Math.ceil(COMPARISONS / orders.length)),
  };
  const vehicleOf = vehiclesOfOrders(assignment);
  const onlyOn = (vehicle?: number): ReasonQuery => {
    if (vehicle === undefined) return query;
    const only = open.filter((each) => each === vehicle);
    return { ...query, open: only, oneOfEachType: only };
  };
  const byFirstOrder = new Map<number, Reason>();
  const reasonFor = (order: number): Reason => {
    const job = jobOf(instance.problem, order);
    const reason =
      byFirstOrder.get(job[0]) ??
      withCompanions(instance.problem, vehicleOf, job, (vehicle) => explain(onlyOn(vehicle), job));
    byFirstOrder.set(job[0], reason);
    return reason;
  };
  return orders.map((order) => whenSplit(instance.problem, vehicleOf, order, reasonFor));
}
