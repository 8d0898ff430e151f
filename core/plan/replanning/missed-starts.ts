// The reason for an order that an idle vehicle would take, if only its latest start had not passed.
import { epochMs } from '../audit/route-view.ts';
import type { Scheduler } from '../model/scheduler.ts';
import { type Assignment, type Instance, Rule } from '../model/types.ts';
import type { Reason } from '../reasons/evident.ts';
import { explainUnassigned } from '../reasons/index.ts';
import type { Remainder } from './types.ts';

interface Day {
  instance: Instance;
  scheduler: Scheduler;
  remainder: Remainder | null;
}

/** As `explainUnassigned`, which would blame whichever route is still open. */
export function explainOnTheDay(
  { instance, scheduler, remainder }: Day,
  assignment: Assignment,
  orders: number[],
): Reason[] {
  const reasons = explainUnassigned(instance, scheduler, assignment, orders);
  if (!remainder || remainder.missed.size === 0) return reasons;
  const { problem } = instance;
  const vehicles = problem.vehicles.map((vehicle, at) => ({ ...vehicle, locked: !remainder.missed.has(at) }));
  const ifLetOut = explainUnassigned({ ...instance, problem: { ...problem, vehicles } }, scheduler, assignment, orders);
  return reasons.map((reason, at) => {
    const { codes, routeId } = ifLetOut[at];
    const vehicle = vehicles.findIndex(({ id }) => id === routeId);
    if (reason.codes.length === 0 || codes.length > 0 || vehicle < 0) return reason;
    const needed = epochMs(problem, vehicles[vehicle].earliestStart);
    const allowed = epochMs(problem, remainder.whole.vehicles[vehicle].latestStart);
    const breach = { code: Rule.hardWindow, routeId, stopId: null, field: 'LatestStartTime', needed, allowed };
    return { codes: [breach.code], breaches: [{ ...breach, unit: 'instant' }], alone: true, routeId };
  });
}
