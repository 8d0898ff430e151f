// Re-planning from a time of day: takes the finished stops off a plan, and puts them back in front of a solution.
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import type { RowId } from '../scenario/types.ts';
import { indexById } from './assignment.ts';
import { epochMs } from './audit/route-view.ts';
import { addTotals } from './audit/totals.ts';
import { isConfinement } from './confine.ts';
import { describeWindows, planTotals } from './describe.ts';
import type { Past, Remainder } from './remainder.ts';
import type { Breach, Plan, PlanVisit, Position, Route, Solution, Unassigned } from './solution.ts';
import { Rule, type RuleCode } from './types.ts';

/** `null` until the day is under way. */
export interface Resumed {
  remainder: Remainder | null;
}

function finishedVisits(past: Past | undefined): PlanVisit[] {
  return (past?.stops ?? []).flatMap(({ kind, id }) => (kind === 'order' || kind === 'renewal' ? { kind, id } : []));
}

function pastsById({ whole, pasts }: Remainder): Map<RowId, Past> {
  return new Map([...pasts].map(([vehicle, past]) => [whole.vehicles[vehicle].id, past]));
}

/** The visits that are still to be made. */
export function remainingPlan(remainder: Remainder, plan: Plan): Plan {
  const { whole, settled, stranded } = remainder;
  const over = new Set([...settled, ...stranded].map((order) => whole.orders[order].id));
  const pasts = pastsById(remainder);
  const routes = plan.routes.map(({ routeId, visits }) => {
    const past = pasts.get(routeId);
    let renewalsOver = finishedVisits(past).filter(({ kind }) => kind === 'renewal').length;
    const open = visits.filter(({ kind, id }) => (kind === 'order' ? !over.has(id) : renewalsOver-- <= 0));
    return { routeId, visits: past?.isClosed ? [] : open };
  });
  return { routes };
}

/** The remainder's limits are what is left of the day's: a breach is told with the figures that the dispatcher set. */
function breachTranslator({ whole, problem, boardedAt }: Remainder): (breach: Breach) => Breach {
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
    if (limit === undefined || !Number.isFinite(limit) || !problem.vehicles[vehicle].underway) return breach;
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

function stitch(past: Past, route: Route): Route {
  // The first stop of a vehicle under way only says where it stands.
  const [standing, ...ahead] = route.stops;
  const last = past.stops[past.stops.length - 1];
  const held = standing && { waitSeconds: last.waitSeconds + standing.waitSeconds, departMs: standing.departMs };
  const stops = [...past.stops.slice(0, -1), { ...last, ...held }, ...ahead];
  return { ...route, stops, totals: addTotals([past.totals, route.totals]) };
}

function strandedReason(order: Unassigned): Unassigned {
  const figures = { unit: null, needed: null, allowed: null };
  const breach = { code: Rule.pair, routeId: null, stopId: order.orderId, field: 'FirstOrderName', ...figures };
  return { ...order, codes: [Rule.pair], breaches: [breach], alone: true, routeId: null };
}

/** Gives the whole day's solution from that of its remainder. The score stays the remainder's. */
export function finish({ remainder }: Resumed, solution: Solution): Solution {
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
  const planned = solution.plan.routes.map(({ routeId, visits }, vehicle) => ({
    routeId,
    visits: [...finishedVisits(pasts.get(vehicle)), ...visits],
  }));
  return { ...solution, plan: { routes: planned }, routes, unassigned, totals: planTotals(routes) };
}

/** Counts positions from the start of the day. An order that is over has none. */
export function finishPositions({ remainder }: Resumed, order: number, positions: Position[]): Position[] {
  if (!remainder) return positions;
  if (remainder.settled.has(order) || remainder.stranded.has(order)) return [];
  const { specialties } = remainder.problem.orders[order];
  const isOnlyConfined = specialties.length > 0 && specialties.every(isConfinement);
  const offsets = new Map([...pastsById(remainder)].map(([routeId, past]) => [routeId, finishedVisits(past).length]));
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
