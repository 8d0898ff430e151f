// From the answers of the fleet form to routes and settings.
import { freshNames, newRow } from '../../core/scenario/edit.ts';
import { type Dimension, writeDimensions } from '../../core/scenario/loads/dimensions.ts';
import { dimensionsInUse } from '../../core/scenario/loads/edit.ts';
import { kindOfMode, modeOfKind, type VehicleKind } from '../../core/scenario/modes/vehicle-kinds.ts';
import { unitsOf } from '../../core/scenario/settings.ts';
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { MS_PER_DAY, SECONDS_PER_UNIT } from '../../core/scenario/units.ts';
import { formatAmounts } from '../../core/scenario/values/numbers.ts';
import { formatTime } from '../../core/scenario/values/times.ts';
import { MODE_SETTINGS } from '../forms/vehicle/write-mode.ts';

export type Goal = 'even' | 'fewest';

export interface Fleet {
  count: number;
  kind: VehicleKind;
  /** Of the routes' names. */
  stem: string;
  /** Since midnight. An end that is not after the start is on the next day. */
  startMs: number;
  endMs: number | null;
  mayWait: boolean;
  loads: Dimension[];
  capacities: (number | null)[];
  depot: string;
  /** What is asked only with a day's first vehicles. Later ones have the rates of the last, so that costs compare. */
  day: { stopMinutes: number; hourlyCost: number | null; goal: Goal } | null;
}

const USUAL_SHIFT_MS = 8 * 3_600_000;
const RATES = /^(FixedCost|CostPerUnit(Time|Distance))$/;

function ratesOf(scenario: Scenario, { day }: Fleet, shiftMs: number): Row['attributes'] {
  const last = scenario.tables.routes.at(-1)?.attributes ?? {};
  if (!day) return Object.fromEntries(Object.entries(last).filter(([field]) => RATES.test(field)));
  const unitsPerHour = 3600 / SECONDS_PER_UNIT[unitsOf(scenario).time];
  const hourly = day.hourlyCost ?? unitsPerHour;
  return {
    ...(day.hourlyCost !== null && { CostPerUnitTime: hourly / unitsPerHour }),
    // No detour or wait that a further vehicle saves can cost more than a whole shift.
    ...(day.goal === 'fewest' && { FixedCost: Math.round((hourly * shiftMs) / 3_600_000) }),
  };
}

/** The first vehicles' kind becomes the day's, so that routes which are imported later have it too. */
function settleDay({ settings }: Scenario, kind: VehicleKind, { stopMinutes, goal }: NonNullable<Fleet['day']>): void {
  for (const name of MODE_SETTINGS) delete settings[name];
  Object.assign(settings, {
    travel_mode: modeOfKind(kind),
    default_service_minutes: stopMinutes,
    default_route_limits: false,
    balance_routes: goal === 'even' ? 'time' : 'none',
    use_all_routes: goal === 'even',
  });
}

/** Changes the scenario in place. */
export function addFleet(scenario: Scenario, fleet: Fleet): void {
  const { count, kind, stem, startMs, depot, day } = fleet;
  const endMs = fleet.endMs !== null && fleet.endMs <= startMs ? fleet.endMs + MS_PER_DAY : fleet.endMs;
  const Capacities = formatAmounts(fleet.capacities);
  if (Capacities && dimensionsInUse(scenario).length === 0)
    scenario.settings.load_dimensions = writeDimensions(fleet.loads);
  if (day) settleDay(scenario, kind, day);
  const WorkDays = scenario.tables.routes.at(-1)?.attributes.WorkDays;
  const attributes = {
    ...(depot && { StartDepotName: depot, EndDepotName: depot }),
    EarliestStartTime: formatTime({ day: null, ms: startMs }),
    ...(!fleet.mayWait && { LatestStartTime: formatTime({ day: null, ms: startMs }) }),
    ...(endMs !== null && { LatestEndTime: formatTime({ day: null, ms: endMs }) }),
    ...(Capacities && { Capacities }),
    ...(WorkDays && { WorkDays }),
    ...ratesOf(scenario, fleet, endMs === null ? USUAL_SHIFT_MS : endMs - startMs),
    ...(kindOfMode(scenario.settings.travel_mode) !== kind && { TravelMode: JSON.stringify(modeOfKind(kind)) }),
  };
  const { routes } = scenario.tables;
  routes.push(...freshNames(routes, stem, count).map((Name) => newRow('routes', { Name, ...attributes })));
}
