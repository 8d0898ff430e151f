// Why an order is unassigned: the rules broken by the attempt to place it that breaks the fewest.
import type { Order, Problem, Vehicle } from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import { auditRoute } from '../audit/index.ts';
import { isConfinement } from '../model/confine.ts';
import type { Scheduler } from '../model/scheduler.ts';
import type { Breach, Unassigned } from '../model/solution.ts';
import { type Assignment, type Instance, Rule, type RuleCode } from '../model/types.ts';
import { type Attempt, attempt, compareSlots, holdsPartOf, visitsWithout } from '../positions/attempt.ts';
import { barredFrom, countRules, type Errand, errandOf, overload } from '../positions/errand.ts';
import { RouteGauge, type Slot } from '../positions/gauge.ts';

export type Reason = Pick<Unassigned, 'codes' | 'breaches' | 'alone' | 'routeId'>;

/** Attempts within the plan, shared among all the orders to be explained, and the fewest that one order gets. */
const ATTEMPTS = 100_000;
const FEWEST_ATTEMPTS = 12;
/** Likewise for attempts that tie, whose figures are compared to find the nearest miss. */
const COMPARISONS = 2000;
const MOST_COMPARISONS = 32;
/** Being this late counts as missing a limit by all of it. */
const WORKING_DAY_MS = 8 * 3_600_000;

interface Inquiry {
  instance: Instance;
  scheduler: Scheduler;
  /** Per vehicle, with nothing on it and as planned. */
  emptyRoutes: RouteGauge[];
  plannedRoutes: RouteGauge[];
  /** The vehicles that are not locked, and one of each kind among them. */
  open: number[];
  kinds: number[];
  attempts: number;
  comparisons: number;
}

interface Try extends Attempt {
  vehicle: number;
}

/** Keeps the tries that break the fewest rules. */
class Closest {
  tries: Try[] = [];
  fewest = Infinity;

  constructor(private readonly room: number) {}

  /** Whether a try that is sure to break these rules could still be kept. */
  admits(barred: number): boolean {
    const count = countRules(barred);
    return this.fewest > 0 && (count < this.fewest || (count === this.fewest && this.tries.length < this.room));
  }

  add(vehicle: number, tried: Attempt): void {
    if (tried.broken.length < this.fewest) [this.tries, this.fewest] = [[], tried.broken.length];
    if (tried.broken.length === this.fewest && this.tries.length < this.room) this.tries.push({ ...tried, vehicle });
  }
}

/** Vehicles of one kind take an order alone equally well. */
function kindOf({ id, row, name, breaks, renewals, ...rest }: Vehicle): string {
  const terms = breaks.map(({ serviceTime, skipIfFinished, window, limit }) => [
    serviceTime,
    skipIfFinished,
    window,
    limit,
  ]);
  return JSON.stringify([rest, terms, renewals.map(({ depot, serviceTime }) => [depot, serviceTime])]);
}

function isPinned({ rule }: Order): boolean {
  return rule === 'route' || rule === 'sequence';
}

/** The vehicles that pins and locks leave to an errand's orders; `null` if they are free. */
function vehiclesHolding({ instance: { problem }, open }: Inquiry, orders: Order[]): number[] | null {
  const pinned = orders.find(isPinned);
  if (pinned) return open.filter((vehicle) => vehicle === pinned.vehicle);
  const confinement = orders.flatMap(({ specialties }) => specialties).find(isConfinement);
  return confinement ? open.filter((vehicle) => problem.vehicles[vehicle].specialties.includes(confinement)) : null;
}

function tryAlone(
  { instance, scheduler, emptyRoutes, comparisons }: Inquiry,
  errand: Errand,
  vehicles: number[],
): Closest {
  const { problem } = instance;
  const ranked = vehicles.map((vehicle) => {
    const barred = barredFrom(instance, vehicle, errand);
    return {
      vehicle,
      barred,
      rank: countRules(barred) + overload(problem.vehicles[vehicle], problem.orders[errand[0]]) / 2,
    };
  });
  const closest = new Closest(comparisons);
  for (const { vehicle, barred } of ranked.sort((a, b) => a.rank - b.rank)) {
    if (!closest.admits(barred)) break;
    emptyRoutes[vehicle].scan(errand, (slot) => {
      if (closest.admits(slot.barred)) closest.add(vehicle, attempt(scheduler, emptyRoutes[vehicle], errand, slot, 0));
    });
  }
  return closest;
}

interface Candidate {
  gauge: RouteGauge;
  slot: Slot;
  /** That the route could never take the errand says less than that it has no room. */
  isUnsuited: boolean;
}

function compareCandidates(a: Candidate, b: Candidate): number {
  const unsuited = Number(a.isUnsuited) - Number(b.isUnsuited);
  return countRules(a.slot.barred) - countRules(b.slot.barred) || unsuited || compareSlots(a.slot, b.slot);
}

/** The most promising slots of the plan, best first, with their floors counted from their routes' own. */
function shortlist({ instance, plannedRoutes, attempts }: Inquiry, errand: Errand, vehicles: number[]): Candidate[] {
  const routes = vehicles.map((vehicle) => {
    const planned = plannedRoutes[vehicle];
    const holdsHalf = errand.length > 1 && holdsPartOf(planned.visits, errand);
    const gauge = holdsHalf ? new RouteGauge(instance, vehicle, visitsWithout(planned.visits, errand)) : planned;
    return {
      gauge,
      fewest: countRules(gauge.barredEverywhere(errand)),
      isUnsuited: barredFrom(instance, vehicle, errand) !== 0,
    };
  });
  routes.sort((a, b) => a.fewest - b.fewest || Number(a.isUnsuited) - Number(b.isUnsuited));
  let kept: Candidate[] = [];
  let worst: Candidate | undefined;
  for (const { gauge, fewest, isUnsuited } of routes) {
    if (worst && fewest > 0 && fewest >= countRules(worst.slot.barred)) break;
    const { leastCost } = gauge;
    gauge.scan(errand, (slot) => {
      slot.floor -= leastCost;
      const candidate = { gauge, slot, isUnsuited };
      if (worst && compareCandidates(candidate, worst) >= 0) return;
      if (kept.push(candidate) < 2 * attempts) return;
      kept = kept.sort(compareCandidates).slice(0, attempts);
      worst = kept.at(-1);
    });
  }
  return kept.sort(compareCandidates).slice(0, attempts);
}

