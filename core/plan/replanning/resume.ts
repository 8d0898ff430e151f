// Re-planning from a time of day: takes the finished stops off a plan, and puts them back in front of a solution.

import type { Plan, PlanVisit, Stop } from '../../scenario/plan.ts';
import { windowsFor } from '../../scenario/windows.ts';
import { isConfinement } from '../model/confine.ts';
import type { Position, Solution } from '../model/solution.ts';
import { Rule } from '../model/types.ts';
import { describeWindows } from '../solution/describe.ts';
import { planTotals } from '../solution/plan-totals.ts';
import { breachTranslator, missedStart, strandedReason } from './breaches.ts';
import { stitch } from './stitch.ts';
import type { Remainder } from './types.ts';

export interface Resumed {
  /** `null` until the day is under way. */
  remainder: Remainder | null;
  /** The scenario's, for the whole day. */
  plan: Plan | null;
}

function visitsAt(stops: Stop[]): PlanVisit[] {
  return stops.flatMap(({ kind, id, share }) =>
    kind === 'order' || kind === 'renewal' ? { kind, id, ...(share && { share: share.amount }) } : [],
  );
}

/** The visits that are still to be made. */
export function remainingPlan(remainder: Remainder, plan: Plan): Plan {
  const { whole, settled, stranded } = remainder;
  const over = new Set([...settled, ...stranded].map((order) => whole.orders[order].id));
  const pasts = new Map([...remainder.pasts].map(([vehicle, past]) => [whole.vehicles[vehicle].id, past]));
  const broken = new Set([...remainder.broken].map((vehicle) => whole.vehicles[vehicle].id));
  const routes = plan.routes.map(({ routeId, visits }) => {
    const past = pasts.get(routeId);
    let renewalsOver = past?.stops.filter(({ kind }) => kind === 'renewal').length ?? 0;
    const open = visits.filter(({ kind, id }) => (kind === 'order' ? !over.has(id) : renewalsOver-- <= 0));
    // The renewal that opens a further trip is that trip's start.
    if (past?.totalsIfReopened && open[0]?.kind === 'renewal') open.shift();
    return { routeId, visits: past?.isClosed || broken.has(routeId) ? [] : open };
  });
  return { routes };
}

/** Gives the whole day's solution from that of its remainder. The score stays the remainder's. */
export function finish({ remainder }: Pick<Resumed, 'remainder'>, solution: Solution): Solution {
  if (!remainder) return solution;
  const { whole, pasts, boardedAt, fetches } = remainder;
  const translate = breachTranslator(remainder);
  const halfDone = new Map([...boardedAt.keys()].map((order) => [whole.orders[order].id, whole.orders[order]]));
  const routes = solution.routes.map((route, vehicle) => {
    const past = pasts.get(vehicle);
    const stops = route.stops.map((stop) => {
      const order = halfDone.get(stop.id);
      return order ? { ...stop, windows: describeWindows(whole, windowsFor(order, whole.vehicles[vehicle])) } : stop;
    });
    const breaches = [...route.breaches.map(translate), ...(past ? [] : missedStart(remainder, vehicle, route))];
    const day = past ? stitch(past, { ...route, stops, breaches }) : { ...route, stops, breaches };
    const fetchCount = day.stops.filter(({ id, failed }) => fetches.has(id) && !failed).length;
    return fetchCount > 0 ? { ...day, totals: { ...day.totals, orderCount: day.totals.orderCount - fetchCount } } : day;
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
    const { routeId, index, partnerIndex, renewal, companions } = position;
    const offset = offsets.get(routeId) ?? 0;
    const codes = position.codes.map((code) => (isOnlyConfined && code === Rule.specialty ? Rule.anchor : code));
    return {
      ...position,
      index: index + offset,
      partnerIndex: partnerIndex === null ? null : partnerIndex + offset,
      ...(renewal && { renewal: { ...renewal, index: renewal.index + offset } }),
      ...(companions && { companions: companions.map((each) => ({ ...each, index: each.index + offset })) }),
      codes: [...new Set(codes)],
    };
  });
}
