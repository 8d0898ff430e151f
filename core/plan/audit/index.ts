// The audit: checks every rule of a timed plan and recomputes every total. It shares no code with the kernels.

import { clashBreach, rivalClashes, routeClashes } from '../model/relations.ts';
import type { Breach, Totals } from '../model/solution.ts';
import type { Instance, Score, TimedRoute } from '../model/types.ts';
import { breakBreaches } from './breaks.ts';
import { inconsistencies } from './consistency.ts';
import { limitBreaches, unreachableBreaches } from './limits.ts';
import { capacityBreaches, loadsAlong, missingGoodsBreaches, type StopLoad } from './loads.ts';
import { checkPairs, eligibilityBreaches, pinBreaches } from './orders.ts';
import { viewRoute } from './route-view.ts';
import { routePenalty, scorePlan } from './score.ts';
import { auditShares } from './shares.ts';
import { NO_TOTALS, routeTotals } from './totals.ts';
import { lateness, shiftBreaches, windowBreaches } from './windows.ts';

export interface RouteAudit {
  /** The rules that the route breaks. */
  breaches: Breach[];
  /** Where the timing disagrees with itself or the matrix: a fault of the program. */
  inconsistencies: string[];
  totals: Totals;
  /** One per stop, in the problem's whole amounts. */
  loads: StopLoad[];
  /** For lateness, excess transit, soft zones and clustering. */
  penalty: number;
  /** Cost plus penalty. */
  objective: number;
}

export interface PlanAudit {
  /** With the breaches that only the whole plan shows. */
  routes: RouteAudit[];
  /** Those of all routes, and orders that are served twice. */
  inconsistencies: string[];
  /** Per order, 1 if it is on a route. */
  served: Uint8Array;
  score: Score;
}

export function auditRoute(instance: Instance, vehicle: number, stops: TimedRoute): RouteAudit {
  const view = viewRoute(instance, vehicle, stops);
  if (stops.length === 0) {
    const faults = view.vehicle.underway ? [`Route ${view.vehicle.name}: it is under way but has no stops.`] : [];
    return { breaches: [], inconsistencies: faults, totals: { ...NO_TOTALS }, loads: [], penalty: 0, objective: 0 };
  }
  const { before, loads } = loadsAlong(view);
  const pairs = checkPairs(view);
  const totals = routeTotals(view.vehicle, stops, instance.travel.metresPerStep, (stop) =>
    lateness(view.problem, view.vehicle, stop),
  );
  const penalty = routePenalty(view, pairs.excessTransit);
  const breaches = [
    limitBreaches(view),
    capacityBreaches(view, before, loads),
    missingGoodsBreaches(view),
    windowBreaches(view),
    shiftBreaches(view),
    eligibilityBreaches(view),
    pinBreaches(view),
    pairs.breaches,
    unreachableBreaches(view),
    breakBreaches(view),
    routeClashes(view.problem, vehicle, stops).map((clash) => clashBreach(view.problem, view.vehicle.id, clash)),
  ].flat();
  return { breaches, inconsistencies: inconsistencies(view), totals, loads, penalty, objective: totals.cost + penalty };
}

function rivalBreaches({ problem }: Instance, routes: TimedRoute[], served: Uint8Array): Breach[] {
  if (problem.relations.length === 0) return [];
  return routes.flatMap((stops, vehicle) =>
    stops
      .flatMap(({ kind, index }) =>
        kind === 'order' ? rivalClashes(problem, index, (other) => served[other] > 0) : [],
      )
      .map((clash) => clashBreach(problem, problem.vehicles[vehicle].id, clash)),
  );
}

/** Adds those that only the whole plan shows to their routes. */
function withBreaches({ problem }: Instance, audits: RouteAudit[], breaches: Breach[]): RouteAudit[] {
  return audits.map((audit, vehicle) => {
    const own = breaches.filter(({ routeId }) => routeId === problem.vehicles[vehicle].id);
    return own.length > 0 ? { ...audit, breaches: [...audit.breaches, ...own] } : audit;
  });
}

/** `routes` holds one timed route per vehicle, and `audits` their own audits where those have been made. */
export function auditPlan(
  instance: Instance,
  routes: TimedRoute[],
  audits: RouteAudit[] = instance.problem.vehicles.map((_, vehicle) => auditRoute(instance, vehicle, routes[vehicle])),
): PlanAudit {
  const { orders } = instance.problem;
  const faults = audits.flatMap((audit) => audit.inconsistencies);
  const served = new Uint8Array(orders.length);
  for (const stops of routes) {
    for (const { kind, index } of stops) {
      if (kind !== 'order') continue;
      if (served[index]) faults.push(`Order ${orders[index].name} is served twice.`);
      served[index] = 1;
    }
  }
  const objective = audits.reduce((sum, audit) => sum + audit.objective, 0);
  const shares = auditShares(instance.problem, routes);
  const servedInFull = served.slice();
  for (const visit of shares.short) servedInFull[visit] = 0;
  return {
    routes: withBreaches(instance, audits, [...rivalBreaches(instance, routes, served), ...shares.breaches]),
    inconsistencies: faults,
    served,
    score: scorePlan(instance, routes, servedInFull, objective),
  };
}
