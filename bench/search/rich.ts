// A city's day with every kind of fleet rule in it, and a fleet that can serve all of it.

import { readScenario } from '../../core/formats/service/read.ts';
import { METRES_PER_DEGREE } from '../../core/geo/distance.ts';
import type { PointGeometry } from '../../core/geo/types.ts';
import type { GivenMatrix, Scenario } from '../../core/scenario/types.ts';
import { type Random, seededRandom } from './random.ts';
import { type Attributes, clock, type Feature, rectangle, table } from './request.ts';

/** Kilometres east and north of the city's centre. */
type Spot = [x: number, y: number];
export type BreakKind = 'window' | 'travel' | 'work';

const RADIUS_KM = 12;
const ORDERS_PER_ROUTE = 16;
const DEPOTS: Spot[] = [
  [-6, -4],
  [6, -3],
  [0, 7],
];
const DEPOT_NAMES = ['West', 'East', 'North'];
const HOUR = 60;

/** On the equator, where a degree is as long both ways. */
function pointAt([x, y]: Spot): PointGeometry {
  return { x: 32.6 + (x * 1000) / METRES_PER_DEGREE, y: 0.3 + (y * 1000) / METRES_PER_DEGREE };
}

/** Two thirds of the orders lie in a dozen districts. */
function scatter(random: Random, count: number): Spot[] {
  const around = ([x, y]: Spot, radius: number): Spot => {
    const [angle, reach] = [random.next() * 2 * Math.PI, radius * Math.sqrt(random.next())];
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  };
  const districts = Array.from({ length: 12 }, () => around([0, 0], RADIUS_KM - 2));
  return Array.from({ length: count }, () =>
    random.chance(2 / 3) ? around(random.pick(districts), 2) : around([0, 0], RADIUS_KM),
  );
}

/** Minutes and kilometres. Streets wind, long legs are quicker, and the way north is a little slower. */
function matrixOver(spots: Spot[]): GivenMatrix {
  const kilometres = spots.map(([x, y]) =>
    Float64Array.from(spots, ([toX, toY]) => Math.round(1300 * Math.hypot(toX - x, toY - y)) / 1000),
  );
  const times = kilometres.map((row, from) =>
    row.map((length, to) => {
      const minutes = 1.3 * length + Math.sqrt(length) + 0.1 * Math.max(0, spots[to][1] - spots[from][1]);
      return Math.round(minutes * 60) / 60;
    }),
  );
  return { times, distances: kilometres };
}

function windows(random: Random): Attributes {
  const draw = random.next();
  if (draw < 0.4) return {};
  const start = random.between(17, 27) * 30;
  const first = { TimeWindowStart1: clock(start), TimeWindowEnd1: clock(start + random.between(2, 4) * HOUR) };
  if (draw < 0.7) return { ...first, MaxViolationTime1: 0 };
  if (draw < 0.9) return { ...first, MaxViolationTime1: random.pick([15, 30, null]) };
  const morning = { TimeWindowStart1: '08:00', TimeWindowEnd1: '11:30', MaxViolationTime1: 0 };
  return { ...morning, TimeWindowStart2: '13:30', TimeWindowEnd2: '17:00', MaxViolationTime2: 0 };
}

function amounts(random: Random): string {
  return `${random.between(10, 90)} ${random.between(1, 8) / 10}`;
}

/** Orders 0 and 1 of every 25 are a pair; the rare rules fall on other fixed remainders, so that they never clash. */
function orderAttributes(random: Random, index: number, routeCount: number): Attributes {
  const order = { Name: `Order ${index + 1}`, ServiceTime: random.between(4, 12), Revenue: random.between(20, 80) };
  if (index % 25 < 2) return order;
  const goods = {
    DeliveryQuantities: random.chance(0.85) ? amounts(random) : null,
    PickupQuantities: random.chance(0.25) ? amounts(random) : null,
  };
  // Every fourth route has no zone and takes the pins.
  const RouteName = `Van ${4 * (Math.floor(index / 100) % Math.ceil(routeCount / 4)) + 1}`;
  const rare: Record<number, Attributes> = {
    10: { AssignmentRule: 4 },
    20: { AssignmentRule: 5 },
    30: { AssignmentRule: 2, RouteName },
    40: { AssignmentRule: 1, RouteName, Sequence: index },
    45: { AssignmentRule: 1, RouteName, Sequence: index },
    60: { InboundArriveTime: '08:30' },
    70: { OutboundDepartTime: '16:00' },
  };
  const SpecialtyNames = random.chance(0.1) ? random.pick(['Cold', 'Lift']) : null;
  return { ...order, ...goods, ...(rare[index % 100] ?? { ...windows(random), SpecialtyNames }) };
}

