import { type FaultCode, makeFault } from '../faults/index.ts';
import { SETTINGS, type Setting, type SettingName } from '../fields/index.ts';
import { LIMITS } from '../limits.ts';
import { readLocateSettings } from '../locate-settings.ts';
import { closestName } from '../names.ts';
import type { Goals, TrafficStep } from '../problem.ts';
import { SETTING_NOTATION, settingValue } from '../settings.ts';
import { readTrafficProfile } from '../traffic-profile.ts';
import { type Fault, type Json, type Scenario, TABLE_NAMES } from '../types.ts';
import { isEmpty } from '../values/cells.ts';
import { checkCell } from '../values/check.ts';
import { asText } from '../values/json.ts';
import { isKnownWkid, readSpatialReference } from '../values/spatial-reference.ts';
import { parseTime } from '../values/times.ts';
import type { Survey } from './survey.ts';
import type { Timing } from './timing.ts';

const KNOWN_KEYS = [...SETTINGS.map((setting) => setting.name), ...TABLE_NAMES, 'travel_matrix'];

function outputReference(given: Json): number | undefined {
  const reference = readSpatialReference(given);
  return typeof reference === 'number' && isKnownWkid(reference) ? reference : undefined;
}

/** The rest of the structured settings make up the travel mode, which checks them. */
const SHAPES: Partial<Record<SettingName, [read: (given: Json) => unknown, code: FaultCode]>> = {
  traffic_profile: [readTrafficProfile, 'not-traffic'],
  locate_settings: [readLocateSettings, 'not-locate-settings'],
  'env:outSR': [outputReference, 'spatial-reference'],
};

function settingFault(setting: Setting, given: Json): Fault | null {
  const place = { field: setting.name };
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

/** The daily profile, repeated for as long as a route that starts at the last given time may go on. */
export function trafficOf({ scenario, calendar, mainZone, days }: Survey, timing: Timing): TrafficStep[] {
  const profile = readTrafficProfile(scenario.settings.traffic_profile) ?? [];
  if (profile.every(({ factor }) => factor === 1)) return [];
  const clockTimes = profile.map(({ from }) => parseTime(from)?.ms ?? 0);
  const steps: TrafficStep[] = [];
  // Two days back, since tick 0 may fall on the day before in the main zone.
  for (let day = calendar.day - 2; day <= calendar.day + days + LIMITS.horizonDays; day++) {
    profile.forEach(({ factor }, position) => {
      const from = Math.max(0, timing.at({ day, ms: clockTimes[position] }, mainZone, 0));
      // A step may be overtaken before tick 0, and in the hour that summer time skips.
      while (steps.length > 0 && steps[steps.length - 1].from >= from) steps.pop();
      if (steps.at(-1)?.speedFactor !== factor) steps.push({ from, speedFactor: factor });
    });
  }
  return steps;
}
