import type { Scenario } from './types.ts';

/** What a dispatcher would choose, where that is not the service's default. Days made in the app begin with these. */
export const NEW_DAY_SETTINGS: Scenario['settings'] = {
  uturn_policy: 'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY',
  ignore_invalid_order_locations: true,
  traffic: 'typical',
  time_window_factor: 'High',
  window_margin_minutes: 15,
};
