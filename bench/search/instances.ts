// Reads the public benchmark instances as ordinary scenarios with a travel matrix.
import { readFileSync } from 'node:fs';
import { readScenario } from '../../core/formats/service/read.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { type Attributes, table } from './request.ts';

interface Benchmark {
  depots: Attributes[];
  orders: Attributes[];
  routes: Attributes[];
  pairs?: Attributes[];
  matrix: ArrayLike<number>[];
  optionalOrders?: boolean;
}

type Rounding = (distance: number) => number;

const MOST_ROUTES = 1000;
const LI_AND_LIM_VEHICLE_COST = 10_000;
const MIDNIGHT_MS = Date.UTC(2026, 0, 5);
const toThousandths: Rounding = (distance) => Math.round(distance * 1000) / 1000;
const downToTenths: Rounding = (distance) => Math.floor(distance * 10) / 10;

/** Whole numbers read as seconds and metres, and fractions as minutes and kilometres, so that both are exact. */
function inSeconds(file: string): boolean {
  return /cvrp-x|ortec/.test(file);
}

function euclidean(points: number[][], round: Rounding): ArrayLike<number>[] {
  const Row = round === Math.round ? Int32Array : Float64Array;
  return points.map(([x, y]) => {
    const row = new Row(points.length);
    for (let to = 0; to < row.length; to++)
      row[to] = round(Math.sqrt((points[to][0] - x) ** 2 + (points[to][1] - y) ** 2));
    return row;
  });
}

function instant(file: string, time: number): number {
  return MIDNIGHT_MS + Math.round(time * (inSeconds(file) ? 1000 : 60_000));
}

function opening(file: string, open: number, close: number): Attributes {
  return { TimeWindowStart1: instant(file, open), TimeWindowEnd1: instant(file, close) };
}

/** Paid by distance alone, and free to start at any time while its depot is open. */
function vehicle(file: string, depot: string, [open, close]: number[], orders: number): Attributes {
  const shift = { EarliestStartTime: instant(file, open), LatestStartTime: instant(file, close) };
  return {
    StartDepotName: depot,
    EndDepotName: depot,
    ...shift,
    CostPerUnitTime: 0,
    CostPerUnitDistance: 1,
    MaxOrderCount: orders,
  };
}

function halfOfPair(id: number, load: number, service: number, window: Attributes): Attributes {
  const goods = { [load > 0 ? 'PickupQuantities' : 'DeliveryQuantities']: Math.abs(load) };
  return { Name: `O${id}`, ServiceTime: service, ...goods, ...window, MaxViolationTime1: 0 };
}

function numberRows(text: string): number[][] {
  return text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
}

function readLiAndLim(file: string, text: string): Benchmark {
  const [[vehicles, capacity], depot, ...stops] = numberRows(text);
  const van = {
    ...vehicle(file, 'D', depot.slice(4), stops.length),
    Capacities: capacity,
    FixedCost: LI_AND_LIM_VEHICLE_COST,
  };
  return {
    depots: [{ Name: 'D', ...opening(file, depot[4], depot[5]) }],
    orders: stops.map(([id, , , load, open, close, service]) =>
      halfOfPair(id, load, service, opening(file, open, close)),
    ),
    routes: new Array(vehicles).fill(van),
    pairs: stops
      .filter((stop) => stop[8] > 0)
      .map((stop) => ({ FirstOrderName: `O${stop[0]}`, SecondOrderName: `O${stop[8]}` })),
    matrix: euclidean(
      [depot, ...stops].map((row) => row.slice(1, 3)),
      toThousandths,
    ),
  };
}

function readDialARide(file: string, text: string): Benchmark {
  const [[vehicles, nodes, maxDuration, capacity, maxRide], start, ...rest] = numberRows(text);
  const stops = rest.slice(0, nodes);
  const end = rest[nodes] ?? start;
  const van = {
    ...vehicle(file, 'Start', start.slice(5), nodes),
    EndDepotName: 'End',
    Capacities: capacity,
    MaxTotalTime: maxDuration,
  };
  return {
    depots: [
      { Name: 'Start', ...opening(file, start[5], start[6]) },
      { Name: 'End', ...opening(file, end[5], end[6]) },
    ],
    orders: stops.map(([id, , , service, load, open, close]) =>
      halfOfPair(id, load, service, opening(file, open, close)),
    ),
    routes: new Array(vehicles).fill(van),
    pairs: stops
      .slice(0, nodes / 2)
      .map(([id]) => ({ FirstOrderName: `O${id}`, SecondOrderName: `O${id + nodes / 2}`, MaxTransitTime: maxRide })),
    matrix: euclidean(
      [start, end, ...stops].map((row) => row.slice(1, 3)),
      toThousandths,
    ),
  };
}

