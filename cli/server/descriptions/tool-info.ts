// The service's GetToolInfo tool.
import { type SettingName, settingOf } from '../../../core/scenario/fields/index.ts';
import { LIMITS } from '../../../core/scenario/limits.ts';
import { resolveTravelMode } from '../../../core/scenario/modes/resolve.ts';
import { DEFAULT_RESTRICTIONS, RESTRICTION_NAMES, USAGE_PARAMETER } from '../../../core/scenario/modes/restrictions.ts';
import { looseKey } from '../../../core/scenario/names.ts';
import { property } from '../../../core/scenario/values/json.ts';
import { Code, errorBody } from '../service-error.ts';
import { defaultParameterValues } from '../travel-modes.ts';

/** Each task, under the keyword by which a portal knows its service. */
export const SOLVING_TOOLS = { asyncVRP: 'SolveVehicleRoutingProblem', syncVRP: 'EditVehicleRoutingProblem' };

/** `null` is no limit. */
const SERVICE_LIMITS = {
  maximumOrders: LIMITS.orders,
  maximumRoutes: LIMITS.routes,
  maximumOrdersPerRoute: null,
  maximumFeaturesAffectedByPointBarriers: LIMITS.barriers,
  maximumFeaturesAffectedByLineBarriers: null,
  maximumFeaturesAffectedByPolygonBarriers: null,
  forceHierarchyBeyondDistance: null,
  forceHierarchyBeyondDistanceUnits: 'Miles',
};

const choicesOf = (name: SettingName): string[] => settingOf(name).choices?.map(({ value }) => String(value)) ?? [];

function networkDataset(hasTraffic: boolean): object {
  const values = defaultParameterValues();
  const support = (isSupported: boolean): string => (isSupported && hasTraffic ? 'HISTORICAL' : 'NONE');
  const attribute = (name: string): object => ({
    name,
    parameterNames: values.filter((row) => row.attributeName === name).map((row) => row.parameterName),
    restrictionUsageParameterName: null,
    trafficSupport: support(false),
  });
  const cost = (name: string, units: string): object => ({
    ...attribute(name),
    dataType: 'Double',
    usageType: 'Cost',
    units,
  });
  return {
    networkAttributes: [
      ...choicesOf('time_impedance').map((impedance) => ({
        ...cost(impedance, 'Minutes'),
        trafficSupport: support(resolveTravelMode({ settings: { impedance } }).mode.followsTraffic),
      })),
      ...choicesOf('distance_impedance').map((name) => cost(name, name)),
      ...RESTRICTION_NAMES.map((name) => ({
        ...attribute(name),
        dataType: 'Boolean',
        usageType: 'Restriction',
        units: 'Unknown',
        restrictionUsageParameterName: USAGE_PARAMETER,
      })),
    ],
    attributeParameterValues: values.map(({ value, ...names }) => ({
      ...names,
      parameterType: typeof value === 'number' ? 'Double' : 'String',
      value: String(value),
    })),
    defaultCostAttribute: settingOf('impedance').default,
    defaultRestrictions: DEFAULT_RESTRICTIONS,
    trafficSupport: support(true),
  };
}

export function toolInfoResults(parameters: object, hasTraffic: boolean): object {
  const isGiven = (key: string, name: string): boolean =>
    looseKey(String(property(parameters, key))) === looseKey(name);
  const tools = Object.entries(SOLVING_TOOLS);
  if (!tools.some(([service, tool]) => isGiven('serviceName', service) && isGiven('toolName', tool))) {
    const expected = tools.map((names) => names.join(' and ')).join(', or ');
    return errorBody(Code.invalid, `There is no such tool. As serviceName and toolName, give ${expected}.`);
  }
  const value = { networkDataset: networkDataset(hasTraffic), serviceLimits: SERVICE_LIMITS };
  return { results: [{ paramName: 'toolInfo', dataType: 'GPString', value }], messages: [] };
}
