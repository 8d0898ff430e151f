// From an edited travel mode back to the forms in which a scenario keeps one.
import {
  MAX_SPEED_PARAMETER,
  RESTRICTIONS,
  type RestrictionName,
  USAGE_PARAMETER,
  USAGES,
  WALKING_SPEED_PARAMETER,
} from '../../../core/scenario/modes/restrictions.ts';
import type { ParameterValue } from '../../../core/scenario/modes/stock.ts';
import type { Restriction, TravelMode } from '../../../core/scenario/road-settings.ts';
import type { Scenario } from '../../../core/scenario/types.ts';
import { METRES_PER_UNIT } from '../../../core/scenario/units.ts';
import { CUSTOM } from './mode-names.ts';

/** The settings that a named mode overrides. */
export const MODE_SETTINGS = [
  'impedance',
  'time_impedance',
  'distance_impedance',
  'restrictions',
  'attribute_parameter_values',
  'uturn_policy',
  'use_hierarchy_in_analysis',
  'route_line_simplification_tolerance',
];

export function factorOfUsage(usage: string): number {
  const factor = USAGES[usage as keyof typeof USAGES] ?? Number(usage);
  return factor === USAGES.PROHIBITED ? Infinity : factor;
}

/** Its name, or the number itself where it has none. */
export function usageOfFactor(factor: number): string {
  return Object.keys(USAGES).find((usage) => factorOfUsage(usage) === factor) ?? String(factor);
}

export function impedanceOf(mode: TravelMode): string {
  if (mode.minimises === 'time') return mode.time;
  return mode.impedanceUnit === METRES_PER_UNIT.Miles ? 'Miles' : 'Kilometers';
}

/** `null` takes the restriction off the list. */
export function withRestriction(
  mode: TravelMode,
  name: RestrictionName,
  change: Partial<Restriction> | null,
): TravelMode {
  const present = mode.restrictions.find((other) => other.name === name);
  const others = mode.restrictions.filter((other) => other !== present);
  const usual = { name, factor: factorOfUsage(RESTRICTIONS[name].usage), size: 0 };
  return { ...mode, restrictions: change ? [...others, { ...usual, ...present, ...change }] : others };
}

function parameterValues(mode: TravelMode): ParameterValue[] {
  const values: ParameterValue[] = [];
  for (const { name: attributeName, factor, size } of mode.restrictions) {
    const definition = RESTRICTIONS[attributeName as RestrictionName];
    const usage = usageOfFactor(factor);
    if (usage !== definition.usage) values.push({ attributeName, parameterName: USAGE_PARAMETER, value: usage });
    if (definition.size && size > 0)
      values.push({ attributeName, parameterName: definition.size.parameter, value: size });
  }
  const walks = mode.time === 'WalkTime';
  const value = walks ? mode.walkingSpeedKph : mode.maxSpeedKph;
  const parameterName = walks ? WALKING_SPEED_PARAMETER : MAX_SPEED_PARAMETER;
  return value > 0 ? [...values, { attributeName: mode.time, parameterName, value }] : values;
}

export function modeAsSettings(mode: TravelMode): Scenario['settings'] {
  const features = parameterValues(mode).map(({ attributeName, parameterName, value }) => ({
    attributes: { AttributeName: attributeName, ParameterName: parameterName, ParameterValue: String(value) },
  }));
  return {
    impedance: impedanceOf(mode),
    time_impedance: mode.time,
    restrictions: mode.restrictions.map(({ name }) => name),
    attribute_parameter_values: { features },
    uturn_policy: mode.uTurns,
    use_hierarchy_in_analysis: mode.preferMainRoads,
    route_line_simplification_tolerance: { distance: mode.simplificationMetres, units: 'esriMeters' },
  };
}

/** For a route's TravelMode. */
export function modeAsJson(mode: TravelMode): string {
  return JSON.stringify({
    name: CUSTOM,
    impedanceAttributeName: impedanceOf(mode),
    timeAttributeName: mode.time,
    restrictionAttributeNames: mode.restrictions.map(({ name }) => name),
    attributeParameterValues: parameterValues(mode),
    uturnAtJunctions: mode.uTurns,
    useHierarchy: mode.preferMainRoads,
    simplificationTolerance: mode.simplificationMetres,
    simplificationToleranceUnits: 'esriMeters',
  });
}