function tryInPlan(inquiry: Inquiry, errand: Errand, vehicles: number[]): Closest {
  const closest = new Closest(inquiry.comparisons);
  const candidates = shortlist(inquiry, errand, vehicles);
  const breadth = Math.ceil(inquiry.attempts / candidates.length);
  for (const { gauge, slot } of candidates) {
    if (!closest.admits(slot.barred)) break;
    closest.add(gauge.vehicleIndex, attempt(inquiry.scheduler, gauge, errand, slot, breadth));
  }
  return closest;
}

/** How far an attempt is from fitting, in shares of the limits that it passes. */
function shortfall(breaches: Breach[]): number {
  return breaches.reduce((sum, { unit, needed, allowed, names }) => {
    if (needed === null || allowed === null) return sum + (names?.length ?? 1);
    return sum + Math.min(1, Math.abs(needed - allowed) / (unit === 'instant' ? WORKING_DAY_MS : needed));
  }, 0);
}

function nearestMiss({ instance, scheduler }: Inquiry, { tries }: Closest, alone: boolean): Reason {
  const reasons = tries.map(({ vehicle, visits, broken }): Reason => {
    const breaches =
      broken.length > 0 ? auditRoute(instance, vehicle, scheduler.time(vehicle, visits).stops).breaches : [];
    return { codes: broken, breaches, alone, routeId: instance.problem.vehicles[vehicle].id };
  });
  return reasons.reduce((nearest, reason) =>
    shortfall(reason.breaches) < shortfall(nearest.breaches) ? reason : nearest,
  );
}

/** A reason that no attempt is needed for. */
function evidentReason(code: RuleCode, routeId: RowId | null, stopId: RowId, field: string): Reason {
  const breach = { code, routeId, stopId, field, unit: null, needed: null, allowed: null };
  return { codes: [code], breaches: [breach], alone: true, routeId };
}

/** Every route that the order may use is locked or left out. */
function noRouteReason({ vehicles }: Problem, orders: Order[]): Reason {
  const pinned = orders.find(isPinned);
  const routeId = vehicles[pinned?.vehicle ?? -1]?.id ?? null;
  return evidentReason(Rule.anchor, routeId, (pinned ?? orders[0]).id, pinned && !routeId ? 'RouteName' : 'Locked');
}

/** A pair that its own assignment rules break: one half is excluded, or their pins part or reverse them. */
function brokenPairReason([first, second]: Order[]): Reason | null {
  if (first.lacksPartner) return evidentReason(Rule.pair, null, first.id, 'AssignmentRule');
  if (!second || ![first, second].every((order) => isPinned(order) && order.vehicle !== null)) return null;
  const keepSequence = first.rule === 'sequence' && second.rule === 'sequence';
  const isReversed = keepSequence && Number(second.sequence) < Number(first.sequence);
  return first.vehicle !== second.vehicle || isReversed ? evidentReason(Rule.pair, null, second.id, 'RouteName') : null;
}

function explain(inquiry: Inquiry, errand: Errand): Reason {
  const { problem } = inquiry.instance;
  const orders = errand.map((order) => problem.orders[order]);
  const brokenPair = brokenPairReason(orders);
  if (brokenPair) return brokenPair;
  const holding = vehiclesHolding(inquiry, orders);
  if ((holding ?? inquiry.open).length === 0) return noRouteReason(problem, orders);
  const alone = tryAlone(inquiry, errand, holding ?? inquiry.kinds);
  if (alone.fewest > 0) return nearestMiss(inquiry, alone, true);
  return nearestMiss(inquiry, tryInPlan(inquiry, errand, holding ?? inquiry.open), false);
}

/** One reason per order given. Both halves of a pair get the same. */
export function explainUnassigned(
  instance: Instance,
  scheduler: Scheduler,
  assignment: Assignment,
  orders: number[],
): Reason[] {
  if (orders.length === 0) return [];
  const { vehicles } = instance.problem;
  const open = [...vehicles.keys()].filter((vehicle) => !vehicles[vehicle].locked);
  const firstOfKind = new Map(open.toReversed().map((vehicle) => [kindOf(vehicles[vehicle]), vehicle]));
  const inquiry: Inquiry = {
    instance,
    scheduler,
    emptyRoutes: vehicles.map((_, vehicle) => new RouteGauge(instance, vehicle, [])),
    plannedRoutes: assignment.map((visits, vehicle) => new RouteGauge(instance, vehicle, visits)),
    open,
    kinds: [...firstOfKind.values()].sort((a, b) => a - b),
    attempts: Math.max(FEWEST_ATTEMPTS, Math.floor(ATTEMPTS / Math.max(orders.length, 20))),
    comparisons: Math.min(MOST_COMPARISONS, Math.ceil(COMPARISONS / orders.length)),
  };
  const byFirstOrder = new Map<number, Reason>();
  return orders.map((order) => {
    const errand = errandOf(instance.problem, order);
    const reason = byFirstOrder.get(errand[0]) ?? explain(inquiry, errand);
    byFirstOrder.set(errand[0], reason);
    return reason;
  });
}
