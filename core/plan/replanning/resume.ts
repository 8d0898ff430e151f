// Re-planning from a time of day: takes the finished stops off a plan, and puts them back in front of a solution.

import type { Plan, PlanVisit, Stop } from '../../scenario/plan.ts';
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import { epochMs } from '../audit/route-view.ts';
import { addTotals } from '../audit/totals.ts';
import { isConfinement } from '../model/confine.ts';
import type { Breach, Position, Route, Solution, Totals, Unassigned } from '../model/solution.ts';
import { Rule, type RuleCode } from '../model/types.ts';
import { indexById } from '../solution/assignment.ts';
import { describeWindows, planTotals } from '../solution/describe.ts';
import { heldTo } from './progress.ts';
import type { Past, Remainder } from './remainder.ts';

export interface Resumed {
  /** `null` until the day is under way. */
  remainder: Remainder | null;
  /** The scenario's, for the whole day. */
  plan: Plan | null;
}

function visitsAt(stops: Stop[]): PlanVisit[] {
  return stops.flatMap(({ kind, id }) => (kind === 'order' || kind === 'renewal' ? { kind, id } : []));
}

/** The visits that are still to be made. */
export function remainingPlan(remainder: Remainder, plan: Plan): Plan {
  const { whole, settled, stranded } = remainder;
  const over = new Set([...settled, ...stranded].map((order) => whole.orders[order].id));
  const pasts = new Map([...remainder.pasts].map(([vehicle, past]) => [whole.vehicles[vehicle].id, past]));
  const routes = plan.routes.map(({ routeId, visits }) => {
    const past = pasts.get(routeId);
    let renewalsOver = past?.stops.filter(({ kind }) => kind === 'renewal').length ?? 0;
    const open = visits.filter(({ kind, id }) => (kind === 'order' ? !over.has(id) : renewalsOver-- <= 0));
    // The renewal that opens a further trip is that trip's start.
    if (past?.totalsIfReopened && open[0]?.kind === 'renewal') open.shift();
    return { routeId, visits: past?.isClosed ? [] : open };
  });
  return { routes };
}

/** The remainder's limits are what is left of the day's: a breach is told with the figures that the dispatcher set. */
function breachTranslator({ whole, pasts, boardedAt }: Remainder): (breach: Breach) => Breach {
  const [orders, vehicles] = [indexById(whole.orders), indexById(whole.vehicles)];
  return (breach) => {
    const { code, needed, allowed, stopId, routeId } = breach;
    const vehicle = vehicles.get(routeId ?? '');
    if (needed === null || allowed === null || vehicle === undefined) return breach;
    const order = orders.get(stopId ?? '') ?? -1;
    const boarded = boardedAt.get(order);
    if (code === Rule.hardWindow && boarded !== undefined) {
      const { maxTransit } = whole.pairs[whole.orders[order].pair as number];
      const begin = Math.max(needed, epochMs(whole, whole.orders[order].windows[0]?.start ?? -Infinity));
      const transit = { needed: (begin - epochMs(whole, boarded)) / 1000, allowed: maxTransit / TICKS_PER_SECOND };
      if (transit.needed <= transit.allowed) return breach;
      return { ...breach, ...transit, code: Rule.transitTime, field: 'MaxTransitTime', unit: 'seconds' };
    }
    const { maxOrders, maxTotalTime, maxTravelTime, maxMetres } = whole.vehicles[vehicle];
    const limits: Partial<Record<RuleCode, number>> = {
      [Rule.orderCount]: maxOrders,
      [Rule.totalTime]: maxTotalTime / TICKS_PER_SECOND,
      [Rule.travelTime]: maxTravelTime / TICKS_PER_SECOND,
      [Rule.distance]: maxMetres,
    };
    const limit = limits[code];
    if (limit === undefined || !Number.isFinite(limit) || !pasts.has(vehicle)) return breach;
    return { ...breach, needed: needed + limit - allowed, allowed: limit };
  };
}

/** Work given by hand to a vehicle whose latest start has passed. */
function missedStart({ whole }: Remainder, vehicle: number, { routeId, stops }: Route): Breach[] {
  const allowed = epochMs(whole, whole.vehicles[vehicle].latestStart);
  const needed = stops[0]?.arriveMs ?? allowed;
  if (needed <= allowed) return [];
  return [{ code: Rule.hardWindow, routeId, stopId: null, field: 'LatestStartTime', unit: 'instant', needed, allowed }];
}

