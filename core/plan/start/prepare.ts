// From a compiled problem to the one that is searched or evaluated: with the day's progress, its locks and its start.

import type { Travel } from '../../roads/travel.ts';
import type { Problem, Source } from '../../scenario/problem.ts';
import type { RowId, Scenario } from '../../scenario/types.ts';
import { auditRoute } from '../audit/index.ts';
import { applyLocks, type Locks } from '../model/locks.ts';
import type { Scheduler } from '../model/scheduler.ts';
import type { Assignment, Instance, Visit } from '../model/types.ts';
import { remainderOf } from '../replanning/remainder.ts';
import { type Resumed, remainingPlan } from '../replanning/resume.ts';
import { toAssignment } from '../solution/assignment.ts';
import { instanceOf, schedulerOf } from './instances.ts';
import { withFoundShares, withSharesHeld, withSharesLocked, withStoredShares } from './shares.ts';
import { startFromOrders } from './starting-plan.ts';

/** The three starts of a solve, or the plan as it stands. */
export type Purpose = 'afresh' | 'improve' | 'insert' | 'evaluate';

/** A problem that is ready to be searched or evaluated. */
export interface Prepared extends Resumed {
  instance: Instance;
  scheduler: Scheduler;
  start: Assignment;
  /** Orders that were done, or failed, before a re-plan. */
  settled: ReadonlySet<number>;
}

function indicesOf(rows: Source[], ids: RowId[]): Set<number> {
  const wanted = new Set(ids);
  return new Set(rows.flatMap(({ id }, index) => (wanted.has(id) ? index : [])));
}

/** Locks every planned order. A route that breaks a rule is locked whole, or the search would undo the hand edit. */
async function locksForInserting(instance: Instance, planned: Assignment, locks: Locks): Promise<Locks> {
  const scheduler = await schedulerOf(instance);
  const broken = planned.flatMap((visits, vehicle) =>
    auditRoute(instance, vehicle, scheduler.time(vehicle, visits).stops).breaches.length > 0 ? vehicle : [],
  );
  return { orders: new Set(instance.problem.orders.keys()), vehicles: new Set([...locks.vehicles, ...broken]) };
}

export async function prepare(
  scenario: Pick<Scenario, 'plan' | 'locks' | 'progress'>,
  compiled: Problem,
  travel: Travel,
  purpose: Purpose,
): Promise<Prepared> {
  const whole = withStoredShares(compiled, scenario);
  const remainder = scenario.progress && remainderOf(whole, scenario.progress);
  const problem = remainder?.problem ?? whole;
  const unlocked = instanceOf(problem, travel);
  const plan = remainder && scenario.plan ? remainingPlan(remainder, scenario.plan) : scenario.plan;
  const planned = toAssignment(unlocked, plan);

  const leftAlone = (purpose === 'evaluate' ? [] : (scenario.progress?.untouched ?? [])).map(({ routeId }) => routeId);
  // A lock on an order binds the solver, not the dispatcher's own hand.
  let locks: Locks = {
    orders: indicesOf(problem.orders, purpose === 'evaluate' ? [] : scenario.locks.orders),
    vehicles: indicesOf(problem.vehicles, [...scenario.locks.routes, ...leftAlone]),
  };
  if (purpose === 'insert') locks = await locksForInserting(unlocked, planned, locks);
  if (purpose !== 'evaluate') locks = withSharesLocked(problem, planned, locks);
  const settled = remainder?.settled ?? new Set<number>();
  const locked = withSharesHeld(applyLocks(problem, planned, locks), planned, locks, settled);
  const instance = locked === problem ? unlocked : { ...unlocked, problem: locked };
  const scheduler = await schedulerOf(instance);

  const kept = planned.map((visits, vehicle): Visit[] | null => {
    if (purpose === 'evaluate' || locks.vehicles.has(vehicle)) return visits;
    if (problem.vehicles[vehicle].locked) return [];
    const holdsLocked = visits.some(({ kind, index }) => kind === 'order' && locks.orders.has(index));
    const startsFromPlan = purpose !== 'afresh' || holdsLocked || problem.vehicles[vehicle].underway !== null;
    return startsFromPlan && plan ? visits : null;
  });
  const start = startFromOrders(instance, scheduler, kept);
  return { instance, scheduler, start, remainder, plan: scenario.plan, settled };
}

/** The day as it is under an assignment from the search, which may share split orders out in another way. */
export async function underAssignment(day: Prepared, assignment: Assignment): Promise<Prepared> {
  if (assignment === day.start) return day;
  const problem = withFoundShares(day.instance.problem, assignment);
  if (problem === day.instance.problem) return day;
  const instance = { ...day.instance, problem };
  return { ...day, instance, scheduler: await schedulerOf(instance) };
}
