import type { Direction } from '../../directions/types.ts';
import type { Outcome } from '../../plan/model/solution.ts';
import type { Scenario } from '../../scenario/types.ts';
import { outputSettings } from '../service/outputs.ts';
import { messagesOf } from './outcome-messages.ts';
import { buildTables } from './tables.ts';
import type { Result } from './types.ts';

/** A failed solve has a result too: empty tables, and messages that say why. */
export async function buildResult(scenario: Scenario, outcome: Outcome, directions: Direction[] = []): Promise<Result> {
  const { solution } = outcome;
  return {
    ...(await buildTables(scenario, solution, directions, outputSettings(scenario))),
    solve_succeeded: solution !== null && solution.totals.orderCount > 0,
    messages: messagesOf(scenario, outcome),
  };
}
