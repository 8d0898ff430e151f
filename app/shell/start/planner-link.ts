// One planner, in its workers, for the region of the scenario on screen.
import type { Planner } from '../../../core/pipeline/types.ts';
import { startPlanner } from '../../../workers/browser/start-planner.ts';
import type { RemotePlanner } from '../../../workers/planner/client.ts';
import { type OpenRegion, settledRegion, useRegion } from '../../regions/store.ts';
import { reevaluate, setPlannerSource } from '../../store/index.ts';

let running: { region: Blob | null; planner: RemotePlanner } | null = null;

function plannerOn(opened: OpenRegion | null): Planner {
  const region = opened?.file ?? null;
  if (running?.region !== region) {
    running?.planner.dispose();
    running = { region, planner: startPlanner({ region }) };
  }
  return running.planner;
}

function plannerForScenario(): Planner | Promise<Planner> {
  const { current, loading } = useRegion.getState();
  return loading ? settledRegion().then(plannerOn) : plannerOn(current);
}

export function linkPlanner(): void {
  setPlannerSource(plannerForScenario);
  // A region that was missing has arrived, or a fresh file of the same one.
  useRegion.subscribe(({ current }, before) => {
    const isRenewed = current !== before.current && current?.region.info.id === before.current?.region.info.id;
    if (current && (before.error || running?.region === null || isRenewed)) reevaluate();
  });
}
