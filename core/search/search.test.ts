import { describe, expect, test } from 'vitest';
import debugKernel from '#kernels/search-debug';
import { seededRandom } from '../../bench/search/random.ts';
import { clock, table } from '../../bench/search/request.ts';
import { richScenario } from '../../bench/search/rich.ts';
import { congested } from '../../test/oracle/congestion.ts';
import { randomRequest, seeds } from '../../test/oracle/generate.ts';
import { instanceOf } from '../../test/oracle/instance.ts';
import { NO_RELAXATION } from '../kernel/search.ts';
import { auditPlan } from '../plan/audit/index.ts';
import { compareScores, weigh } from '../plan/model/objective.ts';
import { createScheduler } from '../plan/model/scheduler.ts';
import { travelFromMatrix } from '../roads/given.ts';
import { compileScenario } from '../scenario/compile.ts';
import { createSearchHelper } from './helper.ts';
import { runSearch } from './run.ts';
import { scopeOf } from './scope.ts';
import { split } from './split.ts';
import { Workers } from './workers.ts';

/** Orders scattered over 40 km, with the depot in the middle. */
function town(count, { order = () => ({}), route = () => ({}), routes = 20, ...settings } = {}) {
  const random = seededRandom(count);
  const spots = [[20, 20], ...Array.from({ length: count }, () => [random.between(0, 40), random.between(0, 40)])];
  const legs = spots.map(([x, y]) => spots.map(([toX, toY]) => Math.round(Math.hypot(toX - x, toY - y))));
  const van = { StartDepotName: 'Depot', EndDepotName: 'Depot', Capacities: 30, MaxOrderCount: count };
  return instanceOf({
    depots: table([{ attributes: { Name: 'Depot' } }]),
    orders: table(
      spots.slice(1).map((_, index) => ({
        attributes: { Name: `O${index}`, DeliveryQuantities: random.between(1, 7), ...order(index, random) },
      })),
    ),
    routes: table(Array.from({ length: routes }, (_, index) => ({ attributes: { ...van, ...route(index) } }))),
    travel_matrix: { times: legs, distances: legs },
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
    ...settings,
  });
}

function windowed(_, random) {
  const start = random.between(9, 14) * 60;
  return { ServiceTime: 5, TimeWindowStart1: clock(start), TimeWindowEnd1: clock(start + 120), MaxViolationTime1: 0 };
}

const soft = (index, random) => ({ ...windowed(index, random), MaxViolationTime1: index % 2 ? 30 : null });

function rich(orders, breakKind) {
  const { problem } = compileScenario(richScenario(orders, 2, breakKind));
  const travel = travelFromMatrix(problem);
  return { problem, travel, weights: weigh(problem, travel) };
}

const nothing = (instance) => instance.problem.vehicles.map(() => []);

function solve(instance, iterations, options = {}, request = {}) {
  return runSearch({ instance, start: nothing(instance), iterations, seed: 1, ...request }, options);
}

/** The plan breaks no rule, and is worth what the search says. */
async function expectSound(instance, { assignment, score }) {
  const scheduler = await createScheduler(instance);
  const timed = assignment.map((visits, vehicle) => scheduler.time(vehicle, visits));
  expect(timed.flatMap(({ broken }) => broken)).toEqual([]);
  const audited = auditPlan(
    instance,
    timed.map(({ stops }) => stops),
  ).score;
  expect(score.ordersServed).toBe(audited.ordersServed);
  expect(Math.abs(score.objective - audited.objective)).toBeLessThan(1e-5 * (1 + audited.objective));
}

