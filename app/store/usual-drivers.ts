import { withUsualDrivers } from '../../core/customers/hand-over.ts';
import type { Planner } from '../../core/pipeline/types.ts';
import type { Outcome, Solution } from '../../core/plan/model/solution.ts';
import type { Scenario } from '../../core/scenario/types.ts';

const LEAST_COST = 0.005;

const breachCount = ({ routes }: Solution): number => routes.flatMap(({ breaches }) => breaches).length;

/** The same routes with their usual drivers, once the planner has found that this changes nothing else. */
export async function handedOver(planner: Planner, scenario: Scenario, outcome: Outcome): Promise<Outcome> {
  const found = outcome.solution;
  const plan = found && withUsualDrivers(scenario, found.plan);
  if (!plan) return outcome;
  const { solution, faults } = await planner.evaluate({ ...scenario, plan });
  const isAsGood =
    solution?.totals.orderCount === found.totals.orderCount &&
    solution.totals.cost < found.totals.cost + LEAST_COST &&
    breachCount(solution) <= breachCount(found);
  return isAsGood ? { ...outcome, solution, faults } : outcome;
}