function routeAttributes(index: number): Attributes {
  const isLarge = index % 5 === 0;
  const depot = DEPOT_NAMES[index % DEPOTS.length];
  return {
    Name: `Van ${index + 1}`,
    StartDepotName: depot,
    EndDepotName: index % 10 === 9 ? null : depot,
    StartDepotServiceTime: 15,
    EndDepotServiceTime: 10,
    EarliestStartTime: '07:00',
    LatestStartTime: '09:30',
    ArriveDepartDelay: 1,
    Capacities: isLarge ? '1400 12' : '700 6',
    FixedCost: isLarge ? 90 : 60,
    CostPerUnitTime: 0.45,
    CostPerUnitDistance: isLarge ? 0.5 : 0.3,
    OvertimeStartTime: 7.5 * HOUR,
    CostPerUnitOvertime: 0.7,
    MaxOrderCount: 40,
    MaxTotalTime: 10 * HOUR,
    MaxTotalTravelTime: 5 * HOUR,
    MaxTotalDistance: 200,
    SpecialtyNames: ['Cold Lift', 'Cold', 'Lift', null][index % 4],
  };
}

const BREAKS: Record<BreakKind, Attributes> = {
  window: { TimeWindowStart: '11:30', TimeWindowEnd: '13:30', MaxViolationTime: 0 },
  travel: { MaxTravelTimeBetweenBreaks: 150 },
  work: { MaxCumulWorkTime: 270 },
};

function zone(RouteName: Attributes[string], index: number): Feature[] {
  if (index % 8 !== 3 && index % 8 !== 6) return [];
  const [x, y] = DEPOTS[index % DEPOTS.length];
  const [low, high] = [pointAt([x - 7, y - 7]), pointAt([x + 7, y + 7])];
  return [{ geometry: rectangle(low.x, low.y, high.x, high.y), attributes: { RouteName, IsHardZone: index % 2 } }];
}

/** A scenario takes one kind of break. */
export function richScenario(orderCount = 1000, seed = 1, breakKind: BreakKind = 'window'): Scenario {
  const random = seededRandom(seed);
  const spots = scatter(random, orderCount);
  const routes = Array.from({ length: Math.ceil(orderCount / ORDERS_PER_ROUTE) + 2 }, (_, index) =>
    routeAttributes(index),
  );
  const orders = spots.map((_, index) => orderAttributes(random, index, routes.length));
  const pairs: Feature[] = [];
  for (let first = 0; first + 1 < orderCount; first += 25) {
    const goods = amounts(random);
    orders[first].PickupQuantities = goods;
    orders[first + 1].DeliveryQuantities = goods;
    const names = { FirstOrderName: orders[first].Name, SecondOrderName: orders[first + 1].Name };
    pairs.push({ attributes: { ...names, MaxTransitTime: random.pick([90, 120, null]) } });
  }
  const hours = { TimeWindowStart1: '06:30', TimeWindowEnd1: '20:00' };
  const rest = (index: number): Attributes => ({
    ServiceTime: 30,
    IsPaid: index % 2,
    SkipIfFinished: 1,
    ...BREAKS[breakKind],
  });
  const { scenario, faults } = readScenario({
    orders: table(orders.map((attributes, index) => ({ geometry: pointAt(spots[index]), attributes }))),
    depots: table(
      DEPOTS.map((spot, index) => ({ geometry: pointAt(spot), attributes: { Name: DEPOT_NAMES[index], ...hours } })),
    ),
    routes: table(routes.map((attributes) => ({ attributes }))),
    breaks: table(routes.map(({ Name }, index) => ({ attributes: { RouteName: Name, ...rest(index) } }))),
    route_renewals: table(
      routes.map(({ Name, StartDepotName }) => ({
        attributes: { RouteName: Name, DepotName: StartDepotName, ServiceTime: 15 },
      })),
    ),
    order_pairs: table(pairs),
    route_zones: table(routes.flatMap(({ Name }, index) => zone(Name, index))),
    time_units: 'Minutes',
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    traffic_profile: [
      { from: '07:30', factor: 0.75 },
      { from: '09:30', factor: 1 },
      { from: '16:30', factor: 0.8 },
      { from: '18:30', factor: 1 },
    ],
  });
  if (faults.length > 0) throw new Error(faults[0].message);
  return { ...scenario, name: `Every rule, ${orderCount} orders`, travelMatrix: matrixOver([...DEPOTS, ...spots]) };
}
