// Hand-made scenarios along one street, where a kilometre takes a minute, and timings written out by hand.
import { type Attributes, table } from '../../bench/search/request.ts';
import { factsOf } from '../../core/plan/audit/route-view.ts';
import { fitWindows } from '../../core/plan/audit/windows.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import type { Instance, TimedRoute, TimedStop } from '../../core/plan/model/types.ts';
import { describePlan } from '../../core/plan/solution/describe.ts';
import { NO_WAY } from '../../core/roads/travel.ts';

const MINUTE = 6000;

/** `at` is the kilometre along the street; 0 by default. */
type Places = Record<string, Attributes & { at?: number }>;

export interface Street {
  orders: Places;
  depots?: Places;
  /** By name; each leaves from Depot at 08:00 and returns there, unless it says otherwise. */
  routes?: Record<string, Attributes>;
  /** This and the next are on Van, unless they say otherwise. */
  breaks?: Attributes[];
  renewals?: Attributes[];
  pairs?: Attributes[];
  more?: Record<string, unknown>;
}

export function streetRequest({ orders, depots = { Depot: {} }, routes = { Van: {} }, ...rest }: Street) {
  const places = (rows: Places) =>
    table(
      Object.entries(rows).map(([Name, { at = 0, ...attributes }]) => ({
        geometry: { x: -7.9 + at * 0.009, y: 12.6 },
        attributes: { Name, ...attributes },
      })),
    );
  const rows = (list: Attributes[] = [], common: Attributes = {}) =>
    table(list.map((attributes) => ({ attributes: { ...common, ...attributes } })));
  const kilometres = [...Object.values(depots), ...Object.values(orders)].map(({ at = 0 }) => at);
  const times = kilometres.map((from) => kilometres.map((to) => Math.abs(to - from)));
  const shift = {
    StartDepotName: 'Depot',
    EndDepotName: 'Depot',
    EarliestStartTime: '08:00',
    LatestStartTime: '08:00',
  };
  return {
    orders: places(orders),
    depots: places(depots),
    routes: rows(
      Object.entries(routes).map(([Name, attributes]) => ({ Name, ...attributes })),
      shift,
    ),
    breaks: rows(rest.breaks, { RouteName: 'Van' }),
    route_renewals: rows(rest.renewals, { RouteName: 'Van', DepotName: 'Depot' }),
    order_pairs: rows(rest.pairs),
    time_units: 'Minutes',
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
    travel_matrix: { times, distances: times },
    ...rest.more,
  };
}

/** The street lies in Bamako, whose clock is UTC all year. */
export function msAt(clock: string): number {
  return Date.parse(`2026-03-02T${clock}Z`);
}

export function clockAt(ms: number): string {
  return new Date(ms).toISOString().slice(11, 16);
}

/**
 * Times a script such as "A+10 break>5 Depot B": serve A after waiting 10 minutes, take the next break 5 minutes into
 * the leg, renew at Depot, serve B. The start and end depots are put round it, and "end+5" waits at the last.
 */
export function timeByHand(instance: Instance, script: string, start = '08:00', vehicleIndex = 0): TimedRoute {
  const { problem, travel } = instance;
  const vehicle = problem.vehicles[vehicleIndex];
  const stops: TimedRoute = [];
  let [now, driven] = [(msAt(start) - problem.originMs) / 10, 0];
  let from: number | null = null;
  const add = (kind: TimedStop['kind'], index: number, node: number, wait: number, into = 0) => {
    const direct = from === null || node < 0 ? null : travel.matrices[0].times[from * travel.size + node] % NO_WAY;
    const travelTime = direct === null ? into : direct - driven;
    const distance = Math.round((travelTime / MINUTE) * (1000 / travel.metresPerStep));
    const stop = { kind, index, node, travelTime, distance, arrive: now + travelTime, wait, late: 0, depart: 0 };
    const { serviceTime, windows } = factsOf(problem, vehicle, stop);
    now = stop.arrive + wait + serviceTime;
    stops.push({ ...stop, late: fitWindows(windows, stop.arrive + wait).late, depart: now });
    [from, driven] = node < 0 ? [from, driven + into] : [node, 0];
  };
  if (vehicle.start !== null) add('start', vehicle.start, vehicle.start, 0);
  let [breaks, endWait] = [0, 0];
  for (const word of script.split(' ')) {
    const [, name, into = 0, minutes = 0] = word.match(/^(\w+)(?:>(\d+))?(?:\+(\d+))?$/) ?? [];
    const wait = Number(minutes) * MINUTE;
    const order = problem.orders.findIndex((other) => other.name === name);
    const renewal = vehicle.renewals.findIndex(({ depot }) => problem.depots[depot].name === name);
    if (name === 'end') endWait = wait;
    else if (name === 'break') add('break', breaks++, -1, wait, Number(into) * MINUTE);
    else if (order >= 0) add('order', order, problem.depots.length + order, wait);
    else add('renewal', renewal, vehicle.renewals[renewal].depot, wait);
  }
  if (vehicle.end !== null) add('end', vehicle.end, vehicle.end, endWait);
  return stops;
}

/** The solution with one script per route, in table order; an empty script leaves the route unused. */
export function solveByHand(instance: Instance, ...scripts: string[]): Solution {
  const routes = instance.problem.vehicles.map((_, vehicle) =>
    scripts[vehicle] ? timeByHand(instance, scripts[vehicle], '08:00', vehicle) : [],
  );
  return describePlan(instance, routes);
}
