// A made-up day with deliveries only, which the search's filters price exactly.
import { readScenario } from '../../core/formats/service/read.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { seededRandom } from './random.ts';
import { type Attributes, clock, table } from './request.ts';

const SIDE_KM = 40;
const ORDERS_PER_ROUTE = 10;

export function plainScenario(orderCount: number, withWindows: boolean): Scenario {
  const random = seededRandom(orderCount);
  const coordinate = (): number => random.between(0, SIDE_KM * 10) / 10;
  const spots = [[SIDE_KM / 2, SIDE_KM / 2], ...Array.from({ length: orderCount }, () => [coordinate(), coordinate()])];
  const legs = spots.map(([x, y]) => spots.map(([toX, toY]) => Math.round(Math.hypot(toX - x, toY - y) * 10) / 10));
  const window = (start: number): Attributes => ({
    TimeWindowStart1: clock(start),
    TimeWindowEnd1: clock(start + 120),
    MaxViolationTime1: 0,
  });
  const order = (index: number): Attributes => ({
    Name: `O${index}`,
    ServiceTime: 5,
    DeliveryQuantities: random.between(1, 7),
    ...(withWindows && window(random.between(9, 14) * 60)),
  });
  const van = {
    StartDepotName: 'Depot',
    EndDepotName: 'Depot',
    Capacities: 60,
    CostPerUnitTime: 0,
    CostPerUnitDistance: 1,
  };
  const rows = (length: number, row: (index: number) => Attributes): unknown =>
    table(Array.from({ length }, (_, index) => ({ attributes: row(index) })));
  const { scenario, faults } = readScenario({
    depots: rows(1, () => ({ Name: 'Depot' })),
    orders: rows(orderCount, order),
    routes: rows(Math.ceil(orderCount / ORDERS_PER_ROUTE), (index) => ({ Name: `R${index}`, ...van })),
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
  });
  if (faults.length > 0) throw new Error(faults[0].message);
  return { ...scenario, travelMatrix: { times: legs, distances: legs } };
}
