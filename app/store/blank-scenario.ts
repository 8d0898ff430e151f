import { emptyScenario } from '../../core/scenario/edit.ts';
import { NEW_DAY_SETTINGS } from '../../core/scenario/new-day.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { currentLocale } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { getScenario } from './scenario.ts';
import { withDeviceSpeeds } from './speeds.ts';

const MILE_COUNTRIES = ['US', 'GB'];

/** An empty day on the streets of the present one, with the settings that suit a dispatcher. */
export function blankScenario(region: Scenario['region'] = getScenario().region): Scenario {
  const usesMiles = MILE_COUNTRIES.includes(new Intl.Locale(currentLocale()).region ?? '');
  return withDeviceSpeeds({
    ...emptyScenario(),
    name: appMessages().start.newDay,
    region,
    settings: {
      ...NEW_DAY_SETTINGS,
      distance_units: usesMiles ? 'Miles' : 'Kilometers',
    },
  });
}
