// Random days of one vehicle, crowded with the rules of time. Unlike the oracle's own scenarios they have detours that
// are short cuts, cheap overtime, up to three breaks skippable in any pattern, and traffic together with everything.
import { type Random, seededRandom } from '../../bench/search/random.ts';
import { type Attributes, type Feature, table } from '../../bench/search/request.ts';
import type { Instance, Visit } from '../../core/plan/model/types.ts';

const STEP = 10;
const MORNING = 8 * 60;

export interface DayShape {
  orders: number;
  traffic?: boolean;
  /** Gives the route a latest end, and changes nothing else. */
  endsShift?: boolean;
  /** Gives most orders three windows or more. */
  listed?: boolean;
}

/** With its date, since a long day runs past midnight. */
const clock = (minutes: number) => new Date(Date.UTC(2026, 2, 2, 0, minutes)).toISOString().slice(0, 16);
const steps = (random: Random, low: number, high: number) => STEP * random.between(low, high);

function windows(random: Random, around: number): Attributes {
  const start = around + steps(random, -4, 5);
  const end = start + steps(random, 0, 8);
  const again = end + steps(random, 1, 5);
  const lateness = () => random.pick([0, 20, null, null]);
  const first = { TimeWindowStart1: clock(start), TimeWindowEnd1: clock(end), MaxViolationTime1: lateness() };
  if (random.chance(0.6)) return first;
  const second = { TimeWindowStart2: clock(again), TimeWindowEnd2: clock(again + steps(random, 0, 5)) };
  return { ...first, ...second, MaxViolationTime2: lateness() };
}

/** In place of some orders' numbered windows. */
function listWindows(random: Random, orders: Feature[]): void {
  for (const [index, { attributes }] of orders.entries()) {
    if (random.chance(0.4)) continue;
    let end = MORNING + 30 * index;
    const ranges = Array.from({ length: random.between(3, 6) }, () => {
      const start = end + steps(random, 1, 4);
      end = start + steps(random, 0, 2);
      return `${clock(start)} - ${clock(end)}`;
    });
    for (const field of Object.keys(attributes)) if (/^(TimeWindow|MaxViolation)/.test(field)) attributes[field] = null;
    attributes.TimeWindows = ranges.join(', ');
  }
}

function breaks(random: Random, orders: number): Feature[] {
  const kind = random.pick(['window', 'window', 'travel', 'work']);
  let [opens, work] = [MORNING, 0];
  return Array.from({ length: random.pick([0, 1, 1, 2, 3]) }, () => {
    const start = opens + steps(random, 1, 2 * orders);
    opens = start + steps(random, 0, 4);
    work += steps(random, 3, 3 * orders);
    const MaxViolationTime = random.pick([0, 20, null]);
    const rule = {
      window: { TimeWindowStart: clock(start), TimeWindowEnd: clock(opens), MaxViolationTime },
      travel: { MaxTravelTimeBetweenBreaks: steps(random, 2, 2 * orders) },
      work: { MaxCumulWorkTime: work },
    }[kind];
    const terms = {
      ServiceTime: steps(random, 1, 3),
      IsPaid: random.between(0, 1),
      SkipIfFinished: random.between(0, 1),
    };
    return { attributes: { RouteName: 'R', ...terms, ...rule } };
  });
}

function route(random: Random, orders: number): Attributes {
  const maybe = (probability: number, attributes: Attributes) => (random.chance(probability) ? attributes : {});
  return {
    Name: 'R',
    StartDepotName: 'D',
    EndDepotName: 'D',
    ...maybe(0.2, { [random.pick(['StartDepotName', 'EndDepotName'])]: null }),
    EarliestStartTime: clock(MORNING),
    LatestStartTime: clock(MORNING + random.pick([0, 30, 60, 90])),
    MaxOrderCount: orders,
    ...maybe(0.3, { StartDepotServiceTime: STEP, EndDepotServiceTime: STEP }),
    ...maybe(0.1, { ArriveDepartDelay: STEP }),
    ...maybe(0.3, { CostPerUnitTime: random.pick([0, 0.5, 2]), CostPerUnitDistance: random.pick([0, 1]) }),
    ...maybe(0.4, { OvertimeStartTime: steps(random, orders, 5 * orders) }),
    CostPerUnitOvertime: random.pick([0, 0.25, 2.5, 4]),
    ...maybe(0.3, { MaxTotalTime: steps(random, 4 * orders, 7 * orders) }),
    ...maybe(0.1, { MaxTotalTravelTime: steps(random, 2 * orders, 3 * orders) }),
  };
}

/** A request whose orders are meant to be visited in table order. */
export function randomDay(
  seed: number,
  { orders: count, traffic = false, endsShift = false, listed = false }: DayShape,
) {
  const random = seededRandom(seed);
  const orders = Array.from({ length: count }, (_, index) => ({
    attributes: {
      Name: `O${index}`,
      ServiceTime: steps(random, 0, 2),
      ...(random.chance(0.6) && windows(random, MORNING + 40 * (index + 1))),
      ...(random.chance(0.03) && { InboundArriveTime: clock(MORNING + steps(random, 0, 4)) }),
      ...(random.chance(0.03) && { OutboundDepartTime: clock(MORNING + steps(random, 4 * count, 7 * count)) }),
    },
  }));
  if (listed) listWindows(seededRandom(seed + 1_000_000), orders);
  const pairs: Feature[] = [];
  const paired = new Set<number>();
  for (let tries = random.pick([0, count, count]); tries > 0; tries--) {
    const first = random.between(0, count - 1);
    const second = first + random.between(1, 3);
    if (second >= count || paired.has(first) || paired.has(second)) continue;
    paired.add(first).add(second);
    const MaxTransitTime = random.chance(0.5) ? steps(random, 2, 5) * (second - first) : null;
    pairs.push({ attributes: { FirstOrderName: `O${first}`, SecondOrderName: `O${second}`, MaxTransitTime } });
  }
  const places = Array.from({ length: count + 1 }, (_, place) => place);
  const times = places.map((from) =>
    places.map((to) => (from === to ? 0 : steps(random, 0, 2 + Math.min(3, Math.abs(to - from))))),
  );
  const hours = { TimeWindowStart1: clock(MORNING + steps(random, 0, 2)), TimeWindowEnd1: clock(MORNING + 30 * count) };
  const factor = () => random.pick(['High', 'Medium', 'Medium', 'Low']);
  const rushHours = ['08:30', '09:40', '11:00'].map((from) => ({ from, factor: random.pick([0.5, 0.8, 1, 1.25]) }));
  const shiftEnd = endsShift && { LatestEndTime: clock(MORNING + 50 * count + STEP * (seed % 11)) };
  return {
    depots: table([
      {
        attributes: {
          Name: 'D',
          ...(random.chance(0.2) && { ...hours, TimeWindowStart2: clock(MORNING + 50 * count) }),
        },
      },
    ]),
    orders: table(orders),
    routes: table([{ attributes: { ...route(random, count), ...shiftEnd } }]),
    breaks: table(breaks(random, count)),
    order_pairs: table(pairs),
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
    time_window_factor: factor(),
    excess_transit_factor: factor(),
    ...(traffic && { traffic_profile: rushHours }),
    travel_matrix: { times, distances: times },
  };
}

export function visitsTo({ problem }: Instance, orders: number[]): Visit[] {
  return orders.map((index) => ({ kind: 'order', index, node: problem.depots.length + index }));
}

export function inTableOrder(instance: Instance): Visit[] {
  return visitsTo(instance, [...instance.problem.orders.keys()]);
}
