// Days of deliveries in Porto, as requests to the service. The map and the points are in ../shared.
import { existsSync, readFileSync } from 'node:fs';
import { seededRandom } from '../search/random.ts';

export const PORTO_EXTRACT = '../shared/data/osm/porto-region.osm.pbf';
const POINTS = '../shared/data/osrm-tables/porto-region-2000-points.csv';
const ORDERS_PER_ROUTE = 20;
/** About 200 m. */
const SCATTER_DEGREES = 0.002;
const LUNCH = { ServiceTime: 30, TimeWindowStart: '12:00', TimeWindowEnd: '13:30', MaxViolationTime: 0 };

export interface PortoRequestOptions {
  orders: number;
  barriers?: number;
  seed?: number;
  /** Of four hours. */
  windows?: 'hard' | 'soft' | 'none';
  /** To ten hours. */
  limitsDay?: boolean;
  /** Half an hour, begun between 12:00 and 13:30. */
  lunch?: boolean;
}

export function portoRequest({
  orders,
  barriers = 0,
  seed = 1,
  windows = 'hard',
  limitsDay = true,
  lunch = false,
}: PortoRequestOptions): Record<string, unknown> {
  if (!existsSync(POINTS)) throw new Error(`This benchmark needs ${POINTS} and ${PORTO_EXTRACT}.`);
  const points = readFileSync(POINTS, 'utf8').match(/-?[\d.]+,-?[\d.]+/g) ?? [];
  const random = seededRandom(seed);
  const somewhere = (): { x: number; y: number } => {
    const [x, y] = random.pick(points).split(',').map(Number);
    return { x: x + (random.next() - 0.5) * SCATTER_DEGREES, y: y + (random.next() - 0.5) * SCATTER_DEGREES };
  };
  const table = (count: number, feature: (number: number) => object): object => ({
    features: Array.from({ length: count }, (_, index) => feature(index + 1)),
  });
  const order = (number: number): object => {
    const opens = random.between(8, 14);
    const hours = { TimeWindowStart1: `${opens}:00`, TimeWindowEnd1: `${opens + 4}:00` };
    const window = { hard: { ...hours, MaxViolationTime1: 0 }, soft: hours, none: {} }[windows];
    const attributes = { Name: `Order ${seed}-${number}`, ServiceTime: 5, DeliveryQuantities: random.between(1, 9) };
    return { geometry: somewhere(), attributes: { ...attributes, ...window } };
  };
  const van = {
    StartDepotName: 'Depot',
    EndDepotName: 'Depot',
    Capacities: 150,
    MaxOrderCount: 200,
    MaxTotalTime: limitsDay ? 600 : null,
  };
  return {
    orders: table(orders, order),
    depots: table(1, () => ({ geometry: { x: -8.6291, y: 41.1579 }, attributes: { Name: 'Depot' } })),
    routes: table(Math.ceil(orders / ORDERS_PER_ROUTE), (number) => ({
      attributes: { Name: `Van ${number}`, ...van },
    })),
    breaks: table(lunch ? Math.ceil(orders / ORDERS_PER_ROUTE) : 0, (number) => ({
      attributes: { RouteName: `Van ${number}`, ...LUNCH },
    })),
    point_barriers: table(barriers, () => ({ geometry: somewhere(), attributes: {} })),
    default_date: '2026-03-02',
    ignore_invalid_order_locations: true,
  };
}
