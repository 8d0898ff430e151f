// Days whose right plan is known by construction, and which no chain of single insertions reaches.
import { describe, expect, test } from 'vitest';
import { fullDay } from '../../bench/search/full-day.ts';
import { table } from '../../bench/search/request.ts';
import { instanceOf } from '../../test/oracle/instance.ts';
import { weigh } from '../plan/model/objective.ts';
import { createScheduler } from '../plan/model/scheduler.ts';
import { travelFromMatrix } from '../roads/given.ts';
import { compileScenario } from '../scenario/compile.ts';
import { createSearchHelper } from './helper.ts';
import { runSearch } from './run.ts';

const SEEDS = [1, 2, 3];

async function solve(instance, iterations, seed, { start = instance.problem.vehicles.map(() => []), helpers } = {}) {
  const { assignment, score } = await runSearch({ instance, start, iterations, seed }, { helpers });
  const scheduler = await createScheduler(instance);
  const timed = assignment.map((visits, vehicle) => scheduler.time(vehicle, visits));
  expect(timed.flatMap(({ broken }) => broken)).toEqual([]);
  return {
    served: assignment.flat().length,
    objective: score.objective,
    penalty: timed.reduce((sum, { penalty }) => sum + penalty, 0),
  };
}

/** Orders at points of a straight road, in minutes from the depot. */
function road(orders, vans, settings = {}) {
  const spots = [0, ...orders.map(({ at }) => at)];
  const legs = spots.map((from) => spots.map((to) => Math.abs(to - from)));
  const van = { StartDepotName: 'Depot', EndDepotName: 'Depot', MaxOrderCount: 1000 };
  return instanceOf({
    depots: table([{ attributes: { Name: 'Depot' } }]),
    orders: table(orders.map(({ at: _, ...order }, index) => ({ attributes: { Name: `O${index}`, ...order } }))),
    routes: table(vans.map((own, index) => ({ attributes: { Name: `V${index}`, ...van, ...own } }))),
    travel_matrix: { times: legs, distances: legs },
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
    ...settings,
  });
}

const many = (length, row) => Array.from({ length }, () => row);

describe('a day that is full to the brim', () => {
  function instance(change = (scenario) => scenario) {
    const { problem } = compileScenario(change(fullDay(6, 10, 7)));
    const travel = travelFromMatrix(problem);
    return { problem, travel, weights: weigh(problem, travel) };
  }
  const withOrders = (scenario, change) => ({
    ...scenario,
    tables: {
      ...scenario.tables,
      orders: scenario.tables.orders.map((row, index) => ({
        ...row,
        attributes: { ...row.attributes, ...change(index) },
      })),
    },
  });

  test.each(SEEDS)('is served whole, with seed %i', async (seed) => {
    expect((await solve(instance(), 40_000, seed)).served).toBe(60);
  });

  test('is served whole by two threads', async () => {
    expect((await solve(instance(), 60_000, 1, { helpers: [createSearchHelper()] })).served).toBe(60);
  });

  test('loses only the order that no van could serve', async () => {
    const impossible = (index) => (index === 0 ? { SpecialtyNames: 'Crane' } : {});
    expect(
      (
        await solve(
          instance((day) => withOrders(day, impossible)),
          40_000,
          1,
        )
      ).served,
    ).toBe(59);
  });

  test('is on time where lateness is allowed but dear', async () => {
    const soften = (day) => ({
      ...withOrders(day, () => ({ MaxViolationTime1: null })),
      settings: { ...day.settings, time_window_factor: 'High' },
    });
    expect(await solve(instance(soften), 60_000, 1)).toMatchObject({ served: 60, penalty: 0 });
  });
});

describe.each(SEEDS)('with seed %i', (seed) => {
  const village = (revenue) =>
    road([...many(20, { at: -5, Revenue: 10 }), ...many(40, { at: 100, Revenue: revenue })], [{}], {
      skip_unprofitable_orders: true,
    });

  test('a village that earns less than the way there is left out', async () => {
    expect((await solve(village(4), 3000, seed)).served).toBe(20);
  });

  test('a village that pays only as a whole is added to a plan that lacks it', async () => {
    const start = [Array.from({ length: 20 }, (_, index) => ({ kind: 'order', index, node: index + 1 }))];
    expect((await solve(village(6), 3000, seed, { start })).served).toBe(60);
  });

  test('lorries replace vans where only a full one is cheaper', async () => {
    const fleet = [...many(16, { Capacities: 10, FixedCost: 100 }), ...many(4, { Capacities: 40, FixedCost: 400 })];
    const { objective } = await solve(road(many(160, { at: 10, DeliveryQuantities: 1 }), fleet), 10_000, seed);
    expect(objective).toBeCloseTo(4 * 420);
  });
});
