// A timed plan without its street lines, to the second and the metre: enough to show it where the region is missing.

import type { LonLat } from '../../geo/types.ts';
import type { Breach, Route, Solution, Unassigned } from '../../plan/model/solution.ts';
import type { Stop } from '../../scenario/plan.ts';
import { datedName, dayMarkOf } from '../../scenario/route-ids.ts';
import type { RowId, Scenario } from '../../scenario/types.ts';
import { type Columns, fromColumns, toColumns } from './columns.ts';
import { checked } from './envelope.ts';
import { RowNumbers } from './row-numbers.ts';
import { solutionSchema } from './solution-schema.ts';

interface PackedStop
  extends Pick<Stop, 'kind' | 'timeZone' | 'loaded' | 'unloaded' | 'failed' | 'heldSeconds' | 'share'> {
  row: number;
  point?: LonLat | null;
  /** Seconds since the stop before was left; for the first stop, since the plan's origin. */
  travel: number;
  wait: number;
  service: number;
  late: number;
  metres: number;
  windows: (number | null)[][];
  /** Only where it does not follow from the stop before. */
  loadAfter?: number[];
  finished?: true;
}

type PackedBreach = Omit<Breach, 'routeId' | 'stopId'> & { routeId: number | null; stopId: number | null };
type PackedRoute = Pick<Route, 'capacity' | 'date'> & { row: number; count: number; breaches: PackedBreach[] };
type PackedUnassigned = Pick<Unassigned, 'location' | 'codes' | 'alone'> & {
  row: number;
  route: number | null;
  breaches: PackedBreach[];
};

export interface PackedSolution extends Pick<Solution, 'totals' | 'score'> {
  originMs: number;
  routes: Columns;
  routeTotals: Columns;
  stops: Columns;
  unassigned: Columns;
}

function rounded<Figures extends object>(figures: Figures): Figures {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Number(value.toFixed(3))])) as Figures;
}

function carriedOn(before: number[], { loaded, unloaded }: Pick<Stop, 'loaded' | 'unloaded'>): number[] {
  return loaded.map((amount, dimension) => (before[dimension] ?? 0) + amount - unloaded[dimension]);
}

function packStops(route: Stop[], originMs: number, rowOf: (id: RowId) => number): PackedStop[] {
  const second = (ms: number): number => Math.floor((ms - originMs) / 1000);
  return route.map((stop, at) => {
    const { kind, timeZone, loaded, unloaded, failed, loadAfter } = stop;
    const before = route[at - 1];
    const begin = second(stop.arriveMs + Math.round(stop.waitSeconds * 1000));
    return {
      kind,
      row: rowOf(stop.id),
      point: kind === 'break' ? stop.point && (stop.point.map((part) => Number(part.toFixed(5))) as LonLat) : undefined,
      travel: second(stop.arriveMs) - (before ? second(before.departMs) : 0),
      wait: begin - second(stop.arriveMs),
      service: second(stop.departMs) - begin,
      late: Math.ceil(stop.lateSeconds),
      metres: Math.round(stop.metres),
      timeZone,
      windows: stop.windows.map((ends) => ends.map((ms) => (ms === null ? null : second(ms)))),
      loaded,
      unloaded,
      loadAfter: `${carriedOn(before?.loadAfter ?? [], stop)}` === `${loadAfter}` ? undefined : loadAfter,
      finished: stop.finished || undefined,
      failed,
      ...(stop.share && { share: stop.share }),
      heldSeconds: stop.heldSeconds && Math.floor(stop.heldSeconds),
    };
  });
}

