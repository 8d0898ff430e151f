import { DEMO_REGION_ID } from '../../core/demo/files.ts';
import { emptyScenario } from '../../core/scenario/edit.ts';
import { localUnits, NEW_DAY_DEFAULTS, NEW_DAY_SETTINGS } from '../../core/scenario/new-day.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { currentLocale } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { getScenario } from './scenario.ts';
import { withDeviceSpeeds } from './speeds.ts';

/** By id, of the regions that have been open. */
export const regionCountries = new Map<string, string | null>();

/** The browser's own, for streets whose country is not known. */
export function countryOf(region: Scenario['region']): string | undefined {
  return regionCountries.get(region ?? DEMO_REGION_ID) ?? new Intl.Locale(currentLocale()).region;
}

/** An empty day on the streets of the present one, with the settings that suit a dispatcher. */
export function blankScenario(region: Scenario['region'] = getScenario().region): Scenario {
  const { distance, currency } = localUnits(countryOf(region));
  return withDeviceSpeeds({
    ...emptyScenario(),
    name: appMessages().start.newDay,
    region,
    settings: { ...NEW_DAY_SETTINGS, ...NEW_DAY_DEFAULTS, distance_units: distance, ...(currency && { currency }) },
  });
}