/** The header's values, and each section's rows. */
function parseVrplib(text: string): { header: Record<string, number>; sections: Record<string, number[][]> } {
  const [head, ...parts] = text.replace(/EOF\s*$/, '').split(/^(\w+)_SECTION\s*$/m);
  const sections: Record<string, number[][]> = {};
  for (let index = 0; index < parts.length; index += 2) sections[parts[index]] = numberRows(parts[index + 1]);
  const entries = head.split('\n').map((line) => line.split(':'));
  return { header: Object.fromEntries(entries.map(([key, value]) => [key.trim(), Number(value)])), sections };
}

/** As many of each size as the limit allows. */
function withinLimit(routes: Attributes[]): Attributes[] {
  if (routes.length <= MOST_ROUTES) return routes;
  const sizes = [...new Set(routes.map(({ Capacities }) => Capacities))];
  const share = Math.floor(MOST_ROUTES / sizes.length);
  return sizes.flatMap((size) => routes.filter(({ Capacities }) => Capacities === size).slice(0, share));
}

function readVrplib(file: string, text: string): Benchmark {
  const { header, sections } = parseVrplib(text);
  const value = (section: string, row: number): number | undefined => sections[section]?.[row][1];
  const depotCount = sections.DEPOT?.filter(([node]) => node > 0).length ?? 1;
  const orderCount = header.DIMENSION - depotCount;
  const windowOf = (node: number): Attributes =>
    sections.TIME_WINDOW ? opening(file, sections.TIME_WINDOW[node][1], sections.TIME_WINDOW[node][2]) : {};
  // An order asks for the one specialty that just its allowed vehicles have.
  const allowed = sections.VEHICLES_ALLOWED_CLIENTS?.map(([, ...nodes]) => nodes);
  const specialtyOf = (node: number): string => `S${allowed.map((nodes) => Number(nodes.includes(node))).join('')}`;
  const vehicles = header.VEHICLES && !file.includes('ortec') ? header.VEHICLES : orderCount;

  const routes = Array.from({ length: vehicles }, (_, index): Attributes => {
    const depot = (value('VEHICLES_DEPOT', index) ?? 1) - 1;
    return {
      ...vehicle(file, `D${depot}`, sections.TIME_WINDOW?.[depot].slice(1) ?? [0, 0], orderCount),
      Capacities: value('CAPACITY', index) ?? header.CAPACITY,
      FixedCost: (value('VEHICLES_FIXED_COST', index) ?? 0) / 100,
      CostPerUnitDistance: (value('VEHICLES_UNIT_DISTANCE_COST', index) ?? 100) / 100,
      MaxTotalTime: header.VEHICLES_MAX_DURATION ?? null,
      SpecialtyNames: allowed ? [...new Set(allowed[index].map(specialtyOf))].join(' ') : null,
    };
  });
  const orders = Array.from({ length: orderCount }, (_, index): Attributes => {
    const node = depotCount + index;
    return {
      Name: `O${node}`,
      DeliveryQuantities: value('DEMAND', node) ?? 0,
      ServiceTime: value('SERVICE_TIME', node) ?? header.SERVICE_TIME ?? 0,
      ...(sections.TIME_WINDOW && { ...windowOf(node), MaxViolationTime1: 0 }),
      Revenue: value('PRIZE', node) ?? null,
      SpecialtyNames: allowed ? specialtyOf(node + 1) : null,
    };
  });
  const rounding = inSeconds(file) ? Math.round : /vrptw-gh|pcvrptw/.test(file) ? downToTenths : toThousandths;
  return {
    depots: Array.from({ length: depotCount }, (_, node) => ({ Name: `D${node}`, ...windowOf(node) })),
    orders,
    routes: withinLimit(routes),
    matrix:
      sections.EDGE_WEIGHT ??
      euclidean(
        sections.NODE_COORD.map((row) => row.slice(1)),
        rounding,
      ),
    optionalOrders: 'PRIZE' in sections,
  };
}

/** The family is told by the folder in `file`. */
export function readInstance(file: string): Scenario {
  const read = file.includes('lilim') ? readLiAndLim : file.includes('darp') ? readDialARide : readVrplib;
  const { depots, orders, routes, pairs = [], matrix, optionalOrders = false } = read(file, readFileSync(file, 'utf8'));
  const rows = (list: Attributes[]): unknown => table(list.map((attributes) => ({ attributes })));
  const { scenario } = readScenario({
    depots: rows(depots),
    orders: rows(orders),
    routes: rows(routes.map((route, index) => ({ Name: `R${index + 1}`, ...route }))),
    order_pairs: rows(pairs),
    time_units: inSeconds(file) ? 'Seconds' : 'Minutes',
    distance_units: inSeconds(file) ? 'Meters' : 'Kilometers',
    time_zone_usage_for_time_fields: 'UTC',
    spatially_cluster_routes: false,
    excess_transit_factor: 'Low',
    skip_unprofitable_orders: optionalOrders,
  });
  return { ...scenario, travelMatrix: { times: matrix, distances: matrix } };
}
