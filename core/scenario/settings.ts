// Typed access to a scenario's settings. An absent or faulty one gives its default; validation names the faulty.
import { type SettingName, settingOf } from './fields/index.ts';
import type { Cell, Scenario } from './types.ts';
import type { DistanceUnit, TimeUnit, Units } from './units.ts';
import { readCell } from './values/cells.ts';

type WithSettings = Pick<Scenario, 'settings'>;

/** No setting that is read as a cell has a unit, so any will do. */
export const SETTING_NOTATION = { units: { time: 'Minutes', distance: 'Meters' } } as const;

/** For the settings that are a single value. */
export function settingValue({ settings }: WithSettings, name: SettingName): Cell {
  const setting = settingOf(name);
  const given = settings[name];
  const read = typeof given === 'object' ? null : readCell(setting, given, SETTING_NOTATION);
  return read ?? setting.default ?? null;
}

export function unitsOf(scenario: WithSettings): Units {
  return {
    time: settingValue(scenario, 'time_units') as TimeUnit,
    distance: settingValue(scenario, 'distance_units') as DistanceUnit,
  };
}
