import type { Planner, SolveOptions } from '../../core/pipeline/types.ts';
import type { Outcome, Solution } from '../../core/plan/model/solution.ts';
import type { Scenario } from '../../core/scenario/types.ts';

export interface Run {
  solution: Solution;
  /** The audited cost, with the Revenue of optional orders that were left out. */
  cost: number;
  iterationsPerSecond: number;
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Throws unless the audit found every rule kept and every order served that must be. */
function audited(scenario: Scenario, { solution, faults, search }: Outcome): Run {
  if (!solution || !search) throw new Error(faults[0]?.message ?? 'The solve gave no plan.');
  if (solution.routes.some(({ breaches }) => breaches.length > 0)) throw new Error('The plan breaks a rule.');
  const optional = scenario.settings.skip_unprofitable_orders === true;
  if (!optional && solution.unassigned.length > 0)
    throw new Error(`${solution.unassigned.length} orders are unserved.`);
  const revenues = new Map(scenario.tables.orders.map(({ id, attributes }) => [id, Number(attributes.Revenue)]));
  const forgone = solution.unassigned.reduce((sum, { orderId }) => sum + (revenues.get(orderId) ?? 0), 0);
  return { solution, cost: solution.totals.cost + forgone, iterationsPerSecond: search.iterations / search.seconds };
}

export async function run(planner: Planner, scenario: Scenario, options: SolveOptions): Promise<Run> {
  return audited(scenario, await planner.solve(scenario, { threads: 1, ...options }));
}

export function verdict(met: boolean): string {
  return met ? 'met' : 'MISSED';
}
