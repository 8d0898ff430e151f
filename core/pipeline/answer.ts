// From input that has been read to the service's result: what the command, the server and the library share.
import { buildResult } from '../formats/result/index.ts';
import type { Result, ResultFile } from '../formats/result/types.ts';
import { outputSettings } from '../formats/service/outputs.ts';
import type { ReadResult } from '../formats/service/read.ts';
import type { Outcome } from '../plan/model/solution.ts';
import { hasErrors } from '../scenario/faults/index.ts';
import type { Scenario } from '../scenario/types.ts';
import type { Planner } from './types.ts';

export interface Answer {
  scenario: Scenario;
  outcome: Outcome;
  result: Result;
  /** Built on demand, since few callers ask for any. */
  files(): Promise<ResultFile[]>;
}

export async function answer(
  planner: Pick<Planner, 'directions'>,
  input: ReadResult,
  run: (scenario: Scenario) => Promise<Outcome>,
): Promise<Answer> {
  const { scenario } = input;
  const ran = hasErrors(input.faults) ? null : await run(scenario);
  // The reader has said some things already, with their file and line.
  const told = new Set(input.faults.flatMap(({ code, rowId, field }) => (rowId ? `${code} ${rowId} ${field}` : [])));
  const untold = ran?.faults.filter(({ code, rowId, field }) => !told.has(`${code} ${rowId} ${field}`)) ?? [];
  const outcome: Outcome = ran
    ? { ...ran, faults: [...input.faults, ...untold] }
    : { solution: null, faults: input.faults, search: null };
  const { solution } = outcome;
  const wantsDirections = solution && outputSettings(scenario).directions;
  const directions = wantsDirections ? await planner.directions({ ...scenario, plan: solution.plan }) : [];
  return {
    scenario,
    outcome,
    result: await buildResult(scenario, outcome, directions),
    files: async () =>
      solution ? (await import('../formats/result/files.ts')).buildFiles(scenario, solution, directions) : [],
  };
}
