import { ensureRegion } from '../../regions/store.ts';
import { getScenario, useScenarioStore } from '../../store/index.ts';

/** Keeps the open region that of the scenario, through undo too. Resolves when the first is open or known to be missing. */
export async function followScenarioRegion(): Promise<void> {
  useScenarioStore.subscribe(({ scenario }, before) => {
    if (scenario.region !== before.scenario.region) void ensureRegion(scenario.region);
  });
  await ensureRegion(getScenario().region);
}
