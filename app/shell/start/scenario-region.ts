import { DEMO_REGION_ID } from '../../../core/demo/files.ts';
import { failureText } from '../../regions/failures.ts';
import { ensureRegion, useRegion } from '../../regions/store.ts';
import { getScenario, useScenarioStore } from '../../store/index.ts';
import { amend } from '../../store/scenario.ts';
import { toast } from '../../ui/toast.ts';

/** A day that names a region which has since been refreshed takes the id of the fresh one. */
async function openRegionOfDay(): Promise<void> {
  const named = getScenario().region;
  const id = (await ensureRegion(named))?.region.info.id;
  if (id && id !== (named ?? DEMO_REGION_ID) && getScenario().region === named)
    amend((draft) => void Object.assign(draft, { region: id }));
}

/** Only streets that the user has brought to this day: not those that open with it, nor those that an undo restores. */
function placeAgainOnNewStreets(): void {
  useRegion.subscribe(({ arrivals }, before) => {
    if (arrivals === before.arrivals) return;
    import('../../addresses/place-again.ts')
      .then(({ placeAgain }) => placeAgain())
      .catch((error: unknown) => toast(failureText(error), { tone: 'danger' }));
  });
}

/** Keeps the open region that of the scenario, through undo too. Resolves when the first is open or known to be missing. */
export async function followScenarioRegion(): Promise<void> {
  useScenarioStore.subscribe(({ scenario }, before) => {
    if (scenario.region !== before.scenario.region) void openRegionOfDay();
  });
  placeAgainOnNewStreets();
  await openRegionOfDay();
}
