// Small random requests that mix every fleet rule. All their times are multiples of ten minutes, and no detour is a
// short cut, so that the oracle is exact on them.
import { type Random, seededRandom } from '../../bench/search/random.ts';
import { type Attributes, clock, type Feature, rectangle, table } from '../../bench/search/request.ts';
import { readScenario } from '../../core/formats/service/read.ts';
import { compileScenario } from '../../core/scenario/compile.ts';

const STEP = 10;
const MORNING = 8 * 60;
const SIDE = 3;
/** Some rules have draws of their own, so that they leave the rest of a seed's day as it is. */
const PACE_SEEDS = 1_000_000;
const RELATION_SEEDS = 2_000_000;
const WINDOW_SEEDS = 7_000_000;
const SPLIT_SEEDS = 8_000_000;

interface Spot {
  x: number;
  y: number;
  height: number;
}

export interface Mix {
  /** How many orders; 3 to 5 by default. */
  orders?: number;
  /** Every route has breaks and a renewal, loads are heavy, and there is a pair. */
  dense?: boolean;
  /** Has traffic for sure, and only such rules as leave the oracle exact in it. */
  traffic?: boolean;
  /** Has relations for sure. */
  related?: boolean;
  /** So many orders may be split, and the vehicles are small enough for that to matter. */
  splits?: number;
  /** Pins keep only their route, and leave their numbers free for a plan's own. */
  routePins?: boolean;
}

interface Draw extends Random {
  /** A duration of `low` to `high` steps. */
  steps(low: number, high: number): number;
  /** The attributes, some of the time. */
  maybe(probability: number, attributes: Attributes): Attributes;
}

function drawFor(seed: number): Draw {
  const random = seededRandom(seed);
  // Some scenarios have few rules and some have many.
  const density = random.pick([0.5, 1, 1.5]);
  return {
    ...random,
    steps: (low, high) => STEP * random.between(low, high),
    maybe: (probability, attributes) => (random.chance(probability * density) ? attributes : {}),
  };
}

/** Near Bamako, whose clock is UTC all year. */
const pointAt = ({ x, y }: Pick<Spot, 'x' | 'y'>) => ({ x: -7.9 + x * 0.09, y: 12.6 + y * 0.09 });

function windows(draw: Draw, isDepot: boolean): Attributes {
  const start = MORNING + (isDepot ? draw.steps(-2, 3) : draw.steps(0, 12));
  const end = start + (isDepot ? draw.steps(8, 30) : draw.steps(0, 6));
  const again = end + draw.steps(1, 6);
  const lateness = (field: string): Attributes => (isDepot ? {} : { [field]: draw.pick([0, 0, 20, null]) });
  const second = { TimeWindowStart2: clock(again), TimeWindowEnd2: clock(again + draw.steps(1, isDepot ? 20 : 6)) };
  return {
    TimeWindowStart1: draw.chance(0.9) ? clock(start) : null,
    TimeWindowEnd1: clock(end),
    ...lateness('MaxViolationTime1'),
    ...draw.maybe(0.3, { ...second, ...lateness('MaxViolationTime2') }),
  };
}

const amounts = (draw: Draw) => `${draw.between(1, 3)} ${draw.between(0, 2) / 10}`;

function order(draw: Draw, index: number, routeNames: string[]): Attributes {
  const pinned = { AssignmentRule: draw.pick([1, 1, 2, 3]), RouteName: draw.pick(routeNames), Sequence: 2 * index + 2 };
  return {
    Name: `O${index}`,
    ServiceTime: draw.steps(0, 2),
    ...draw.maybe(0.5, windows(draw, false)),
    ...draw.maybe(0.6, { DeliveryQuantities: amounts(draw) }),
    ...draw.maybe(0.3, { PickupQuantities: amounts(draw) }),
    ...draw.maybe(0.3, { Revenue: draw.steps(1, 15) }),
    ...draw.maybe(0.1, { SpecialtyNames: draw.pick(['Cold', 'Lift', 'Cold Lift']) }),
    ...draw.maybe(0.07, { InboundArriveTime: clock(MORNING + draw.steps(0, 4)) }),
    ...draw.maybe(0.07, { OutboundDepartTime: clock(MORNING + draw.steps(8, 24)) }),
    ...draw.maybe(0.25, draw.chance(0.6) ? pinned : { AssignmentRule: draw.pick([4, 5]) }),
  };
}