describe('the kernel that checks each move against a fresh count', () => {
  const byDistance = () => ({ CostPerUnitTime: 0, CostPerUnitDistance: 1 });
  const pairs = table(
    Array.from({ length: 20 }, (_, pair) => ({
      attributes: { FirstOrderName: `O${2 * pair}`, SecondOrderName: `O${2 * pair + 1}` },
    })),
  );
  const halfOfPair = (index) =>
    index % 2 ? { DeliveryQuantities: 9 } : { DeliveryQuantities: 0, PickupQuantities: 9 };
  const named = (index) => ({ Name: `V${index}` });
  const lunch = { ServiceTime: 30, TimeWindowStart: '11:30', TimeWindowEnd: '12:30', MaxViolationTime: 0 };
  const lunches = (own) =>
    table(Array.from({ length: 20 }, (_, index) => ({ attributes: { RouteName: `V${index}`, ...lunch, ...own } })));
  const instances = {
    'loads alone': () => town(80),
    'hard windows': () => town(80, { order: windowed, route: byDistance }),
    'soft windows': () => town(80, { order: soft, routes: 6, route: () => ({ Capacities: 70 }) }),
    'soft windows whose lateness is cheaper than waiting': () => town(60, { order: soft, time_window_factor: 'Low' }),
    'typical traffic alone': () => congested(town(80), 1),
    'typical traffic and a limit on the day': () =>
      congested(town(80, { order: windowed, route: () => ({ MaxTotalTime: 240, LatestEndTime: '16:30' }) }), 2),
    'typical traffic and soft windows': () => congested(town(80, { order: soft, time_window_factor: 'High' }), 3),
    'typical traffic and pairs': () =>
      congested(town(40, { order: halfOfPair, order_pairs: pairs, excess_transit_factor: 'Low' }), 4),
    'paid waiting and overtime': () =>
      town(80, {
        order: windowed,
        route: () => ({ OvertimeStartTime: 200, CostPerUnitOvertime: 2, MaxTotalTime: 330 }),
      }),
    'a lunch': () => town(80, { order: windowed, route: named, breaks: lunches() }),
    'an unpaid lunch that a short day skips': () =>
      town(80, { order: windowed, route: named, breaks: lunches({ IsPaid: 0, SkipIfFinished: 1 }) }),
    'a lunch and a limit on the day': () =>
      town(80, { order: windowed, route: (index) => ({ ...named(index), MaxTotalTime: 250 }), breaks: lunches() }),
    'a lunch, dear lateness and typical traffic': () =>
      congested(town(80, { order: soft, route: named, breaks: lunches(), time_window_factor: 'High' }), 5),
    'a lunch that may be late': () =>
      town(80, { order: windowed, route: named, breaks: lunches({ MaxViolationTime: 20 }) }),
    'vehicles of several sizes': () =>
      town(80, { route: (index) => ({ Capacities: 15 * (1 + (index % 3)), FixedCost: 20 * (1 + (index % 3)) }) }),
    pickups: () => town(60, { order: (index) => ({ PickupQuantities: index % 6 }), spatially_cluster_routes: true }),
    pairs: () => town(40, { order: halfOfPair, route: byDistance, order_pairs: pairs, excess_transit_factor: 'Low' }),
    balancing: () => town(60, { balance_routes: 'time', use_all_routes: true, routes: 12 }),
    'optional orders': () => town(80, { order: (index) => ({ Revenue: index % 15 }), skip_unprofitable_orders: true }),
    'long routes with fixed costs': () =>
      town(120, {
        order: (index, random) => ({ ...windowed(index, random), ServiceTime: 0 }),
        route: () => ({ ...byDistance(), Capacities: 500, FixedCost: 30 }),
      }),
    'optional orders with windows and a lunch': () =>
      town(80, {
        order: (index, random) => ({ ...windowed(index, random), Revenue: 5 + (index % 25) }),
        route: named,
        breaks: lunches(),
        skip_unprofitable_orders: true,
      }),
    'orders that no vehicle may serve together': () =>
      town(80, {
        order: (index, random) => ({ ...windowed(index, random), SpecialtyNames: `S${index % 3}` }),
        route: (index) => ({ SpecialtyNames: `S${index % 3}` }),
      }),
    'too few vehicles': () => town(80, { routes: 5 }),
    'every rule, lunch breaks': () => rich(100, 'window'),
    'every rule, driving breaks': () => rich(60, 'travel'),
    'every rule, working breaks': () => rich(60, 'work'),
  };
  test.each(Object.keys(instances))('finds no fault with %s', async (name) => {
    const instance = await instances[name]();
    await expectSound(instance, await solve(instance, 1200, { kernelBuild: debugKernel }));
  });

  test('finds no fault on small days that mix all rules', async () => {
    for (const seed of seeds(40)) {
      const instance = await instanceOf(randomRequest(seed));
      await expectSound(instance, await solve(instance, 200, { kernelBuild: debugKernel }));
    }
  });
});