/** The end of the finished route and the start of a further trip become one renewal. */
function stitchTrip(past: Past, before: Totals, route: Route): Route {
  const [start, ...ahead] = route.stops;
  const { travelSeconds, metres, arriveMs, unloaded, line, arriveSide } = past.stops[past.stops.length - 1];
  const waitSeconds = (start.arriveMs - arriveMs) / 1000 + start.waitSeconds;
  const renewal: Stop = {
    ...start,
    kind: 'renewal',
    travelSeconds,
    metres,
    arriveMs,
    waitSeconds,
    unloaded,
    line,
    arriveSide,
  };
  // The trip's fixed cost stood for the wait, which `before` holds.
  const { cost, fixedCost, renewalSeconds } = route.totals;
  const reload = (start.departMs - start.arriveMs) / 1000 - start.waitSeconds;
  const trip = { ...route.totals, cost: cost - fixedCost, fixedCost: 0, renewalSeconds: renewalSeconds + reload };
  return { ...route, stops: [...past.stops.slice(0, -1), renewal, ...ahead], totals: addTotals([before, trip]) };
}

function stitch(past: Past, route: Route): Route {
  if (past.totalsIfReopened && route.stops.length > 0) return stitchTrip(past, past.totalsIfReopened, route);
  // The first stop of a vehicle under way only says where it stands.
  const [standing, ...ahead] = route.stops;
  const last = past.stops[past.stops.length - 1];
  const stops = [...past.stops.slice(0, -1), standing ? heldTo(last, standing.departMs) : last, ...ahead];
  return { ...route, stops, totals: addTotals([past.totals, route.totals]) };
}

function strandedReason(order: Unassigned): Unassigned {
  const figures = { unit: null, needed: null, allowed: null };
  const breach = { code: Rule.pair, routeId: null, stopId: order.orderId, field: 'FirstOrderName', ...figures };
  return { ...order, codes: [Rule.pair], breaches: [breach], alone: true, routeId: null };
}

/** Gives the whole day's solution from that of its remainder. The score stays the remainder's. */
export function finish({ remainder }: Pick<Resumed, 'remainder'>, solution: Solution): Solution {
  if (!remainder) return solution;
  const { whole, pasts, boardedAt } = remainder;
  const translate = breachTranslator(remainder);
  const halfDone = new Map([...boardedAt.keys()].map((order) => [whole.orders[order].id, whole.orders[order]]));
  const routes = solution.routes.map((route, vehicle) => {
    const past = pasts.get(vehicle);
    const stops = route.stops.map((stop) => {
      const order = halfDone.get(stop.id);
      return order ? { ...stop, windows: describeWindows(whole, order.windows) } : stop;
    });
    const breaches = [...route.breaches.map(translate), ...(past ? [] : missedStart(remainder, vehicle, route))];
    return past ? stitch(past, { ...route, stops, breaches }) : { ...route, stops, breaches };
  });
  const stranded = new Set([...remainder.stranded].map((order) => whole.orders[order].id));
  const unassigned = solution.unassigned.map((order) => {
    if (stranded.has(order.orderId)) return strandedReason(order);
    if (order.breaches.length === 0) return order;
    const breaches = order.breaches.map(translate);
    return { ...order, breaches, codes: [...new Set(breaches.map(({ code }) => code))].sort((a, b) => a - b) };
  });
  const planned = solution.plan.routes.map(({ routeId, visits }, vehicle) => {
    const over = routes[vehicle].stops.slice(0, pasts.get(vehicle)?.stops.length ?? 0);
    return { routeId, visits: [...visitsAt(over), ...visits] };
  });
  return { ...solution, plan: { routes: planned }, routes, unassigned, totals: planTotals(routes) };
}

/** Counts positions from the start of the day. An order that is over has none. */
export function finishPositions({ remainder, plan }: Resumed, order: number, positions: Position[]): Position[] {
  if (!remainder || !plan) return positions;
  if (remainder.settled.has(order) || remainder.stranded.has(order)) return [];
  const { specialties } = remainder.problem.orders[order];
  const isOnlyConfined = specialties.length > 0 && specialties.every(isConfinement);
  const remaining = remainingPlan(remainder, plan).routes;
  const offsets = new Map(
    plan.routes.map(({ routeId, visits }, at) => [routeId, visits.length - remaining[at].visits.length]),
  );
  return positions.map((position) => {
    const { routeId, index, partnerIndex, renewal } = position;
    const offset = offsets.get(routeId) ?? 0;
    const codes = position.codes.map((code) => (isOnlyConfined && code === Rule.specialty ? Rule.anchor : code));
    return {
      ...position,
      index: index + offset,
      partnerIndex: partnerIndex === null ? null : partnerIndex + offset,
      ...(renewal && { renewal: { ...renewal, index: renewal.index + offset } }),
      codes: [...new Set(codes)],
    };
  });
}
