import type { Problem, Renewal, Vehicle } from '../problem.ts';
import { datedName } from '../route-ids.ts';
import { type LimitUnit, mapLimits } from '../route-limits.ts';
import { METRES_PER_UNIT } from '../units.ts';
import { tidy } from '../values/numbers.ts';
import { formatDay } from '../values/times.ts';
import { dayRouteId } from '../week.ts';
import { scaled } from './amounts.ts';
import { compileBreaks } from './breaks.ts';
import type { RouteStart } from './route-start.ts';
import type { RouteRow, Survey } from './survey.ts';
import type { Timing } from './timing.ts';
import { compileZone } from './zones.ts';

function renewalsOf(route: RouteRow, { rowsOf, depots }: Survey, timing: Timing): Renewal[] {
  return rowsOf('route_renewals', route).flatMap((row) => {
    const depot = depots.position(depots.find(row, 'DepotName'));
    const serviceTime = timing.spent(row, 'ServiceTime');
    return depot === null ? [] : [{ ...row.source, depot, serviceTime }];
  });
}

interface FleetContext {
  survey: Survey;
  timing: Timing;
  scale: number[];
  breakKind: Problem['breakKind'];
}

export function compileVehicle(
  routeStart: RouteStart,
  mode: number,
  { survey, timing, scale, breakKind }: FleetContext,
): Vehicle {
  const { row, start, end, timeZone, day, isRepeated, isEndImplied } = routeStart;
  const ownDay = isRepeated ? day : undefined;
  const { values } = row;
  const metresPerUnit = METRES_PER_UNIT[survey.units.distance];
  const breaks = compileBreaks(survey.rowsOf('breaks', row), timing.on(ownDay), timeZone);
  const converters: Record<LimitUnit, (value: number) => number> = {
    count: (value) => value,
    duration: (value) => timing.limit(value),
    distance: (value) => tidy(value * metresPerUnit),
  };
  // `row.source` is spelt out: a leading spread gives the vehicles many shapes, which slows everything that reads them.
  return {
    id: ownDay === undefined ? row.source.id : dayRouteId(row.source.id, ownDay, survey.calendar.day),
    row: row.source.row,
    name: ownDay === undefined ? row.source.name : datedName(row.source.name, formatDay(ownDay)),
    start,
    end,
    startServiceTime: timing.spent(row, 'StartDepotServiceTime'),
    endServiceTime: timing.spent(row, 'EndDepotServiceTime'),
    earliestStart: timing.ticksOf(routeStart.earliestMs),
    latestStart: timing.ticksOf(routeStart.latestMs),
    latestEnd: timing.ticksOf(routeStart.latestEndMs),
    timeZone,
    arriveDepartDelay: timing.spent(row, 'ArriveDepartDelay'),
    serviceFactor: values.ServiceTimeFactor,
    travelFactor: values.TravelTimeFactor,
    capacity: scaled(values.Capacities, scale, Infinity),
    fixedCost: values.FixedCost,
    costPerTick: values.CostPerUnitTime / timing.ticksPerUnit,
    costPerMetre: values.CostPerUnitDistance / metresPerUnit,
    overtimeStart: timing.limit(values.OvertimeStartTime),
    overtimeCostPerTick: (values.CostPerUnitOvertime ?? values.CostPerUnitTime) / timing.ticksPerUnit,
    specialties: values.SpecialtyNames ?? [],
    mode,
    breaks,
    maxTravelAfterLastBreak: breakKind === 'travel' ? (breaks.at(-1)?.limit ?? Infinity) : Infinity,
    renewals: renewalsOf(row, survey, timing),
    zone: compileZone(survey.rowsOf('route_zones', row)),
    locked: false,
    underway: null,
    ...(day !== undefined && { day }),
    ...(isEndImplied && { isEndImplied }),
    ...mapLimits(({ field, unit }) => converters[unit](values[field] ?? Infinity)),
  };
}