describe('a search', () => {
  test('finds the round of orders that stand on a ring', async () => {
    const count = 60;
    const position = (place) => (place * 37) % (count + 1);
    const apart = (a, b) =>
      Math.min(Math.abs(position(a) - position(b)), count + 1 - Math.abs(position(a) - position(b)));
    const legs = Array.from({ length: count + 1 }, (_, from) =>
      Array.from({ length: count + 1 }, (_, to) => apart(from, to)),
    );
    const instance = await town(count, {
      routes: 1,
      route: () => ({ Capacities: null }),
      travel_matrix: { times: legs, distances: legs },
    });
    expect((await solve(instance, 3000)).score.objective).toBeCloseTo(count + 1);
  });

  test('gets by with the fewest vehicles when they are dear', async () => {
    // Ten vans of 30 hold ten each of 13, 10 and 7 only when each takes one of a kind.
    const order = (index) => ({ DeliveryQuantities: [13, 10, 7][index % 3] });
    const instance = await town(30, { order, route: () => ({ FixedCost: 10_000 }) });
    const { assignment } = await solve(instance, 20_000);
    expect(assignment.filter((visits) => visits.length > 0)).toHaveLength(10);
  });

  test('improves a plan that cannot serve every order to the end', async () => {
    const instance = await town(120, { routes: 8 });
    const [short, long] = [await solve(instance, 1500), await solve(instance, 15_000)];
    expect(long.score.ordersServed).toBeLessThan(120);
    expect(compareScores(long.score, short.score)).toBeLessThan(0);
    await expectSound(instance, long);
  });

  test('reports ever better plans, the last of which it returns', async () => {
    const found = [];
    const result = await solve(await town(150, { routes: 30 }), 20_000, { onBetter: (plan) => found.push(plan) });
    expect(found.length).toBeGreaterThan(2);
    for (const [index, { score }] of found.slice(1).entries())
      expect(compareScores(score, found[index].score)).toBeLessThan(0);
    expect(result.assignment).toEqual(found.at(-1).assignment);
  });

  test('improves a small day even if starting up took all the time', async () => {
    const instance = await town(12);
    const [none, least] = await Promise.all([0, 1e-9].map((seconds) => solve(instance, undefined, {}, { seconds })));
    expect(none.iterations).toBe(0);
    expect(least.iterations).toBeGreaterThanOrEqual(500);
    expect(least.score.objective).toBeCloseTo((await solve(instance, 5000)).score.objective);
  });

  test('spreads out again from the fewest vehicles when a further one pays', async () => {
    // One van could drive the whole round, but only with dear overtime.
    const route = () => ({ Capacities: null, FixedCost: 5, OvertimeStartTime: 150, CostPerUnitOvertime: 50 });
    const instance = await town(40, { route });
    const result = await solve(instance, 10_000);
    expect(result.assignment.filter((visits) => visits.length > 0)).toHaveLength(2);
    await expectSound(instance, result);
  });

  test('keeps its best plan when it is stopped', async () => {
    const instance = await town(100);
    const stop = new AbortController();
    const options = { signal: stop.signal, onProgress: () => stop.abort() };
    const result = await solve(instance, undefined, options, { seconds: 3600 });
    expect(result.score.ordersServed).toBe(100);
    await expectSound(instance, result);
  });

  test('goes on from a given plan and never makes it worse', async () => {
    const instance = await town(100, { order: windowed });
    const first = await solve(instance, 20_000);
    const second = await solve(instance, 300, {}, { start: first.assignment, seed: 2 });
    expect(second.score.objective).toBeLessThanOrEqual(first.score.objective + 1e-9);
  });

  test('takes out of a given plan what does not fit, and places it elsewhere', async () => {
    const instance = await town(40);
    const start = nothing(instance);
    start[0] = instance.problem.orders.map((_, index) => ({ kind: 'order', index, node: index + 1 }));
    const result = await solve(instance, 0, {}, { start });
    expect(result.score.ordersServed).toBe(40);
    await expectSound(instance, result);
  });

  test('leaves a locked route as it is', async () => {
    const instance = await town(40);
    const start = nothing(instance);
    start[3] = Array.from({ length: 20 }, (_, index) => ({ kind: 'order', index, node: index + 1 }));
    instance.problem.vehicles[3].locked = true;
    const { assignment } = await solve(instance, 500, {}, { start });
    expect(assignment[3]).toEqual(start[3]);
    expect(new Set(assignment.flat().map(({ index }) => index)).size).toBe(40);
    expect(assignment.flat()).toHaveLength(40);
  });
});

