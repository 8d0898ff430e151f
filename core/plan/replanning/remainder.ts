// The problem that is left of a day under way. Places keep their indices, so the travel matrix stays as it is.

import type { Progress, Stop } from '../../scenario/plan.ts';
import {
  type Break,
  MS_PER_TICK,
  type Order,
  type Problem,
  TICKS_PER_SECOND,
  type Ticks,
  type TimeWindow,
  type Vehicle,
} from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import { readClocks } from '../audit/breaks.ts';
import { addAmounts } from '../audit/loads.ts';
import { paidTime, routeTotals, sumOver, totalTime } from '../audit/totals.ts';
import { confine } from '../model/confine.ts';
import { draftOf, pin } from '../model/locks.ts';
import type { Totals } from '../model/solution.ts';
import type { TimedRoute, TimedStop } from '../model/types.ts';
import { indexById } from '../solution/assignment.ts';

/** What a vehicle has done. */
export interface Past {
  stops: Stop[];
  totals: Totals;
  /** Its day is over. */
  isClosed: boolean;
  /** For a vehicle that is home and may reload there: its totals if that visit becomes a renewal. */
  totalsIfReopened: Totals | null;
}

export interface Remainder {
  /** The whole day, as compiled. */
  whole: Problem;
  problem: Problem;
  /** By vehicle; those that have not left have none. */
  pasts: Map<number, Past>;
  /** Orders that are done or failed. They stay in the problem, pinned to no vehicle. */
  settled: Set<number>;
  /** Second orders of pairs whose goods no vehicle has: the first failed, or its route is gone. */
  stranded: Set<number>;
  /** Second orders of half-done pairs: when their transit began. */
  boardedAt: Map<number, Ticks>;
}

/** A finished stop in the problem's terms. `index` is -1 if its row is gone, and a depot at any depot visit. */
type PastStop = TimedStop & { failed: boolean };

function ticksAt(problem: Problem, ms: number): Ticks {
  return Math.round((ms - problem.originMs) / MS_PER_TICK);
}

function pastStops(problem: Problem, stops: Stop[], indexOf: (id: RowId) => number | undefined): PastStop[] {
  const ticks = (seconds: number): Ticks => Math.round(seconds * TICKS_PER_SECOND);
  return stops.map((stop) => ({
    kind: stop.kind,
    index: indexOf(stop.id) ?? -1,
    node: -1,
    travelTime: ticks(stop.travelSeconds),
    distance: stop.metres,
    arrive: ticksAt(problem, stop.arriveMs),
    wait: ticks(stop.waitSeconds),
    late: ticks(stop.lateSeconds),
    depart: ticksAt(problem, stop.departMs),
    failed: stop.failed === true,
  }));
}

/** What is left of a limit. */
function less(limit: number, used: number): number {
  return Math.max(0, limit - used);
}

function breaksOwed({ breakKind }: Problem, vehicle: Vehicle, past: TimedRoute): Partial<Vehicle> {
  const { atBreak, atEnd } = readClocks(past);
  const driven = atEnd.driving - ([...atBreak.values()].at(-1)?.driving ?? 0);
  let dueBy = past[past.length - 1].depart;
  const breaks = vehicle.breaks.slice(Math.max(-1, ...atBreak.keys()) + 1).map((rest, at): Break => {
    if (breakKind === 'travel') return at === 0 ? { ...rest, limit: less(rest.limit, driven) } : rest;
    if (breakKind === 'work') return { ...rest, limit: less(rest.limit, atEnd.work) };
    // A break that is overdue is taken at once.
    const maxLate = Math.max(rest.window.maxLate, dueBy - rest.window.end);
    dueBy += rest.serviceTime;
    return { ...rest, window: { ...rest.window, maxLate } };
  });
  return { breaks, maxTravelAfterLastBreak: less(vehicle.maxTravelAfterLastBreak, breaks.length > 0 ? 0 : driven) };
}

