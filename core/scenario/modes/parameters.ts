// Applies attribute parameter values to the listed restrictions and to the speeds.
import { settingOf } from '../fields/index.ts';
import { looseKey } from '../names.ts';
import type { Restriction, TimeImpedance, TravelMode } from '../road-settings.ts';
import { toNumber } from '../values/numbers.ts';
import type { Report } from './faults.ts';
import { readUsage, restrictionNamed } from './read.ts';
import {
  MAX_SPEED_PARAMETER,
  RESTRICTIONS,
  type RestrictionName,
  USAGE_PARAMETER,
  USAGES,
  WALKING_SPEED_PARAMETER,
} from './restrictions.ts';
import type { ParameterValue } from './stock.ts';

type Parameters = Pick<TravelMode, 'restrictions' | 'maxSpeedKph' | 'walkingSpeedKph'>;

const DEFAULT_WALKING_KPH = 5;

function factorOf(usage: number): number {
  return usage === USAGES.PROHIBITED ? Infinity : usage;
}

function withDefaults(name: RestrictionName): Restriction {
  return { name, factor: factorOf(USAGES[RESTRICTIONS[name].usage]), size: 0 };
}

function isParameter(given: string, parameter: string): boolean {
  const withoutUnit = (text: string): string => looseKey(text.replace(/\((meters|metres|kilograms|km\/h)\)/i, ''));
  return withoutUnit(given) === withoutUnit(parameter);
}

function setRestriction(listed: Restriction[], name: RestrictionName, row: ParameterValue, report: Report): void {
  const { size, osm } = RESTRICTIONS[name];
  const { parameterName, value } = row;
  const isUsage = isParameter(parameterName, USAGE_PARAMETER);
  if (!isUsage && !(size && isParameter(parameterName, size.parameter))) {
    const expected = size ? `${size.parameter}, ${USAGE_PARAMETER}` : USAGE_PARAMETER;
    report('mode-unknown-parameter', { name, value: parameterName, expected });
    return;
  }
  const read = isUsage ? readUsage(value) : toNumber(value);
  if (read === undefined || (!isUsage && read < 0)) {
    const expected = isUsage ? `${Object.keys(USAGES).join(', ')}, -1, > 0` : '≥ 0';
    report('mode-unreadable', { name: `${name} / ${parameterName}`, value, expected });
    return;
  }
  const [key, amount] = isUsage ? (['factor', factorOf(read)] as const) : (['size', read] as const);
  const restriction = listed.find((other) => other.name === name);
  // Clients send the whole table of defaults, which deserves no warning.
  const isDefault = amount === withDefaults(name)[key];
  if (restriction) restriction[key] = amount;
  if (!restriction && !isDefault) report('mode-not-listed', { name, value });
  else if (osm === null && !isDefault) report('mode-no-tag', { name });
}

function setSpeed(parameters: Parameters, time: TimeImpedance, row: ParameterValue, report: Report): void {
  const { attributeName, parameterName, value } = row;
  const name = settingOf('time_impedance')
    .choices?.map((choice) => String(choice.value))
    .find((impedance) => looseKey(impedance) === looseKey(attributeName));
  const walks = name === 'WalkTime';
  const parameter = walks ? WALKING_SPEED_PARAMETER : MAX_SPEED_PARAMETER;
  const speed = toNumber(value);
  if (!name) report('mode-unknown-attribute', { value: attributeName });
  else if (!isParameter(parameterName, parameter)) {
    report('mode-unknown-parameter', { name, value: parameterName, expected: parameter });
  } else if (speed === undefined || speed < 0 || (walks && speed === 0)) {
    report('mode-unreadable', { name: `${name} / ${parameter}`, value, expected: walks ? '> 0' : '≥ 0' });
  } else if (name === time) parameters[walks ? 'walkingSpeedKph' : 'maxSpeedKph'] = speed;
  else if (speed !== (walks ? DEFAULT_WALKING_KPH : 0)) report('mode-other-impedance', { name, value, expected: time });
}

export function applyParameters(
  names: RestrictionName[],
  rows: ParameterValue[],
  time: TimeImpedance,
  report: Report,
): Parameters {
  const restrictions = names.toSorted().map(withDefaults);
  const parameters = { restrictions, maxSpeedKph: 0, walkingSpeedKph: DEFAULT_WALKING_KPH };
  for (const row of rows) {
    const name = restrictionNamed(row.attributeName);
    if (name) setRestriction(restrictions, name, row, report);
    else setSpeed(parameters, time, row, report);
  }
  return parameters;
}