describe('several threads', () => {
  test.each([
    ['in groups of routes', () => town(120, { order: windowed, routes: 30 })],
    ['side by side', () => town(40, { route: () => ({ Capacities: 90 }) })],
    ['with every rule', () => rich(150, 'window')],
  ])('give a sound plan, and the same one twice, %s', async (_, create) => {
    const instance = await create();
    const run = () => solve(instance, 6000, { helpers: [createSearchHelper()] });
    const result = await run();
    expect(result.score.ordersServed).toBe(instance.problem.orders.length);
    await expectSound(instance, result);
    expect((await run()).assignment).toEqual(result.assignment);
  });

  test('pass on the failure of a helper', async () => {
    const helper = { ...createSearchHelper(), work: () => Promise.reject(new Error('the thread died')) };
    await expect(solve(await town(120, { routes: 30 }), 6000, { helpers: [helper] })).rejects.toThrow(
      'the thread died',
    );
  });

  test('can work on the legs of their share alone', async () => {
    const instance = await rich(150, 'window');
    const scope = scopeOf(instance, (await solve(instance, 0)).assignment);
    const [kept, share] = split(scope.part, { ...scope.start, leftOut: [] }, 2, 0);
    const workers = new Workers([createSearchHelper()], scope.part, { seed: 1, overlookExcess: false }, 10);
    const epoch = { seconds: Infinity, iterations: 300, firstTemperature: 0.1, lastTemperature: 0.01 };
    const { best } = await workers.work(0, { routing: share, relaxation: NO_RELAXATION, epoch });
    const assignment = scope.toAssignment({ routes: [...kept.routes, ...best.routes], leftOut: [] });
    const before = await solve(instance, 0);
    const after = await solve(instance, 0, {}, { start: assignment });
    expect(after.assignment).toEqual(assignment);
    expect(after.score.objective).toBeLessThan(before.score.objective);
  });

  test('an order that is set aside stays out on a helper that has only its share', async () => {
    const instance = await town(80, { order: (index) => (index === 40 ? { DeliveryQuantities: 31 } : {}) });
    const scope = scopeOf(instance, (await solve(instance, 0)).assignment);
    const setAside = scope.start.leftOut.filter(
      (place) => !scope.start.routes.some(({ nodes }) => nodes.includes(place)),
    );
    const [, share] = split(scope.part, { ...scope.start, leftOut: [] }, 2, 0);
    const workers = new Workers([createSearchHelper()], scope.part, { seed: 1, overlookExcess: false }, 10);
    const epoch = { seconds: Infinity, iterations: 300, firstTemperature: 0.1, lastTemperature: 0.01, fills: true };
    const relaxation = { ...NO_RELAXATION, overloadPenalty: 100, setAside };
    const { current } = await workers.work(0, { routing: { ...share, leftOut: setAside }, relaxation, epoch });
    expect(setAside).toHaveLength(1);
    expect(current.leftOut).toEqual(setAside);
  });
});

describe('plans that trade routes', () => {
  const instance = () => town(50, { order: windowed, route: (index) => ({ Capacities: 20 + 10 * (index % 2) }) });

  test('give a sound plan, and with two threads the same one twice', async () => {
    const run = () => solve(instance(), 72_000, { helpers: [createSearchHelper()] });
    const [one, other] = [await run(), await run()];
    await expectSound(instance(), one);
    expect(one.score.ordersServed).toBe(50);
    expect(other.assignment).toEqual(one.assignment);
  });
});
