// From an assignment to what people see. Every way through here passes the audit, in `auditedRoute` and `assemblePlan`.

import type { Solution, Unassigned } from '../plan/model/solution.ts';
import type { Assignment, Visit } from '../plan/model/types.ts';
import { explainOnTheDay } from '../plan/replanning/missed-starts.ts';
import { finish } from '../plan/replanning/resume.ts';
import { indexById } from '../plan/solution/assignment.ts';
import { type AuditedRoute, assemblePlan, auditedRoute } from '../plan/solution/describe.ts';
import { findStretches, withLines } from '../plan/solution/lines.ts';
import { withSharesNumbered } from '../plan/solution/shares.ts';
import { type Prepared, underAssignment } from '../plan/start/prepare.ts';
import type { Router } from '../roads/router.ts';
import type { Fault } from '../scenario/types.ts';
import { knownRoutes, rememberRoutes } from './known-routes.ts';
import { overrunFaults } from './signs/faults.ts';

export interface Detail {
  /** Without it, no lines. */
  router?: Router;
  reasons: boolean;
  warnings: Fault[];
  /** Breaks off the laying of lines, which then rejects with its reason. */
  signal?: AbortSignal;
}

function workOut({ instance, scheduler }: Prepared, visits: Visit[], vehicle: number): AuditedRoute {
  return auditedRoute(instance, vehicle, scheduler.time(vehicle, visits).stops);
}

async function routesWithLines(
  day: Prepared,
  assignment: Assignment,
  router: Router,
  signal?: AbortSignal,
): Promise<AuditedRoute[]> {
  const known = knownRoutes(day.instance, assignment);
  const audited = known.map((route, vehicle) => route ?? workOut(day, assignment[vehicle], vehicle));
  const unlined = audited.map(({ timed }, vehicle) => (known[vehicle] ? [] : timed));
  const stretches = await findStretches(day.instance.problem.vehicles, unlined, (mode, legs) =>
    router.lines(mode, legs, signal),
  );
  const routes = audited.map(
    (each, vehicle) => known[vehicle] ?? { ...each, route: withLines(each.route, stretches[vehicle]) },
  );
  rememberRoutes(day.instance, assignment, routes);
  return routes;
}

function routesWithoutLines(day: Prepared, assignment: Assignment): AuditedRoute[] {
  // A break still needs its place.
  return assignment.map((visits, vehicle) => {
    const audited = workOut(day, visits, vehicle);
    const hasBreak = audited.timed.some(({ kind }) => kind === 'break');
    return hasBreak ? { ...audited, route: withLines(audited.route, []) } : audited;
  });
}

function withReasons(day: Prepared, assignment: Assignment, unassigned: Unassigned[]): Unassigned[] {
  if (unassigned.length === 0) return unassigned;
  const indices = indexById(day.instance.problem.orders);
  const orders = unassigned.map(({ orderId }) => indices.get(orderId) as number);
  const reasons = explainOnTheDay(day, assignment, orders);
  return unassigned.map((order, index) => ({ ...order, ...reasons[index] }));
}

export async function present(given: Prepared, assignment: Assignment, detail: Detail): Promise<Solution> {
  const day = await underAssignment(given, assignment);
  const { router, signal } = detail;
  const routes = router ? await routesWithLines(day, assignment, router, signal) : routesWithoutLines(day, assignment);
  const solution = assemblePlan(day.instance, routes, day.settled);
  const unassigned = detail.reasons ? withReasons(day, assignment, solution.unassigned) : solution.unassigned;
  const overruns = overrunFaults(day.instance, solution.routes);
  const warnings = overruns.length > 0 ? [...detail.warnings, ...overruns] : detail.warnings;
  const whole = finish(day, { ...solution, unassigned, warnings });
  return { ...whole, routes: withSharesNumbered(whole.routes) };
}
