import type { Order, Problem, Renewal, Vehicle } from '../problem.ts';
import { type LimitUnit, mapLimits } from '../route-limits.ts';
import { METRES_PER_UNIT } from '../units.ts';
import { tidy } from '../values/numbers.ts';
import { scaled } from './amounts.ts';
import { compileBreaks } from './breaks.ts';
import { type CheckedRow, included } from './rows.ts';
import type { RouteRow, Survey } from './survey.ts';
import type { Timing } from './timing.ts';
import { compileZone } from './zones.ts';

/** Where and when a route may start. The earliest of all is tick 0, so this comes before any other time. */
export interface Shift {
  row: RouteRow;
  start: number | null;
  end: number | null;
  timeZone: string;
  earliestMs: number;
  latestMs: number;
}

export function shiftOf(row: RouteRow, { depots, calendar, whereabouts, mainZone }: Survey): Shift {
  const { values } = row;
  const [start, end] = [depots.find(row, 'StartDepotName'), depots.find(row, 'EndDepotName')];
  if (values.StartDepotName === null && values.EndDepotName === null) row.fail('StartDepotName', 'no-depot');
  const home = start ?? end;
  const timeZone = home ? whereabouts(home).timeZone : mainZone;
  let earliestMs = calendar.instant(values.EarliestStartTime, timeZone);
  let latestMs = calendar.instant(values.LatestStartTime, timeZone);
  if (latestMs < earliestMs && !row.isFaulty('EarliestStartTime', 'LatestStartTime')) {
    if (row.text('LatestStartTime') === '') latestMs = earliestMs;
    else if (row.text('EarliestStartTime') === '') earliestMs = latestMs;
    else
      row.fail('LatestStartTime', 'ends-before-start', {
        otherField: 'EarliestStartTime',
        other: row.text('EarliestStartTime'),
      });
  }
  return { row, start: depots.position(start), end: depots.position(end), timeZone, earliestMs, latestMs };
}

function renewalsOf(route: RouteRow, { rowsOf, depots }: Survey, timing: Timing): Renewal[] {
  return rowsOf('route_renewals', route).flatMap((row) => {
    const depot = depots.position(depots.find(row, 'DepotName'));
    const serviceTime = timing.spent(row, 'ServiceTime');
    return depot === null ? [] : [{ ...row.source, depot, serviceTime }];
  });
}

interface Fleet {
  survey: Survey;
  timing: Timing;
  scale: number[];
  breakKind: Problem['breakKind'];
}

export function compileVehicle(shift: Shift, mode: number, { survey, timing, scale, breakKind }: Fleet): Vehicle {
  const { row, start, end, timeZone } = shift;
  const { values } = row;
  const metresPerUnit = METRES_PER_UNIT[survey.units.distance];
  const breaks = compileBreaks(survey.rowsOf('breaks', row), timing, timeZone);
  const converters: Record<LimitUnit, (value: number) => number> = {
    count: (value) => value,
    duration: (value) => timing.limit(value),
    distance: (value) => tidy(value * metresPerUnit),
  };
  // `row.source` is spelt out: a leading spread gives the vehicles many shapes, which slows everything that reads them.
  return {
    id: row.source.id,
    row: row.source.row,
    name: row.source.name,
    start,
    end,
    startServiceTime: timing.spent(row, 'StartDepotServiceTime'),
    endServiceTime: timing.spent(row, 'EndDepotServiceTime'),
    earliestStart: timing.ticksOf(shift.earliestMs),
    latestStart: timing.ticksOf(shift.latestMs),
    timeZone,
    arriveDepartDelay: timing.spent(row, 'ArriveDepartDelay'),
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
    ...mapLimits(({ field, unit }) => converters[unit](values[field] ?? Infinity)),
  };
}

/** Orders and breaks share their route's Sequence numbers. */
export function checkSequences({ tables }: Survey, orders: Order[], vehicles: Vehicle[]): void {
  const holders = new Map<string, string>();
  const claim = (row: CheckedRow<'orders' | 'breaks'>, vehicle: number | null, sequence: number | null): void => {
    if (vehicle === null || sequence === null) return;
    const other = holders.get(`${vehicle} ${sequence}`);
    if (other === undefined) holders.set(`${vehicle} ${sequence}`, row.source.name);
    else row.fail('Sequence', 'used-twice-on-route', { route: vehicles[vehicle].name, other });
  };
  for (const [index, row] of included(tables.orders).entries())
    claim(row, orders[index].vehicle, orders[index].sequence);
  for (const [vehicle, { breaks }] of vehicles.entries()) {
    for (const { row, sequence } of breaks) claim(tables.breaks[row], vehicle, sequence);
  }
}