function route(draw: Draw, Name: string, depotNames: string[], inTraffic: boolean): Attributes {
  const start = MORNING + draw.steps(0, 2);
  return {
    Name,
    StartDepotName: draw.pick(depotNames),
    EndDepotName: draw.pick(depotNames),
    ...draw.maybe(0.2, { [draw.pick(['StartDepotName', 'EndDepotName'])]: null }),
    EarliestStartTime: clock(start),
    LatestStartTime: clock(start + (inTraffic ? 0 : draw.pick([0, 20, 50]))),
    Capacities: draw.chance(0.7) ? `${draw.between(3, 6)} 0.${draw.between(3, 6)}` : null,
    SpecialtyNames: draw.pick(['Cold', 'Lift', 'Cold Lift', 'Cold Lift']),
    ...draw.maybe(0.3, { StartDepotServiceTime: draw.steps(0, 2), EndDepotServiceTime: draw.steps(0, 2) }),
    ...draw.maybe(0.15, { ArriveDepartDelay: STEP }),
    ...draw.maybe(0.4, { FixedCost: draw.steps(0, 8) }),
    ...draw.maybe(0.4, { CostPerUnitTime: draw.pick([0, 0.5, 2]), CostPerUnitDistance: draw.pick([0.5, 1.5]) }),
    ...draw.maybe(0.25, { OvertimeStartTime: draw.steps(4, 14), CostPerUnitOvertime: draw.pick([2.5, 4, null]) }),
    ...draw.maybe(0.15, { MaxOrderCount: draw.between(1, 3) }),
    ...draw.maybe(0.2, { MaxTotalTime: draw.steps(10, 26) }),
    ...draw.maybe(inTraffic ? 0 : 0.15, { MaxTotalTravelTime: draw.steps(6, 16) }),
    ...draw.maybe(0.15, { MaxTotalDistance: draw.between(30, 90) }),
  };
}

function breaks(draw: Draw, RouteName: string, kind: string): Feature[] {
  const count = draw.pick([1, 1, 2]);
  const firstSkippable = draw.between(0, count + 1);
  let [opens, work] = [MORNING, 0];
  return Array.from({ length: count }, (_, index) => {
    const start = opens + draw.steps(2, 8);
    opens = start + draw.steps(0, 4);
    work += draw.steps(4, 9);
    const window = {
      TimeWindowStart: clock(start),
      TimeWindowEnd: clock(opens),
      MaxViolationTime: draw.pick([0, 20, null]),
    };
    const limit = kind === 'travel' ? { MaxTravelTimeBetweenBreaks: draw.steps(3, 8) } : { MaxCumulWorkTime: work };
    const terms = {
      ServiceTime: draw.steps(1, 3),
      IsPaid: draw.between(0, 1),
      SkipIfFinished: Number(index >= firstSkippable),
    };
    return { attributes: { RouteName, Precedence: index + 1, ...terms, ...(kind === 'window' ? window : limit) } };
  });
}

/** Makes a pair of two orders. */
function pair(draw: Draw, first: Attributes, second: Attributes): Feature {
  const goods = draw.chance(0.7) ? amounts(draw) : null;
  Object.assign(first, { DeliveryQuantities: null, PickupQuantities: goods });
  Object.assign(second, { DeliveryQuantities: goods, PickupQuantities: null });
  if (first.AssignmentRule === 5) first.AssignmentRule = 3;
  if (second.AssignmentRule === 4) second.AssignmentRule = 3;
  if (first.RouteName && second.RouteName) second.RouteName = first.RouteName;
  const MaxTransitTime = draw.chance(0.6) ? draw.steps(3, 9) : null;
  return { attributes: { FirstOrderName: first.Name, SecondOrderName: second.Name, MaxTransitTime } };
}

function zone(draw: Draw, RouteName: string): Feature {
  const low = pointAt({ x: draw.between(0, 1) - 0.5, y: draw.between(0, 1) - 0.5 });
  const high = pointAt({ x: draw.between(1, SIDE) + 0.5, y: draw.between(2, SIDE) + 0.5 });
  return {
    geometry: rectangle(low.x, low.y, high.x, high.y),
    attributes: { RouteName, IsHardZone: draw.between(0, 1) },
  };
}

