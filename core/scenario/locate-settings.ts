// Reads the `locate_settings` setting, or gives `undefined`.
import type { RoadSettings } from './road-settings.ts';
import { isEmpty } from './values/cells.ts';
import { isObject, property } from './values/json.ts';
import { readLength } from './values/lengths.ts';
import { toNumber } from './values/numbers.ts';

const DEFAULT_TOLERANCE_METRES = 20_000;

export const DEFAULT_TOLERANCES = {
  orders: DEFAULT_TOLERANCE_METRES,
  depots: DEFAULT_TOLERANCE_METRES,
  pointBarriers: DEFAULT_TOLERANCE_METRES,
};

/** Takes the service's {default: {tolerance, toleranceUnits}, overrides: {orders: {…}}}, the inner object alone, or a length. */
export function readLocateSettings(given: unknown): RoadSettings['toleranceMetres'] | undefined {
  if (Array.isArray(given)) return undefined;
  const general = isObject(given) ? (property(given, 'default') ?? given) : given;
  const toleranceOf = (locator: unknown): number | undefined => {
    if (isEmpty(locator)) return DEFAULT_TOLERANCE_METRES;
    if (!isObject(locator)) return readLength(locator);
    const distance = property(locator, 'tolerance') ?? property(general, 'tolerance');
    if (isEmpty(distance)) return toleranceOf(isObject(general) ? null : general);
    const units = property(locator, 'toleranceUnits') ?? property(general, 'toleranceUnits');
    return readLength(toNumber(distance) === undefined ? distance : { distance, units });
  };
  const [orders, depots, pointBarriers] = ['orders', 'depots', 'point_barriers'].map((table) =>
    toleranceOf(property(property(given, 'overrides'), table) ?? property(given, table) ?? general),
  );
  return orders && depots && pointBarriers ? { orders, depots, pointBarriers } : undefined;
}
