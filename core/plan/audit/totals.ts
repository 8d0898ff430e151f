// A route's times, distance and costs, added up from its stops.

import type { StopKind } from '../../scenario/plan.ts';
import { TICKS_PER_SECOND, type Ticks, type Vehicle } from '../../scenario/problem.ts';
import type { Totals } from '../model/solution.ts';
import type { TimedRoute, TimedStop } from '../model/types.ts';
import { serviceStart } from './route-view.ts';

export const NO_TOTALS: Readonly<Totals> = {
  orderCount: 0,
  renewalCount: 0,
  lateCount: 0,
  cost: 0,
  fixedCost: 0,
  regularTimeCost: 0,
  overtimeCost: 0,
  distanceCost: 0,
  totalSeconds: 0,
  travelSeconds: 0,
  waitSeconds: 0,
  lateSeconds: 0,
  orderServiceSeconds: 0,
  breakSeconds: 0,
  renewalSeconds: 0,
  metres: 0,
};

export function sumOver(stops: TimedRoute, measure: (stop: TimedStop) => number): number {
  return stops.reduce((sum, stop) => sum + measure(stop), 0);
}

export function totalTime(stops: TimedRoute): Ticks {
  return stops.length === 0 ? 0 : stops[stops.length - 1].depart - stops[0].arrive;
}

function serviceAt(stops: TimedRoute, kind: StopKind): Ticks {
  return sumOver(stops, (stop) => (stop.kind === kind ? stop.depart - serviceStart(stop) : 0));
}

export function paidTime(vehicle: Vehicle, stops: TimedRoute): Ticks {
  const unpaid = stops.filter(({ kind, index }) => kind === 'break' && vehicle.breaks[index]?.paid === false);
  return totalTime(stops) - serviceAt(unpaid, 'break');
}

/** `lateOf` is for stops whose `late` includes a safety margin. */
export function routeTotals(
  vehicle: Vehicle,
  stops: TimedRoute,
  metresPerStep: number,
  lateOf = (stop: TimedStop): Ticks => stop.late,
): Totals {
  if (stops.length === 0) return { ...NO_TOTALS };
  const paid = paidTime(vehicle, stops);
  const overtime = Math.max(0, paid - vehicle.overtimeStart);
  const metres = sumOver(stops, (stop) => stop.distance) * metresPerStep;
  const regularTimeCost = (paid - overtime) * vehicle.costPerTick;
  const overtimeCost = overtime * vehicle.overtimeCostPerTick;
  const distanceCost = metres * vehicle.costPerMetre;
  return {
    orderCount: sumOver(stops, (stop) => Number(stop.kind === 'order')),
    renewalCount: sumOver(stops, (stop) => Number(stop.kind === 'renewal')),
    lateCount: sumOver(stops, (stop) => Number(lateOf(stop) > 0)),
    cost: vehicle.fixedCost + regularTimeCost + overtimeCost + distanceCost,
    fixedCost: vehicle.fixedCost,
    regularTimeCost,
    overtimeCost,
    distanceCost,
    totalSeconds: totalTime(stops) / TICKS_PER_SECOND,
    travelSeconds: sumOver(stops, (stop) => stop.travelTime) / TICKS_PER_SECOND,
    waitSeconds: sumOver(stops, (stop) => stop.wait) / TICKS_PER_SECOND,
    lateSeconds: sumOver(stops, lateOf) / TICKS_PER_SECOND,
    orderServiceSeconds: serviceAt(stops, 'order') / TICKS_PER_SECOND,
    breakSeconds: serviceAt(stops, 'break') / TICKS_PER_SECOND,
    renewalSeconds: serviceAt(stops, 'renewal') / TICKS_PER_SECOND,
    metres,
  };
}

export function addTotals(parts: Totals[]): Totals {
  const sum = { ...NO_TOTALS };
  const keys = Object.keys(sum) as (keyof Totals)[];
  for (const part of parts) for (const key of keys) sum[key] += part[key];
  return sum;
}