/** City blocks, and a step more for going uphill. */
function matrix(spots: Spot[]) {
  const blocks = (from: Spot, to: Spot) => Math.abs(to.x - from.x) + Math.abs(to.y - from.y);
  return {
    times: spots.map((from) => spots.map((to) => STEP * (blocks(from, to) + Math.max(0, to.height - from.height)))),
    distances: spots.map((from) => spots.map((to) => 7 * Math.abs(to.x - from.x) + 4.5 * Math.abs(to.y - from.y))),
  };
}

function goals(draw: Draw): Attributes {
  return {
    spatially_cluster_routes: draw.chance(0.3),
    ...draw.maybe(0.4, { time_window_factor: draw.pick(['High', 'Low']) }),
    ...draw.maybe(0.4, { excess_transit_factor: draw.pick(['High', 'Low']) }),
    ...draw.maybe(0.1, { balance_routes: 'orders' }),
    ...draw.maybe(0.1, { use_all_routes: true }),
    ...draw.maybe(0.08, { skip_unprofitable_orders: true }),
  };
}

function varyPace(draw: Draw, orders: Attributes[], routes: Attributes[]): void {
  if (draw.chance(0.4)) for (const each of orders) each.SetupTime = draw.steps(0, 2);
  for (const each of routes) {
    Object.assign(each, draw.maybe(0.2, { ServiceTimeFactor: draw.pick([0, 2]) }));
    Object.assign(each, draw.maybe(0.15, { TravelTimeFactor: 2 }));
  }
}

function listWindows(draw: Draw, orders: Attributes[]): void {
  for (const each of draw.chance(0.25) ? orders : []) {
    if (each.TimeWindowEnd1 === undefined && draw.chance(0.5)) continue;
    let end = MORNING;
    const ranges = Array.from({ length: 4 }, (_, index) => {
      const start = end + draw.steps(1, 5);
      end = start + (index < 3 ? draw.steps(1, 2) : draw.steps(8, 24));
      return `${clock(start)}-${clock(end)}`;
    });
    for (const field of Object.keys(each)) if (/^(TimeWindow|MaxViolation)/.test(field)) each[field] = null;
    each.TimeWindows = `${draw.pick(['', '', 'Mo ', 'Mo-Fr ', '', 'Mo,We ', 'Tu '])}${ranges.join(',')}`;
  }
}

/** One route works on two days, so that the oracle has no more than three to fill. */
function spreadOverDays(draw: Draw, orders: Attributes[], routes: Attributes[]): void {
  routes[0].WorkDays = 'Mon, Tue';
  for (const each of orders)
    Object.assign(each, draw.maybe(0.4, { AllowedDays: draw.pick(['Mon', 'Tue', 'Tue-Wed']) }));
}

/** For the last orders, which must be in no pair. */
function allowSplits(draw: Draw, orders: Attributes[], routes: Attributes[], count: number): void {
  for (const each of routes) each.Capacities = `${draw.pick([2, 2, 2, 4])} 0.${draw.between(3, 6)}`;
  for (const each of orders.slice(-count)) {
    Object.assign(each, { MaySplit: 1, DeliveryQuantities: `3 ${draw.pick([0, 0.2, 0.5])}` });
    // With all of these it would seldom be served.
    for (const field of ['PickupQuantities', 'SpecialtyNames', 'AssignmentRule'])
      if (draw.chance(0.6)) each[field] = null;
  }
}

/** Those that would contradict a pin, a pair or an earlier one are passed over. */
function withRelations<Request extends { orders: { features: Feature[] } }>(
  request: Request,
  draw: Draw,
  sure: boolean,
) {
  const names = request.orders.features.map(({ attributes }) => attributes.Name);
  let relations: Feature[] = [];
  for (let tries = sure || draw.chance(0.4) ? 1 + (names.length >> 1) : 0; tries > 0; tries--) {
    const listed = new Set(Array.from({ length: draw.between(2, 3) }, () => draw.pick(names)));
    const Rule = draw.pick(['SameRoute', 'InSequence', 'SeparateRoutes', 'OneOf']);
    const more = [...relations, { attributes: { Rule, OrderNames: [...listed].join('; ') } }];
    const { faults } = compileScenario(readScenario({ ...request, order_relations: table(more) }).scenario);
    if (!faults.some((fault) => fault.table === 'order_relations')) relations = more;
  }
  return { ...request, order_relations: table(relations) };
}

