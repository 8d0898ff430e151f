// From timed routes to the solution that people and files see. Nothing gets through without the audit.

import { sparedOrders } from '../../scenario/bundles.ts';
import type { Stop } from '../../scenario/plan.ts';
import { type Amounts, type Problem, TICKS_PER_SECOND, type Ticks, type TimeWindow } from '../../scenario/problem.ts';
import { isSpare } from '../../scenario/shares.ts';
import { formatDay } from '../../scenario/values/times.ts';
import { auditPlan, auditRoute, type RouteAudit } from '../audit/index.ts';
import { epochMs, factsOf } from '../audit/route-view.ts';
import { lateness } from '../audit/windows.ts';
import { plainShare } from '../model/shares.ts';
import type { Route, Solution, Unassigned } from '../model/solution.ts';
import type { Instance, TimedRoute, TimedStop, Visit } from '../model/types.ts';
import { toPlan } from './assignment.ts';
import { planTotals } from './plan-totals.ts';

const FAULTS_SHOWN = 3;

/** The timing of a plan contradicts itself or the matrix: a fault of Tournee, not of the scenario. */
export class InconsistentPlanError extends Error {
  constructor(inconsistencies: string[]) {
    super(`The plan failed its audit. ${inconsistencies.slice(0, FAULTS_SHOWN).join(' ')}`);
    this.name = 'InconsistentPlanError';
  }
}

function plain({ quantityScale }: Problem, amounts: Amounts): number[] {
  return amounts.map((amount, dimension) => amount / quantityScale[dimension]);
}

export function describeWindows(problem: Problem, windows: TimeWindow[]): Stop['windows'] {
  const bound = (instant: Ticks): number | null => (Number.isFinite(instant) ? epochMs(problem, instant) : null);
  const bounding = windows.filter(
    ({ start, end, day, isShut }) => !isShut && (day === undefined || Number.isFinite(start) || Number.isFinite(end)),
  );
  return bounding.map(({ start, end, margin = 0 }) => [start > end ? null : bound(start), bound(end + margin)]);
}

function describeRoute(
  { problem, travel }: Instance,
  vehicleIndex: number,
  timed: TimedRoute,
  audit: RouteAudit,
): Route {
  const vehicle = problem.vehicles[vehicleIndex];
  const stops = timed.map((stop, at): Stop => {
    const { id, name, place, windows } = factsOf(problem, vehicle, stop);
    const site = place === null ? null : (problem.depots[place] ?? problem.orders[place - problem.depots.length]);
    const { loaded, unloaded, after } = audit.loads[at];
    const amount = stop.kind === 'order' ? plainShare(problem, problem.orders[stop.index]) : undefined;
    return {
      kind: stop.kind,
      id,
      name,
      point: site?.point ?? null,
      location: place === null ? null : travel.locations[vehicle.mode][place],
      travelSeconds: stop.travelTime / TICKS_PER_SECOND,
      metres: stop.distance * travel.metresPerStep,
      arriveMs: epochMs(problem, stop.arrive),
      waitSeconds: stop.wait / TICKS_PER_SECOND,
      lateSeconds: lateness(problem, vehicle, stop) / TICKS_PER_SECOND,
      departMs: epochMs(problem, stop.depart),
      timeZone: (site ?? vehicle).timeZone,
      windows: describeWindows(problem, windows),
      loaded: plain(problem, loaded),
      unloaded: plain(problem, unloaded),
      loadAfter: plain(problem, after),
      line: null,
      arriveSide: null,
      departSide: null,
      finished: false,
      ...(amount !== undefined && { share: { number: 1, count: 1, amount } }),
    };
  });
  const capacity = plain(problem, vehicle.capacity).map((amount) => (Number.isFinite(amount) ? amount : null));
  const dated = vehicle.day !== undefined && { date: formatDay(vehicle.day) };
  return {
    routeId: vehicle.id,
    name: vehicle.name,
    ...dated,
    stops,
    totals: audit.totals,
    capacity,
    breaches: audit.breaches,
  };
}

/** An order counts as located if any route's travel mode can reach it. */
function describeUnassigned({ problem, travel }: Instance, order: number, modes: number[]): Unassigned {
  const { id, name } = problem.orders[order];
  const locations = modes.map((mode) => travel.locations[mode][problem.depots.length + order]);
  const location = locations.find(({ status }) => status === 0) ?? locations[0];
  return { orderId: id, name, location, codes: [], breaches: [], alone: false, routeId: null };
}

function visitsOf(stops: TimedRoute): Visit[] {
  return stops.filter((stop): stop is TimedStop & Visit => stop.kind === 'order' || stop.kind === 'renewal');
}

/** The route's stops match its timed stops one to one. */
export interface AuditedRoute {
  timed: TimedRoute;
  audit: RouteAudit;
  route: Route;
}

/** Its lines are left empty. */
export function auditedRoute(instance: Instance, vehicle: number, timed: TimedRoute): AuditedRoute {
  const audit = auditRoute(instance, vehicle, timed);
  if (audit.inconsistencies.length > 0) throw new InconsistentPlanError(audit.inconsistencies);
  return { timed, audit, route: describeRoute(instance, vehicle, timed, audit) };
}

/**
 * From one route per vehicle. The reasons for unassigned orders are left empty. `settled` orders were dealt with before
 * a re-plan, and do not count as unassigned, nor do those for which an alternative is served.
 */
export function assemblePlan(instance: Instance, audited: AuditedRoute[], settled?: ReadonlySet<number>): Solution {
  const { orders, vehicles } = instance.problem;
  const timed = audited.map((each) => each.timed);
  const audit = auditPlan(
    instance,
    timed,
    audited.map((each) => each.audit),
  );
  if (audit.inconsistencies.length > 0) throw new InconsistentPlanError(audit.inconsistencies);
  const routes = audited.map(({ route }, vehicle) => {
    const { breaches } = audit.routes[vehicle];
    return breaches === route.breaches ? route : { ...route, breaches };
  });
  const spared = sparedOrders(instance.problem, (order) => audit.served[order] > 0);
  const modes = vehicles.length > 0 ? [...new Set(vehicles.map(({ mode }) => mode))] : [0];
  const unassigned = orders.flatMap((own, order) =>
    audit.served[order] || isSpare(own) || settled?.has(order) || spared.has(order)
      ? []
      : describeUnassigned(instance, order, modes),
  );
  const plan = toPlan(instance, timed.map(visitsOf));
  return { plan, routes, unassigned, totals: planTotals(routes), score: audit.score, warnings: [] };
}

/** A whole plan, without lines or reasons. */
export function describePlan(instance: Instance, timed: TimedRoute[], settled?: ReadonlySet<number>): Solution {
  return assemblePlan(
    instance,
    timed.map((stops, vehicle) => auditedRoute(instance, vehicle, stops)),
    settled,
  );
}
