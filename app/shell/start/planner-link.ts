// One planner, in its workers, for the region of the scenario on screen.
import type { Planner } from '../../../core/pipeline/types.ts';
import { startPlanner } from '../../../workers/browser/start-planner.ts';
import type { RemotePlanner } from '../../../workers/planner/client.ts';
import { settledRegion, useRegion } from '../../regions/store.ts';
import { reevaluate, setPlannerSource } from '../../store/index.ts';

let running: { region: Blob | null; planner: RemotePlanner } | null = null;

async function plannerForScenario(): Promise<Planner> {
  const region = (await settledRegion())?.file ?? null;
  if (running?.region !== region) {
    running?.planner.dispose();
    running = { region, planner: startPlanner({ region }) };
  }
  return running.planner;
}

export function linkPlanner(): void {
  setPlannerSource(plannerForScenario);
  // A region that was missing has arrived.
  useRegion.subscribe(({ current }, before) => current && (before.error || running?.region === null) && reevaluate());
}
