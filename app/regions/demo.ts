import { DEMO_SCENARIO_PATH } from '../../core/demo/files.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { fetchDemoFile } from './demo-file.ts';

/** The Montevideo day, with its plan. */
export async function loadDemoScenario(): Promise<Scenario> {
  const [response, { readScenario }] = await Promise.all([
    fetchDemoFile(DEMO_SCENARIO_PATH),
    import('../../core/formats/service/read.ts'),
  ]);
  return readScenario(await response.json()).scenario;
}