/** What goes off at the next depot: the pickups since the last one, and the deliveries that failed. */
function pickedUp({ orders, quantityScale }: Problem, past: PastStop[]): number[] {
  let amounts = quantityScale.map(() => 0);
  for (const { kind, index, failed } of past.slice(past.findLastIndex((stop) => stop.kind === 'renewal') + 1)) {
    if (kind !== 'order' || index < 0) continue;
    if (failed) amounts = addAmounts(amounts, orders[index].delivery);
    else if (orders[index].pair === null) amounts = addAmounts(amounts, orders[index].pickup);
  }
  return amounts;
}

function underway(whole: Problem, vehicle: Vehicle, past: PastStop[]): Vehicle {
  const now = past[past.length - 1].depart;
  const here = past.findLast(({ kind, index }) => kind !== 'break' && index >= 0);
  const visited = past.filter(({ kind }) => kind === 'order');
  const served = visited.flatMap(({ index, failed }) => (failed || index < 0 ? [] : whole.orders[index]));
  const outbound = served.reduce((earliest, order) => Math.min(earliest, order.outbound), Infinity);
  return {
    ...vehicle,
    ...breaksOwed(whole, vehicle, past),
    start: here ? here.index + (here.kind === 'order' ? whole.depots.length : 0) : (vehicle.start ?? vehicle.end),
    startServiceTime: 0,
    earliestStart: now,
    latestStart: now,
    fixedCost: 0,
    overtimeStart: less(vehicle.overtimeStart, paidTime(vehicle, past)),
    maxOrders: served.some(({ rule }) => rule === 'last') ? 0 : less(vehicle.maxOrders, visited.length),
    maxTotalTime: Math.min(less(vehicle.maxTotalTime, totalTime(past)), less(outbound, now)),
    maxTravelTime: less(vehicle.maxTravelTime, readClocks(past).atEnd.driving),
    maxMetres: less(
      vehicle.maxMetres,
      sumOver(past, ({ distance }) => distance),
    ),
    underway: { pickedUp: pickedUp(whole, past) },
  };
}

function pastTotals(vehicle: Vehicle, past: PastStop[]): Totals {
  const totals = routeTotals(vehicle, past, 1);
  return { ...totals, orderCount: totals.orderCount - past.filter(({ failed }) => failed).length };
}

/** The vehicle as it stands after its finished stops. */
function resumed(whole: Problem, vehicle: Vehicle, past: PastStop[], now: Ticks): [Vehicle, Omit<Past, 'stops'>] {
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

  // A further trip is a route of its own, which costs nothing unless it is driven, and then the wait before it too.
  const ready = Math.max(now, last.depart);
  const waited = past.with(-1, { ...last, kind: 'renewal', wait: ready - last.arrive, depart: ready });
  const totalsIfReopened = pastTotals(vehicle, waited);
  const trip = { startServiceTime: reload, fixedCost: totalsIfReopened.cost - totals.cost, underway: null };
  return [
    { ...underway(whole, vehicle, waited), ...trip },
    { totals, isClosed: false, totalsIfReopened },
  ];
}

/** A vehicle whose latest start has passed is locked: it takes no work. */
function stillAtDepot(vehicle: Vehicle, now: Ticks): Vehicle {
  const [earliestStart, latestStart] = [Math.max(vehicle.earliestStart, now), Math.max(vehicle.latestStart, now)];
  return { ...vehicle, earliestStart, latestStart, locked: vehicle.locked || vehicle.latestStart < now };
}

function withdraw(order: Order): void {
  Object.assign(order, {
    rule: 'route',
    vehicle: null,
    sequence: null,
    pair: null,
    revenue: 0,
  } satisfies Partial<Order>);
}

function putAboard(draft: Problem, order: Order, vehicle: number): void {
  order.aboard = true;
  pin(draft, order, vehicle, order.rule === 'sequence' && order.vehicle === vehicle ? order.sequence : null);
}

