// Small scenarios on a straight road, whose times can be worked out by hand.
import { type Attributes, clock, table } from '../../bench/search/request.ts';
import type { TimedRoute } from '../../core/plan/model/types.ts';

export interface Line {
  /** Each with `at`, its place in kilometres from the depot. A kilometre takes a minute. */
  orders: (Attributes & { at: number })[];
  /** From the depot and back, leaving at 08:00, unless they say otherwise. They are named R1, R2... */
  routes?: Attributes[];
  depot?: Attributes;
  /** On R1 unless they say otherwise. */
  breaks?: Attributes[];
  renewals?: Attributes[];
  pairs?: Attributes[];
  settings?: Record<string, unknown>;
}

const ROUTE = { StartDepotName: 'Depot', EndDepotName: 'Depot', EarliestStartTime: '08:00', LatestStartTime: '08:00' };

/** The orders are named A, B, C... */
export function lineRequest({ orders, routes = [{}], depot, breaks = [], renewals = [], pairs = [], settings }: Line) {
  const rows = (list: Attributes[]) => table(list.map((attributes) => ({ attributes })));
  const places = [0, ...orders.map(({ at }) => at)];
  const legs = places.map((from) => places.map((to) => Math.abs(to - from)));
  return {
    depots: rows([{ Name: 'Depot', ...depot }]),
    orders: rows(orders.map(({ at: _, ...order }, index) => ({ Name: String.fromCharCode(65 + index), ...order }))),
    routes: rows(routes.map((route, index) => ({ Name: `R${index + 1}`, ...ROUTE, ...route }))),
    breaks: rows(breaks.map((rest) => ({ RouteName: 'R1', ServiceTime: 30, ...rest }))),
    route_renewals: rows(renewals.map((renewal) => ({ RouteName: 'R1', DepotName: 'Depot', ...renewal }))),
    order_pairs: rows(pairs),
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
    travel_matrix: { times: legs, distances: legs },
    ...settings,
  };
}

export function hardWindow(start: string, end: string): Attributes {
  return { TimeWindowStart1: start, TimeWindowEnd1: end, MaxViolationTime1: 0 };
}

export function hardBreak(start: string, end: string): Attributes {
  return { TimeWindowStart: start, TimeWindowEnd: end, MaxViolationTime: 0 };
}

/** "kind HH:MM" per stop, with the time at which its service begins. `originMs` is the problem's. */
export function timetableOf(stops: TimedRoute, originMs: number): string[] {
  const minutesOfDay = (ticks: number) => ((originMs + 10 * ticks) / 60_000) % (24 * 60);
  return stops.map(({ kind, arrive, wait }) => `${kind} ${clock(minutesOfDay(arrive + wait))}`);
}
