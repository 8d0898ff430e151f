import { readScenario } from '../../core/formats/service/read.ts';
import { atOwnSpeeds } from '../../core/pipeline/own-speeds.ts';
import { weigh } from '../../core/plan/model/objective.ts';
import type { Instance } from '../../core/plan/model/types.ts';
import { travelFromMatrix } from '../../core/roads/given.ts';
import { compileScenario } from '../../core/scenario/compile.ts';
import type { Fault, Scenario } from '../../core/scenario/types.ts';

function errorsIn(faults: Fault[]): string {
  return faults.flatMap(({ severity, message }) => (severity === 'error' ? message : [])).join('\n');
}

export function scenarioOf(request: unknown): Scenario {
  const { scenario, faults } = readScenario(request);
  if (errorsIn(faults)) throw new Error(errorsIn(faults));
  return scenario;
}

/** For a scenario with a travel matrix. */
export function compiled(scenario: Scenario): Instance {
  const { problem, faults } = compileScenario(scenario);
  if (!problem) throw new Error(errorsIn(faults));
  const network = atOwnSpeeds(problem, travelFromMatrix(problem));
  return { ...network, weights: weigh(network.problem, network.travel) };
}

export function instanceOf(request: unknown): Instance {
  return compiled(scenarioOf(request));
}
