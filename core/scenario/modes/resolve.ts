// From a scenario's settings, a stock name or a travel mode JSON to the mode that the router follows.
import { type SettingName, settingOf } from '../fields/index.ts';
import { looseKey } from '../names.ts';
import type { TimeImpedance, TravelMode, UTurnPolicy } from '../road-settings.ts';
import { SETTING_NOTATION, settingValue } from '../settings.ts';
import type { Cell, Fault, Json, Scenario } from '../types.ts';
import { METRES_PER_UNIT } from '../units.ts';
import { isEmpty, readCell } from '../values/cells.ts';
import { type Report, reporter } from './faults.ts';
import { applyParameters } from './parameters.ts';
import { isObject, member, parsed, readParameterValues, readRestrictions, readSimplification } from './read.ts';
import { DEFAULT_RESTRICTIONS, isBike, RESTRICTIONS } from './restrictions.ts';
import { STOCK_MODES, stockMode } from './stock.ts';

type Settings = Scenario['settings'];

export interface ResolvedMode {
  /** Usable even when there are faults: a part that cannot be read has its default. */
  mode: TravelMode;
  /** Their `field` is the setting at fault. */
  faults: Fault[];
}

const CUSTOM = 'Custom';
const SECONDS_PER_TIME_IMPEDANCE_UNIT = 60;

const OLD_IMPEDANCES: Record<string, string> = {
  'Drive Time': 'TravelTime',
  'Truck Time': 'TruckTravelTime',
  'Walk Time': 'WalkTime',
};

/** The settings that are a single value, and the keys that stand for them in a travel mode JSON. */
const JSON_KEYS = {
  impedance: 'impedanceAttributeName',
  time_impedance: 'timeAttributeName',
  distance_impedance: 'distanceAttributeName',
  uturn_policy: 'uturnAtJunctions',
  use_hierarchy_in_analysis: 'useHierarchy',
} as const;

function impedanceOf(settings: Settings): string {
  const given = String(settingValue({ settings }, 'impedance'));
  if (given === 'Travel Distance') return String(settingValue({ settings }, 'distance_impedance') ?? 'Kilometers');
  if (given in OLD_IMPEDANCES) return String(settingValue({ settings }, 'time_impedance') ?? OLD_IMPEDANCES[given]);
  return given;
}

function fromSettings(name: string, settings: Settings, reportIn: (setting: SettingName) => Report): TravelMode {
  const impedance = impedanceOf(settings);
  const byDistance = impedance === 'Miles' || impedance === 'Kilometers';
  const givenTime = settingValue({ settings }, 'time_impedance');
  const time = (byDistance ? (givenTime ?? 'TravelTime') : impedance) as TimeImpedance;
  if (givenTime && givenTime !== time)
    reportIn('time_impedance')('mode-two-times', { value: givenTime, expected: time });

  const report = reportIn('restrictions');
  const names = readRestrictions(settings.restrictions, report);
  if (time !== 'WalkTime' && !names.some((listed) => RESTRICTIONS[listed].group === 'vehicle')) {
    report('mode-no-vehicle', { expected: 'Driving an Automobile' });
  }
  for (const listed of names) {
    const { osm, size } = RESTRICTIONS[listed];
    if (osm === null && !size && !DEFAULT_RESTRICTIONS.includes(listed)) report('mode-no-tag', { name: listed });
  }
  const reportValue = reportIn('attribute_parameter_values');
  return {
    name,
    minimises: byDistance ? 'distance' : 'time',
    time,
    followsTraffic: (time === 'TravelTime' || time === 'TruckTravelTime') && !isBike(names),
    ...applyParameters(names, readParameterValues(settings.attribute_parameter_values, reportValue), time, reportValue),
    uTurns: settingValue({ settings }, 'uturn_policy') as UTurnPolicy,
    preferMainRoads: settingValue({ settings }, 'use_hierarchy_in_analysis') === true,
    simplificationMetres: readSimplification(
      settings.route_line_simplification_tolerance,
      reportIn('route_line_simplification_tolerance'),
    ),
    impedanceUnit: byDistance ? METRES_PER_UNIT[impedance] : SECONDS_PER_TIME_IMPEDANCE_UNIT,
  };
}

/** A travel mode JSON without a name may have a stock mode's id. */
function nameOf(json: { [key: string]: Json }): string {
  return String(member(json, 'name') ?? stockMode(String(member(json, 'id')))?.json.name ?? CUSTOM);
}

/** The settings that say the same as a travel mode JSON. One with a stock name takes what it omits from that mode. */
function settingsOfJson(json: { [key: string]: Json }, report: Report): Settings {
  const stock = stockMode(nameOf(json))?.json ?? {};
  const part = (key: string): Json => member(json, key) ?? member(stock, key) ?? null;
  const settings: Settings = {
    restrictions: part('restrictionAttributeNames'),
    attribute_parameter_values: part('attributeParameterValues'),
    route_line_simplification_tolerance: {
      distance: part('simplificationTolerance'),
      units: part('simplificationToleranceUnits'),
    },
  };
  for (const [name, key] of Object.entries(JSON_KEYS)) {
    const setting = settingOf(name as SettingName);
    const value = part(key);
    const cell = typeof value === 'object' && value ? undefined : readCell(setting, value as Cell, SETTING_NOTATION);
    const expected = setting.choices?.map((choice) => choice.value).join(', ') ?? 'true, false';
    if (cell === undefined) report('mode-unreadable', { name: key, value, expected });
    settings[name] = cell ?? null;
  }
  settings.impedance ??= settings.time_impedance;
  return settings;
}

/** Sizes are worth a warning when a named mode drops them: the truck would be sent under a low bridge. */
function warnOfDroppedSizes(settings: Settings, mode: TravelMode, faults: Fault[]): void {
  const { restrictions } = fromSettings(CUSTOM, settings, () => () => {});
  const kept = (name: string): boolean => mode.restrictions.some((other) => other.name === name && other.size > 0);
  if (restrictions.some(({ name, size }) => size > 0 && !kept(name))) {
    reporter(faults, 'attribute_parameter_values')('mode-overridden', { value: mode.name });
  }
}

/**
 * The scenario's mode or, with `own`, that of a route's TravelMode. Faults in the settings that are a single value
 * (impedance, uturn_policy and the like) are left to the scenario's validation.
 */
export function resolveTravelMode({ settings }: Pick<Scenario, 'settings'>, own?: Json): ResolvedMode {
  const faults: Fault[] = [];
  const given = parsed(isEmpty(own) ? settings.travel_mode : own);
  if (isEmpty(given) || (typeof given === 'string' && looseKey(given) === looseKey(CUSTOM))) {
    return { mode: fromSettings(CUSTOM, settings, (setting) => reporter(faults, setting)), faults };
  }
  const report = reporter(faults, 'travel_mode');
  let json = typeof given === 'string' ? stockMode(given)?.json : given;
  if (!isObject(json)) {
    const expected = [CUSTOM, ...STOCK_MODES.map((stock) => stock.json.name)].join(', ');
    report('mode-unknown', { value: given, expected });
    json = STOCK_MODES[0].json;
  }
  const mode = fromSettings(nameOf(json), settingsOfJson(json, report), () => report);
  if (isEmpty(own)) warnOfDroppedSizes(settings, mode, faults);
  return { mode, faults };
}
