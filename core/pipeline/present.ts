// From an assignment to what people see. Every way through here passes the audit, in `describePlan`.
import { indexById } from '../plan/assignment.ts';
import { describePlan } from '../plan/describe.ts';
import type { Day } from '../plan/prepare.ts';
import { explainUnassigned } from '../plan/reasons.ts';
import { finish } from '../plan/resume.ts';
import type { Solution, Unassigned } from '../plan/solution.ts';
import type { Assignment } from '../plan/types.ts';
import type { Router } from '../roads/router.ts';
import type { LegLine } from '../roads/travel.ts';
import type { Fault } from '../scenario/types.ts';
import { type FindLegs, findStretches, type Stretches, withLines } from './lines.ts';

export interface Detail {
  /** Without it, no lines. */
  router?: Router;
  reasons: boolean;
  warnings: Fault[];
  /** Breaks off the laying of lines, which then rejects with its reason. */
  signal?: AbortSignal;
}

/** The part of the day that is still to come. */
export interface Ahead<Path> {
  solution: Solution;
  stretches: Stretches<Path>[];
}

export async function lookAhead<Path extends LegLine>(
  day: Day,
  assignment: Assignment,
  find: FindLegs<Path>,
): Promise<Ahead<Path>> {
  const { instance, scheduler, settled } = day;
  const timed = assignment.map((visits, vehicle) => scheduler.time(vehicle, visits).stops);
  const solution = describePlan(instance, timed, settled);
  const stretches = await findStretches(instance.problem.vehicles, timed, find);
  const routes = solution.routes.map((route, vehicle) => withLines(route, stretches[vehicle]));
  return { solution: { ...solution, routes }, stretches };
}

function withReasons({ instance, scheduler }: Day, assignment: Assignment, unassigned: Unassigned[]): Unassigned[] {
  if (unassigned.length === 0) return unassigned;
  const indices = indexById(instance.problem.orders);
  const orders = unassigned.map(({ orderId }) => indices.get(orderId) as number);
  const reasons = explainUnassigned(instance, scheduler, assignment, orders);
  return unassigned.map((order, index) => ({ ...order, ...reasons[index] }));
}

export async function present(day: Day, assignment: Assignment, detail: Detail): Promise<Solution> {
  const { solution } = await lookAhead(day, assignment, (mode, legs) =>
    detail.router?.lines(mode, legs, detail.signal),
  );
  const unassigned = detail.reasons ? withReasons(day, assignment, solution.unassigned) : solution.unassigned;
  return finish(day, { ...solution, unassigned, warnings: detail.warnings });
}