function endingBy(windows: TimeWindow[], deadline: Ticks): TimeWindow[] {
  const clipped = windows
    .filter(({ start }) => start <= deadline)
    .map(({ start, end, maxLate }) => ({
      start,
      end: Math.min(end, deadline),
      maxLate: end >= deadline ? 0 : Math.min(maxLate, deadline - end),
    }));
  if (clipped.length > 0) return clipped;
  // Where the order opens only after the deadline, a window that shut before any start keeps it out.
  return [{ start: -Infinity, end: windows.length > 0 ? -1 : deadline, maxLate: 0 }];
}

type Served = Map<number, { vehicle: number; depart: Ticks }>;

/** The second order of a half-done pair becomes a delivery that is aboard, due when the transit time runs out. */
function resolvePairs({ whole, problem, settled, stranded, boardedAt }: Remainder, served: Served): void {
  problem.pairs = whole.pairs.filter(({ first, second }) => !settled.has(first) && !settled.has(second));
  for (const order of problem.orders) order.pair = null;
  problem.pairs.forEach(({ first, second }, pair) => {
    problem.orders[first].pair = pair;
    problem.orders[second].pair = pair;
  });
  for (const { first, second, maxTransit } of whole.pairs) {
    if (!settled.has(first) || settled.has(second)) continue;
    const order = problem.orders[second];
    const boarding = served.get(first);
    if (!boarding) {
      stranded.add(second);
      withdraw(order);
      continue;
    }
    boardedAt.set(second, boarding.depart);
    putAboard(problem, order, boarding.vehicle);
    if (Number.isFinite(maxTransit)) order.windows = endingBy(order.windows, boarding.depart + maxTransit);
  }
}

/** An order anchored first can only go to a vehicle that has visited none. */
function confineFirstOrders({ problem, pasts, settled }: Remainder): void {
  const fresh = problem.vehicles.filter(
    (_, vehicle) => !pasts.get(vehicle)?.stops.some(({ kind }) => kind === 'order'),
  );
  problem.orders.forEach((order, index) => {
    if (order.rule === 'first' && !settled.has(index)) confine(order, fresh, 'fresh');
  });
}

export function remainderOf(whole: Problem, progress: Progress): Remainder {
  const problem = draftOf(whole);
  const remainder: Remainder = {
    whole,
    problem,
    pasts: new Map(),
    settled: new Set(),
    stranded: new Set(),
    boardedAt: new Map(),
  };
  const [orders, depots] = [indexById(whole.orders), indexById(whole.depots)];
  const routes = new Map(progress.routes.map((route) => [route.routeId, route]));
  const served: Served = new Map();
  const now = ticksAt(whole, progress.nowMs);

  problem.vehicles = whole.vehicles.map((vehicle, index) => {
    const stops = routes.get(vehicle.id)?.stops ?? [];
    if (stops.length === 0) return stillAtDepot(vehicle, now);
    const breaks = indexById(vehicle.breaks);
    const past = pastStops(whole, stops, (id) => orders.get(id) ?? depots.get(id) ?? breaks.get(id));
    for (const { kind, index: order, depart, failed } of past) {
      if (kind === 'order' && !failed) served.set(order, { vehicle: index, depart });
    }
    const [standing, done] = resumed(whole, vehicle, past, now);
    remainder.pasts.set(index, { stops, ...done });
    return standing;
  });

  const over = progress.routes.flatMap(({ stops }) => stops.filter(({ kind }) => kind === 'order').map(({ id }) => id));
  for (const order of [...over, ...progress.failed].flatMap((id) => orders.get(id) ?? [])) {
    remainder.settled.add(order);
    withdraw(problem.orders[order]);
  }
  problem.vehicles.forEach(({ id, underway }, vehicle) => {
    const aboard = underway ? (routes.get(id)?.aboard ?? []).flatMap((orderId) => orders.get(orderId) ?? []) : [];
    for (const order of aboard) {
      if (!remainder.settled.has(order) && whole.orders[order].pair === null) {
        putAboard(problem, problem.orders[order], vehicle);
      }
    }
  });
  resolvePairs(remainder, served);
  confineFirstOrders(remainder);
  return remainder;
}