/** `null` if the solution speaks of rows that the scenario no longer has. */
export function packSolution(scenario: Scenario, solution: Solution): PackedSolution | null {
  const rows = new RowNumbers(scenario);
  let isStale = false;
  const rowOf = (id: RowId): number => {
    isStale ||= rows.numberOf(id) === undefined;
    return rows.numberOf(id) ?? -1;
  };
  const rowOrNone = (id: RowId | null): number | null => (id === null ? null : (rows.numberOf(id) ?? null));
  const packBreaches = (given: Breach[]): PackedBreach[] =>
    given.map((breach) => ({ ...breach, routeId: rowOrNone(breach.routeId), stopId: rowOrNone(breach.stopId) }));
  const firstMs = solution.routes.find((route) => route.stops.length > 0)?.stops[0].arriveMs ?? 0;
  const originMs = Math.floor(firstMs / 1000) * 1000;
  const routes = solution.routes.map(
    (route): PackedRoute => ({
      row: rowOf(route.routeId),
      count: route.stops.length,
      capacity: route.capacity,
      ...(route.date && { date: route.date }),
      breaches: packBreaches(route.breaches),
    }),
  );
  const unassigned = solution.unassigned.map(
    (order): PackedUnassigned => ({
      row: rowOf(order.orderId),
      route: rowOrNone(order.routeId),
      location: { ...order.location, snapped: null },
      codes: order.codes,
      alone: order.alone,
      breaches: packBreaches(order.breaches),
    }),
  );
  const packed: PackedSolution = {
    originMs,
    routes: toColumns(routes),
    routeTotals: toColumns(solution.routes.map((route) => rounded(route.totals))),
    stops: toColumns(solution.routes.flatMap((route) => packStops(route.stops, originMs, rowOf))),
    unassigned: toColumns(unassigned),
    totals: rounded(solution.totals),
    score: solution.score,
  };
  return isStale ? null : packed;
}

function unpackStops(packed: PackedStop[], originMs: number, rows: RowNumbers): Stop[] {
  let [departMs, loadAfter] = [originMs, [] as number[]];
  const moment = (second: number | null): number | null => (second === null ? null : originMs + second * 1000);
  return packed.map((stop, at): Stop => {
    const { kind, metres, timeZone, loaded, unloaded } = stop;
    const arriveMs = departMs + stop.travel * 1000;
    departMs = arriveMs + (stop.wait + stop.service) * 1000;
    loadAfter = stop.loadAfter ?? carriedOn(loadAfter, stop);
    const { id, name, point } = rows.at(stop.row);
    return {
      ...{ kind, id, name, metres, timeZone, loaded, unloaded, loadAfter, arriveMs, departMs },
      point: stop.point ?? point,
      location: null,
      travelSeconds: at === 0 ? 0 : stop.travel,
      waitSeconds: stop.wait,
      lateSeconds: stop.late,
      windows: stop.windows.map(([start, end]) => [moment(start), moment(end)]),
      line: null,
      arriveSide: null,
      departSide: null,
      finished: stop.finished === true,
      ...(stop.share && { share: stop.share }),
      ...(stop.failed && { failed: true }),
      ...(stop.heldSeconds && { heldSeconds: stop.heldSeconds }),
    };
  });
}

function routeName({ id, name }: Pick<Stop, 'id' | 'name'>, date?: string): string {
  return date && dayMarkOf(id) !== null ? datedName(name, date) : name;
}

/** Throws unless the result is fit to be shown. */
export function unpackSolution(scenario: Scenario, packed: PackedSolution): Solution {
  const rows = new RowNumbers(scenario);
  const idOrNone = (row: number | null): RowId | null => (row === null ? null : rows.at(row).id);
  const unpackBreaches = (given: PackedBreach[]): Breach[] =>
    given.map((breach) => ({ ...breach, routeId: idOrNone(breach.routeId), stopId: idOrNone(breach.stopId) }));
  const waiting = fromColumns<PackedStop>(packed.stops);
  const routeTotals = fromColumns<Route['totals']>(packed.routeTotals);
  const routes = fromColumns<PackedRoute>(packed.routes).map(
    (route, at): Route => ({
      routeId: rows.at(route.row).id,
      name: routeName(rows.at(route.row), route.date),
      ...(route.date && { date: route.date }),
      stops: unpackStops(waiting.splice(0, route.count), packed.originMs, rows),
      totals: routeTotals[at],
      capacity: route.capacity,
      breaches: unpackBreaches(route.breaches),
    }),
  );
  const unassigned = fromColumns<PackedUnassigned>(packed.unassigned).map(
    ({ row, route, ...order }): Unassigned => ({
      ...order,
      orderId: rows.at(row).id,
      name: rows.at(row).name,
      routeId: idOrNone(route),
      breaches: unpackBreaches(order.breaches),
    }),
  );
  const plan = scenario.plan ?? { routes: [] };
  return checked(
    { plan, routes, unassigned, totals: packed.totals, score: packed.score, warnings: [] },
    solutionSchema,
  );
}
