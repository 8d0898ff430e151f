import { type FaultCode, makeFault } from '../faults/index.ts';
import { SETTINGS, type Setting, type SettingName } from '../fields/index.ts';
import { readDimensions } from '../loads/dimensions.ts';
import { readLocateSettings } from '../locate-settings.ts';
import { closestName } from '../names.ts';
import type { Goals } from '../problem.ts';
import { SETTING_NOTATION, settingValue } from '../settings.ts';
import { claimsSpeeds, speedsFault } from '../speeds/format.ts';
import { readTraffic } from '../traffic.ts';
import { readTrafficProfile } from '../traffic-profile.ts';
import { type Fault, type Json, type Scenario, TABLE_NAMES } from '../types.ts';
import { isCurrency } from '../units.ts';
import { isEmpty } from '../values/cells.ts';
import { checkCell } from '../values/check.ts';
import { asText } from '../values/json.ts';
import { isKnownWkid, readSpatialReference } from '../values/spatial-reference.ts';

const KNOWN_KEYS = [...SETTINGS.map((setting) => setting.name), ...TABLE_NAMES, 'travel_matrix'];

function outputReference(given: Json): number | undefined {
  const reference = readSpatialReference(given);
  return typeof reference === 'number' && isKnownWkid(reference) ? reference : undefined;
}

/** The rest of the structured settings make up the travel mode, which checks them. */
const SHAPES: Partial<Record<SettingName, [read: (given: Json) => unknown, code: FaultCode]>> = {
  currency: [(given) => [asText(given)].find(isCurrency), 'not-currency'],
  traffic: [readTraffic, 'unknown-traffic'],
  traffic_profile: [readTrafficProfile, 'not-traffic'],
  load_dimensions: [readDimensions, 'not-load-dimensions'],
  locate_settings: [readLocateSettings, 'not-locate-settings'],
  'env:outSR': [outputReference, 'spatial-reference'],
};

function settingFault(setting: Setting, given: Json): Fault | null {
  const place = { field: setting.name };
  if (setting.name === 'traffic' && claimsSpeeds(given)) return readTraffic(given) ? null : speedsFault(given);
  const shape = SHAPES[setting.name as SettingName];
  if (shape)
    return shape[0](given) === undefined ? makeFault('error', shape[1], place, { value: asText(given) }) : null;
  if (setting.type === 'json' || setting.type === 'travelMode') return null;
  const checked = checkCell(setting, typeof given === 'object' ? asText(given) : given, SETTING_NOTATION);
  return 'code' in checked ? makeFault('error', checked.code, place, checked.values) : null;
}

export function checkSettings({ settings }: Scenario): Fault[] {
  return Object.entries(settings).flatMap(([field, given]) => {
    if (isEmpty(given)) return [];
    const setting = SETTINGS.find(({ name }) => name === field);
    if (setting) return settingFault(setting, given) ?? [];
    return makeFault('warning', 'unknown-setting', { field }, { suggestion: closestName(field, KNOWN_KEYS) ?? '' });
  });
}

const WEIGHTS = { High: 1000, Medium: 1, Low: 0.001 };

export function goalsOf(scenario: Scenario): Goals {
  const weight = (name: SettingName): number => WEIGHTS[settingValue(scenario, name) as keyof typeof WEIGHTS];
  return {
    latenessFactor: weight('time_window_factor'),
    excessTransitFactor: weight('excess_transit_factor'),
    cluster: settingValue(scenario, 'spatially_cluster_routes') === true,
    balance: settingValue(scenario, 'balance_routes') as Goals['balance'],
    useAllRoutes: settingValue(scenario, 'use_all_routes') === true,
    skipUnprofitable: settingValue(scenario, 'skip_unprofitable_orders') === true,
  };
}
