// A day that was made in the app takes the units and the currency of the country that it moves to.
import { DEMO_REGION_ID } from '../../core/demo/files.ts';
import { localUnits } from '../../core/scenario/new-day.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { withUnits } from '../forms/settings/convert-units.ts';
import { ensureRegion, useRegion } from '../regions/store.ts';
import { countryOf, regionCountries } from '../store/blank-scenario.ts';
import { amend, getScenario, useScenarioStore } from '../store/scenario.ts';

async function moveDay(from: Scenario['region'], to: Scenario['region'], opened: number): Promise<void> {
  // Streets that were never open here may be the same ones, since refreshed.
  if (from && from !== DEMO_REGION_ID && !regionCountries.has(from)) return;
  const left = countryOf(from);
  const country = (await ensureRegion(to))?.region.info.country;
  const day = getScenario();
  if (!country || country === left || day.region !== to || useScenarioStore.getState().opened !== opened) return;
  const { distance, currency } = localUnits(country);
  const converted = withUnits(day, { distance });
  amend(() => ({ ...converted, settings: { ...converted.settings, ...(currency && { currency }) } }));
}

function noteCountry(): void {
  const info = useRegion.getState().current?.region.info;
  if (info) regionCountries.set(info.id, info.country);
}

/** Returns the way to stop. */
export function followCountry(): () => void {
  noteCountry();
  const subscriptions = [
    useRegion.subscribe(noteCountry),
    useScenarioStore.subscribe(({ scenario, cause, opened }, { scenario: before }) => {
      const isMadeInApp = scenario.settings.default_route_limits === false;
      if (cause === 'edit' && isMadeInApp && scenario.region !== before.region)
        void moveDay(before.region, scenario.region, opened);
    }),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
