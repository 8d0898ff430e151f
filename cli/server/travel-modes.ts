import { resolveTravelMode } from '../../core/scenario/modes/resolve.ts';
import {
  MAX_SPEED_PARAMETER,
  RESTRICTIONS,
  USAGE_PARAMETER,
  WALKING_SPEED_PARAMETER,
} from '../../core/scenario/modes/restrictions.ts';
import { type ParameterValue, STOCK_MODES, type TravelModeJson } from '../../core/scenario/modes/stock.ts';

const COLUMNS = ['Name', 'TravelModeId', 'TravelMode', 'AltName'];

/** Scripts look for a parameter in the list and change its value, so the list must have them all. */
export function spelledOut(json: TravelModeJson): TravelModeJson {
  const { maxSpeedKph, walkingSpeedKph } = resolveTravelMode({ settings: { travel_mode: json } }).mode;
  const [parameterName, value] =
    json.type === 'WALK' ? [WALKING_SPEED_PARAMETER, walkingSpeedKph] : [MAX_SPEED_PARAMETER, maxSpeedKph];
  const defaults = Object.entries(RESTRICTIONS).flatMap(([attributeName, { usage, size }]): ParameterValue[] => [
    { attributeName, parameterName: USAGE_PARAMETER, value: usage },
    ...(size ? [{ attributeName, parameterName: size.parameter, value: 0 }] : []),
  ]);
  const all = [
    ...defaults,
    { attributeName: json.timeAttributeName, parameterName, value },
    ...json.attributeParameterValues,
  ];
  const latest = new Map(all.map((entry) => [`${entry.attributeName} ${entry.parameterName}`, entry]));
  return { ...json, attributeParameterValues: [...latest.values()] };
}

/** The reply of the service's GetTravelModes tool, from which scripts take a mode to send or to change. */
export function travelModeResults(): object {
  const fields = [
    { name: 'ObjectID', type: 'esriFieldTypeOID', alias: 'ObjectID' },
    ...COLUMNS.map((name) => ({ name, type: 'esriFieldTypeString', alias: name })),
  ];
  const features = STOCK_MODES.map(({ json }, index) => ({
    attributes: {
      ObjectID: index + 1,
      Name: json.name,
      TravelModeId: json.name,
      TravelMode: JSON.stringify(spelledOut(json)),
      AltName: json.name,
    },
  }));
  return {
    results: [
      { paramName: 'supportedTravelModes', dataType: 'GPRecordSet', value: { fields, features } },
      { paramName: 'defaultTravelMode', dataType: 'GPString', value: STOCK_MODES[0].json.name },
    ],
    messages: [],
  };
}