export function randomRequest(
  seed: number,
  { orders: wanted, dense = false, traffic = false, related = false, routePins = false, splits = 0 }: Mix = {},
) {
  const draw = drawFor(seed);
  const names = (stem: string, count: number) => Array.from({ length: count }, (_, index) => `${stem}${index}`);
  const orderCount = wanted ?? draw.between(3, 5);
  const depotNames = names('D', draw.between(1, 2));
  const routeNames = names('R', draw.between(1, 2) + Math.floor(orderCount / 6) + Math.sign(splits));
  const inTraffic = traffic || (!dense && draw.chance(0.1));
  const isHeavy = dense || draw.chance(0.3);
  const some = (probability: number) => routeNames.filter(() => dense || draw.chance(probability));
  const spots = Array.from({ length: depotNames.length + orderCount }, () => {
    const [x, y] = [draw.between(0, SIDE), draw.between(0, SIDE - 1)];
    return { x, y, height: Number(x === seed % 5) };
  });
  const orders = Array.from({ length: orderCount }, (_, index) => order(draw, index, routeNames));
  const routes = routeNames.map((name) => route(draw, name, depotNames, inTraffic));
  if (isHeavy) {
    for (const heavy of orders)
      heavy[draw.chance(0.7) ? 'DeliveryQuantities' : 'PickupQuantities'] = draw.between(2, 3);
    for (const small of routes) small.Capacities = `${draw.between(3, 5)} 0.4`;
  }
  const pairCount = inTraffic
    ? 0
    : Math.min((orderCount - splits) >> 1, Math.max(Number(dense), draw.pick([0, 0, 0, 1, 1, 2])));
  const pairs = Array.from({ length: pairCount }, (_, index) => pair(draw, orders[2 * index], orders[2 * index + 1]));
  const breakKind = draw.pick(['window', 'window', 'travel', 'work']);
  const renewals = some(isHeavy ? 0.9 : 0.2).flatMap((RouteName) =>
    depotNames
      .slice(draw.between(0, depotNames.length - 1))
      .map((DepotName) => ({ attributes: { RouteName, DepotName, ServiceTime: draw.steps(0, 2) } })),
  );
  const rushHour = [
    { from: '08:30', factor: 0.6 },
    { from: '09:40', factor: 1.25 },
    { from: '11:00', factor: 1 },
  ];
  const depots = depotNames.map((Name) => ({ Name, ...draw.maybe(0.25, windows(draw, true)) }));
  for (const shift of routes)
    Object.assign(shift, draw.maybe(0.2, { LatestEndTime: clock(MORNING + draw.steps(8, 26)) }));
  for (const each of routePins ? orders : [])
    if (each.RouteName) Object.assign(each, { AssignmentRule: 2, Sequence: null });
  varyPace(drawFor(seed + PACE_SEEDS), orders, routes);
  const timesDraw = drawFor(seed + WINDOW_SEEDS);
  listWindows(timesDraw, orders);
  if (routes.length === 1 && timesDraw.chance(0.3)) spreadOverDays(timesDraw, orders, routes);
  if (splits > 0) allowSplits(drawFor(seed + SPLIT_SEEDS), orders, routes, splits);
  const places = [...depots, ...orders].map((attributes, at) => ({ geometry: pointAt(spots[at]), attributes }));
  const request = {
    depots: table(places.slice(0, depots.length)),
    orders: table(places.slice(depots.length)),
    routes: table(routes.map((attributes) => ({ attributes }))),
    breaks: table(inTraffic ? [] : some(0.5).flatMap((name) => breaks(draw, name, breakKind))),
    route_renewals: table(renewals),
    order_pairs: table(pairs),
    route_zones: table(routeNames.filter(() => draw.chance(0.15)).map((name) => zone(draw, name))),
    time_units: 'Minutes',
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    ...goals(draw),
    ...(inTraffic && { traffic_profile: rushHour }),
    travel_matrix: matrix(spots),
  };
  return withRelations(request, drawFor(seed + RELATION_SEEDS), related);
}

/** The seeds of a property test: `count` of them, times TOURNEE_RUNS, from TOURNEE_SEED on. */
export function seeds(count: number): number[] {
  const first = Number(process.env.TOURNEE_SEED ?? 0);
  return Array.from({ length: count * Number(process.env.TOURNEE_RUNS ?? 1) }, (_, index) => first + index);
}
