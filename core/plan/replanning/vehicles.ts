// A vehicle as it stands part-way through its day: where it is, what it carries and what is left of its limits.
import { type Break, type Problem, TICKS_PER_SECOND, type Ticks, type Vehicle } from '../../scenario/problem.ts';
import { type LimitUnit, mapLimits } from '../../scenario/route-limits.ts';
import { readClocks } from '../audit/breaks.ts';
import { addAmounts } from '../audit/loads.ts';
import { paidTime, routeTotals } from '../audit/totals.ts';
import type { Totals } from '../model/solution.ts';
import type { TimedRoute } from '../model/types.ts';
import type { PastStop } from './past-stops.ts';
import type { Past } from './types.ts';

function leftOf(limit: number, used: number): number {
  return Math.max(0, limit - used);
}

/** What is left of a vehicle's route limit after one of the `Totals` of its finished stops. */
const LEFT_AFTER: Record<LimitUnit, (limit: number, total: number) => number> = {
  count: leftOf,
  duration: (limit, seconds) => leftOf(limit, Math.round(seconds * TICKS_PER_SECOND)),
  distance: leftOf,
};

function breaksOwed({ breakKind }: Problem, vehicle: Vehicle, past: TimedRoute): Partial<Vehicle> {
  const { atBreak, atEnd } = readClocks(past);
  const driven = atEnd.driving - ([...atBreak.values()].at(-1)?.driving ?? 0);
  let dueBy = past[past.length - 1].depart;
  const breaks = vehicle.breaks.slice(Math.max(-1, ...atBreak.keys()) + 1).map((rest, at): Break => {
    if (breakKind === 'travel') return at === 0 ? { ...rest, limit: leftOf(rest.limit, driven) } : rest;
    if (breakKind === 'work') return { ...rest, limit: leftOf(rest.limit, atEnd.work) };
    // A break that is overdue is taken at once.
    const maxLate = Math.max(rest.window.maxLate, dueBy - rest.window.end);
    dueBy += rest.serviceTime;
    return { ...rest, window: { ...rest.window, maxLate } };
  });
  return { breaks, maxTravelAfterLastBreak: leftOf(vehicle.maxTravelAfterLastBreak, breaks.length > 0 ? 0 : driven) };
}

/** What is unloaded at the next depot: the pickups since the last one, and the deliveries that failed. */
function pickedUp({ orders, pairs, quantityScale }: Problem, past: PastStop[]): number[] {
  let amounts = quantityScale.map(() => 0);
  for (const { kind, index, failed } of past.slice(past.findLastIndex((stop) => stop.kind === 'renewal') + 1)) {
    if (kind !== 'order' || index < 0) continue;
    if (failed) amounts = addAmounts(amounts, orders[index].delivery);
    else if (pairs[orders[index].pair ?? -1]?.first !== index) amounts = addAmounts(amounts, orders[index].pickup);
  }
  return amounts;
}

function underway(whole: Problem, vehicle: Vehicle, past: PastStop[]): Vehicle {
  const now = past[past.length - 1].depart;
  const here = past.findLast(({ kind, index }) => kind !== 'break' && index >= 0);
  const served = past.flatMap(({ kind, index, failed }) =>
    kind !== 'order' || failed || index < 0 ? [] : whole.orders[index],
  );
  const totals = routeTotals(vehicle, past, 1);
  const limits = mapLimits(({ key, unit, total }) => LEFT_AFTER[unit](vehicle[key], totals[total]));
  // Served orders leave the problem, so what they still demand of the route is put as a limit.
  if (served.some(({ rule }) => rule === 'last')) limits.maxOrders = 0;
  const outbound = served.reduce((earliest, order) => Math.min(earliest, order.outbound), Infinity);
  limits.maxTotalTime = Math.min(limits.maxTotalTime, leftOf(outbound, now));
  return {
    ...vehicle,
    ...limits,
    ...breaksOwed(whole, vehicle, past),
    start: here ? here.index + (here.kind === 'order' ? whole.depots.length : 0) : (vehicle.start ?? vehicle.end),
    startServiceTime: 0,
    earliestStart: now,
    latestStart: now,
    fixedCost: 0,
    overtimeStart: leftOf(vehicle.overtimeStart, paidTime(vehicle, past)),
    underway: { pickedUp: pickedUp(whole, past) },
  };
}

function pastTotals(vehicle: Vehicle, past: PastStop[]): Totals {
  const totals = routeTotals(vehicle, past, 1);
  return { ...totals, orderCount: totals.orderCount - past.filter(({ failed }) => failed).length };
}

/** The vehicle as it stands after its finished stops. */
export function afterPast(
  whole: Problem,
  vehicle: Vehicle,
  past: PastStop[],
  now: Ticks,
): [Vehicle, Omit<Past, 'stops'>] {
  const last = past[past.length - 1];
  const totals = pastTotals(vehicle, past);
  const isOver = last.kind === 'end' || (vehicle.end === null && last.depart < now);
  if (!isOver) return [underway(whole, vehicle, past), { totals, isClosed: false, totalsIfReopened: null }];
  // Under `use_all_routes` a vehicle that is home would be sent out again for its own sake.
  const reloads = whole.goals.useAllRoutes || last.kind !== 'end' ? [] : vehicle.renewals;
  const reload = Math.min(...reloads.flatMap(({ depot, serviceTime }) => (depot === last.index ? serviceTime : [])));
  if (reload === Infinity)
    return [
      { ...vehicle, locked: true },
      { totals, isClosed: true, totalsIfReopened: null },
    ];

  // A further trip is planned as a route of its own. The wait before it is its fixed cost, paid only if it is driven.
  const ready = Math.max(now, last.depart);
  const waited = past.with(-1, { ...last, kind: 'renewal', wait: ready - last.arrive, depart: ready });
  const totalsIfReopened = pastTotals(vehicle, waited);
  const trip = { startServiceTime: reload, fixedCost: totalsIfReopened.cost - totals.cost, underway: null };
  return [
    { ...underway(whole, vehicle, waited), ...trip },
    { totals, isClosed: false, totalsIfReopened },
  ];
}

export function afterBreakdown(vehicle: Vehicle, past: PastStop[]): [Vehicle, Omit<Past, 'stops'>] {
  return [
    { ...vehicle, locked: true },
    { totals: pastTotals(vehicle, past), isClosed: true, totalsIfReopened: null },
  ];
}

/** A vehicle whose latest start has passed is locked: it takes no work. */
export function stillAtDepot(vehicle: Vehicle, now: Ticks): Vehicle {
  const [earliestStart, latestStart] = [Math.max(vehicle.earliestStart, now), Math.max(vehicle.latestStart, now)];
  return { ...vehicle, earliestStart, latestStart, locked: vehicle.locked || vehicle.latestStart < now };
}
