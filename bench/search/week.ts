// A city's week with every rule that the service lacked, and a fleet that can serve all of it.
import { newRow } from '../../core/scenario/edit.ts';
import type { GivenMatrix, Row, Scenario } from '../../core/scenario/types.ts';
import { type Random, seededRandom } from './random.ts';
import { clock } from './request.ts';
import { richScenario } from './rich.ts';

type Attributes = Row['attributes'];

const ORDERS_PER_VAN = 84;
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const RULES = ['SameRoute', 'InSequence', 'SeparateRoutes', 'OneOf'];
/** Every tenth order shares the door of the one before. */
const doorOf = (order: number): number => (order % 10 === 9 ? order - 1 : order);

function hours(random: Random): Attributes {
  const start = random.between(17, 27) * 30;
  const slots = [0, 150, 300].map((later) => `${clock(start - 120 + later)}-${clock(start - 60 + later)}`);
  return random.pick<Attributes>([
    {},
    {},
    { TimeWindowStart1: clock(start), TimeWindowEnd1: clock(start + 180), MaxViolationTime1: 0 },
    { TimeWindows: 'Mo-Th 08:00-16:00; Fr 08:00-12:00' },
    { TimeWindows: 'Mo-Fr 08:00-12:00,14:00-17:00' },
    { TimeWindows: slots.join(', ') },
  ]);
}

/** Orders 0 to 2 of every 50 are related, and free of days and hours, so that no relation is past keeping. */
function order(random: Random, index: number): Attributes {
  const plain = {
    Name: `Order ${index + 1}`,
    ServiceTime: random.between(3, 9),
    SetupTime: 3,
    DeliveryQuantities: String(random.between(10, 70)),
  };
  if (index % 50 < 3) return plain;
  if (index % 100 === 25) return { ...plain, DeliveryQuantities: String(random.between(900, 1500)), MaySplit: 1 };
  const days = random.pick([null, null, random.pick(DAYS), random.pick(['Mon, Thu', 'Tue, Fri', 'Wed-Fri'])]);
  return { ...plain, ...hours(random), AllowedDays: days };
}

function van(index: number, depots: Row[]): Attributes {
  const depot = depots[index % depots.length].attributes.Name;
  return {
    Name: `Van ${index + 1}`,
    StartDepotName: depot,
    EndDepotName: depot,
    WorkDays: 'Mon-Fri',
    EarliestStartTime: '07:00',
    LatestStartTime: '09:30',
    LatestEndTime: '18:00',
    MaxOrderCount: 40,
    Capacities: '1200',
    FixedCost: 60,
    CostPerUnitTime: 0.45,
    CostPerUnitDistance: 0.3,
    ServiceTimeFactor: index % 3 === 1 ? 0.8 : 1,
    TravelTimeFactor: index % 4 === 2 ? 1.2 : 1,
  };
}

function withSharedDoors(legs: GivenMatrix['times'], depotCount: number): GivenMatrix['times'] {
  const at = (place: number): number => (place < depotCount ? place : depotCount + doorOf(place - depotCount));
  return legs.map((_, from) => Float64Array.from(legs, (_, to) => Number(legs[at(from)][at(to)])));
}

export function weekScenario(orderCount = 1000, seed = 1): Scenario {
  const city = richScenario(orderCount, seed);
  const { depots, orders: sites } = city.tables;
  const { times, distances } = city.travelMatrix as GivenMatrix;
  const random = seededRandom(seed);
  const orders = sites.map((_, index) => newRow('orders', order(random, index), sites[doorOf(index)].geometry));
  const routes = Array.from({ length: Math.ceil(orderCount / ORDERS_PER_VAN) + 1 }, (_, index) =>
    newRow('routes', van(index, depots)),
  );
  const lunch = { ServiceTime: 30, TimeWindowStart: '11:30', TimeWindowEnd: '13:30', MaxViolationTime: 0 };
  const breaks = routes.map(({ attributes }) =>
    newRow('breaks', { RouteName: attributes.Name, ...lunch, SkipIfFinished: 1 }),
  );
  const order_relations = Array.from({ length: Math.floor(orderCount / 50) }, (_, index) => {
    const names = orders.slice(50 * index, 50 * index + 3).map(({ attributes }) => attributes.Name);
    return newRow('order_relations', { Rule: RULES[index % RULES.length], OrderNames: names.join('; ') });
  });
  const { traffic_profile: _, ...settings } = city.settings;
  return {
    ...city,
    name: `A week, ${orderCount} orders`,
    settings,
    tables: {
      ...city.tables,
      orders,
      routes,
      breaks,
      order_relations,
      route_renewals: [],
      order_pairs: [],
      route_zones: [],
    },
    travelMatrix: {
      times: withSharedDoors(times, depots.length),
      distances: withSharedDoors(distances, depots.length),
    },
  };
}
