import { emptyScenario } from '../../core/scenario/edit.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { currentLocale } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { getScenario } from './scenario.ts';

const MILE_COUNTRIES = ['US', 'GB'];

/** An empty day on the streets of the present one, with the settings that suit a dispatcher. */
export function blankScenario(): Scenario {
  const usesMiles = MILE_COUNTRIES.includes(new Intl.Locale(currentLocale()).region ?? '');
  return {
    ...emptyScenario(),
    name: appMessages().start.newDay,
    region: getScenario().region,
    settings: {
      distance_units: usesMiles ? 'Miles' : 'Kilometers',
      uturn_policy: 'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY',
      ignore_invalid_order_locations: true,
    },
  };
}
