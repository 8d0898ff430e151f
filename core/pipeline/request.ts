import type { ReadResult } from '../formats/service/read.ts';
import { type RequestOptions, readRequest } from '../formats/service/request.ts';
import { compileScenario } from '../scenario/compile.ts';
import { hasErrors } from '../scenario/faults/index.ts';

/**
 * A request that is refused as it is read never reaches the planner, so the rest of its faults are found here. A table
 * that could not be read at all is not also said to be empty.
 */
export async function openRequest(request: unknown, options?: RequestOptions): Promise<ReadResult> {
  const { scenario, faults } = await readRequest(request, options);
  const isWhole = !hasErrors(faults.filter(({ rowNumber }) => rowNumber === undefined));
  return { scenario, faults: hasErrors(faults) && isWhole ? [...faults, ...compileScenario(scenario).faults] : faults };
}
