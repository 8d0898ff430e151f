import currencies from 'country-to-currency';
import type { Scenario } from './types.ts';
import type { DistanceUnit } from './units.ts';

/** What a dispatcher would choose, where that is not the service's default. Days made in the app begin with these. */
export const NEW_DAY_SETTINGS: Scenario['settings'] = {
  uturn_policy: 'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY',
  ignore_invalid_order_locations: true,
  traffic: 'typical',
  time_window_factor: 'High',
  window_margin_minutes: 15,
};

/** So that rows which are typed in and rows which are imported mean the same by an empty cell. */
export const NEW_DAY_DEFAULTS: Scenario['settings'] = { default_service_minutes: 5, default_route_limits: false };

/** Those whose road signs are in miles. */
const MILE_COUNTRIES = 'US GB LR MM PR GU VI AS MP IM JE GG BS BZ KY'.split(' ');

/** `country` is an ISO 3166-1 code. */
export function localUnits(country: string | null | undefined): { distance: DistanceUnit; currency?: string } {
  return {
    distance: MILE_COUNTRIES.includes(country ?? '') ? 'Miles' : 'Kilometers',
    currency: (currencies as Record<string, string | undefined>)[country ?? ''],
  };
}
