import { settingOf } from '../../core/scenario/fields/index.ts';
import { resolveTravelMode } from '../../core/scenario/modes/resolve.ts';
import {
  MAX_SPEED_PARAMETER,
  RESTRICTIONS,
  USAGE_PARAMETER,
  WALKING_SPEED_PARAMETER,
} from '../../core/scenario/modes/restrictions.ts';
import { type ParameterValue, STOCK_MODES, type TravelModeJson } from '../../core/scenario/modes/stock.ts';
import type { Scenario } from '../../core/scenario/types.ts';

const COLUMNS = ['Name', 'TravelModeId', 'TravelMode', 'AltName'];

function speedValue(settings: Scenario['settings']): ParameterValue {
  const { time, maxSpeedKph, walkingSpeedKph } = resolveTravelMode({ settings }).mode;
  return time === 'WalkTime'
    ? { attributeName: time, parameterName: WALKING_SPEED_PARAMETER, value: walkingSpeedKph }
    : { attributeName: time, parameterName: MAX_SPEED_PARAMETER, value: maxSpeedKph };
}

const RESTRICTION_VALUES = Object.entries(RESTRICTIONS).flatMap(
  ([attributeName, { usage, size }]): ParameterValue[] => [
    { attributeName, parameterName: USAGE_PARAMETER, value: usage },
    ...(size ? [{ attributeName, parameterName: size.parameter, value: 0 }] : []),
  ],
);

/** Of every restriction and every time impedance. */
export function defaultParameterValues(): ParameterValue[] {
  const impedances = settingOf('time_impedance').choices ?? [];
  return [...RESTRICTION_VALUES, ...impedances.map(({ value }) => speedValue({ impedance: value }))];
}

/** Scripts look for a parameter in the list and change its value, so the list must have them all. */
export function spelledOut(json: TravelModeJson): TravelModeJson {
  const all = [...RESTRICTION_VALUES, speedValue({ travel_mode: json }), ...json.attributeParameterValues];
  const latest = new Map(all.map((entry) => [`${entry.attributeName} ${entry.parameterName}`, entry]));
  return { ...json, attributeParameterValues: [...latest.values()] };
}

/** The reply of the service's GetTravelModes tool, from which scripts take a mode to send or to change. */
export function travelModeResults(): object {
  const fields = [
    { name: 'ObjectID', type: 'esriFieldTypeOID', alias: 'ObjectID' },
    ...COLUMNS.map((name) => ({ name, type: 'esriFieldTypeString', alias: name })),
  ];
  const features = STOCK_MODES.map(({ json, id }, index) => ({
    attributes: {
      ObjectID: index + 1,
      Name: json.name,
      TravelModeId: id,
      TravelMode: JSON.stringify({ ...spelledOut(json), id }),
      AltName: json.name,
    },
  }));
  return {
    results: [
      { paramName: 'supportedTravelModes', dataType: 'GPRecordSet', value: { fields, features } },
      { paramName: 'defaultTravelMode', dataType: 'GPString', value: STOCK_MODES[0].id },
    ],
    messages: [],
  };
}
