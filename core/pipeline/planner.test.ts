import { describe, expect, it } from 'vitest';
import { casePath, readCase, spiralRequest, tableOf } from '../../test/support/cases.ts';
import { loadRegion } from '../../workers/node/roads.ts';
import { readScenario } from '../formats/service/read.ts';
import { metresBetween } from '../geo/distance.ts';
import { wordUnassigned } from '../plan/reasons/text.ts';
import { defaultSeconds, searchThreads } from './helpers.ts';
import { createPlanner } from './planner.ts';

const scenarioOf = (request) => readScenario(request).scenario;
const onStreets = () => createPlanner({ region: () => loadRegion(casePath('roads/plain.osm')) });
const plain = () => readCase('roads/plain').request;
const lengthOf = (line) => line.slice(1).reduce((sum, point, at) => sum + metresBetween(line[at], point), 0);
const QUICK = { iterations: 200 };
const ENDLESS = { seconds: 3600 };

it('says once that an order has no point, and gives that as its reason', async () => {
  const request = { ...plain(), traffic: 'none', ignore_invalid_order_locations: true };
  const scenario = scenarioOf(request);
  scenario.tables.orders.push({ id: 'lost', geometry: null, attributes: { Name: 'Lost' } });
  const { solution, faults } = await onStreets().solve(scenario, QUICK);
  expect(faults.map(({ code }) => code)).toEqual(['no-point']);
  expect(wordUnassigned(solution.unassigned[0], { scenario, language: 'en' }).text).toBe('It has no place on the map.');
});

describe('a solve', () => {
  it('streams ever better plans, and keeps the best when stopped', async () => {
    const [controller, objectives] = [new AbortController(), []];
    const hear = (event) => {
      if (event.type === 'plan' && objectives.push(event.solution.score.objective) === 2) controller.abort();
    };
    const outcome = await createPlanner().solve(scenarioOf(spiralRequest(150)), ENDLESS, hear, controller.signal);
    expect(objectives[1]).toBeLessThan(objectives[0]);
    expect(outcome.search.stopped).toBe(true);
    expect(outcome.solution.totals.orderCount).toBe(150);
    expect(outcome.solution.score.objective).toBeLessThanOrEqual(objectives.at(-1));
  });

  it('gives the same plan for the same seed and iterations, heard or not', async () => {
    const scenario = scenarioOf(spiralRequest(60));
    const planOf = async (onEvent) =>
      (await createPlanner().solve(scenario, { iterations: 500, seed: 7 }, onEvent)).solution.plan;
    expect(await planOf(() => {})).toEqual(await planOf());
  });

  it('ends without using its time when nothing can be served', async () => {
    const orders = tableOf(['A', 'B'].map((Name) => ({ Name, SpecialtyNames: 'crane' })));
    const { solution } = await createPlanner().solve(scenarioOf({ ...spiralRequest(2), orders }), ENDLESS);
    expect(solution.unassigned.map(({ codes }) => codes)).toEqual([[6], [6]]);
  });

  it('answers about its own tables meanwhile, and lets a waiting solve be called off', async () => {
    const [planner, scenario] = [createPlanner(), scenarioOf(spiralRequest(40))];
    const [first, second] = [new AbortController(), new AbortController()];
    let solving = null;
    const { plan } = await new Promise((resolve) => {
      solving = planner.solve(
        scenario,
        ENDLESS,
        (event) => event.type === 'plan' && resolve(event.solution),
        first.signal,
      );
    });
    expect(await planner.positions({ ...scenario, plan }, 'orders-1')).toHaveLength(39 + 4);
    const waiting = planner.solve(scenario, QUICK, undefined, second.signal);
    second.abort();
    expect(await waiting).toEqual({ solution: null, faults: [], search: null });
    first.abort();
    expect((await solving).solution.totals.orderCount).toBe(40);
  });

  it('fits in a new order and leaves the others as they were', async () => {
    const [planner, scenario] = [createPlanner(), scenarioOf(spiralRequest(6, 1))];
    const ids = [3, 1, 5, 2, 4].map((number) => `orders-${number}`);
    const plan = { routes: [{ routeId: 'routes-1', visits: ids.map((id) => ({ kind: 'order', id })) }] };
    const { solution } = await planner.solve({ ...scenario, plan }, { ...QUICK, start: 'insert' });
    const visited = solution.plan.routes[0].visits.map(({ id }) => id);
    expect(visited).toContain('orders-6');
    expect(visited.filter((id) => id !== 'orders-6')).toEqual(ids);
  });
});

describe('an evaluation', () => {
  it('agrees with the solve, and follows an edit', async () => {
    const [planner, scenario] = [createPlanner(), scenarioOf(spiralRequest(8, 1))];
    const { solution } = await planner.solve(scenario, QUICK);
    const planned = { ...scenario, plan: solution.plan };
    expect((await planner.evaluate(planned)).solution).toEqual(solution);
    const routes = scenario.tables.routes.map((row) => ({
      ...row,
      attributes: { ...row.attributes, MaxOrderCount: 7 },
    }));
    const edited = await planner.evaluate({ ...planned, tables: { ...scenario.tables, routes } });
    expect(edited.solution.routes[0].breaches).toMatchObject([{ code: 0, needed: 8, allowed: 7 }]);
  });
});

describe('lines', () => {
  it('follow the streets, and a break along a leg cuts one in two', async () => {
    const breaks = tableOf([
      { RouteName: 'R1', ServiceTime: 5, TimeWindowStart: '08:01', TimeWindowEnd: '08:01', MaxViolationTime: 0 },
    ]);
    const { solution } = await onStreets().solve(scenarioOf({ ...plain(), breaks }), QUICK);
    const [depot, rest, shop] = solution.routes[0].stops;
    expect([depot.line, rest.kind]).toEqual([null, 'break']);
    expect(rest.metres).toBeGreaterThan(100);
    expect(lengthOf(rest.line)).toBeCloseTo(rest.metres, -1);
    expect(lengthOf(rest.line) + lengthOf(shop.line)).toBeCloseTo(1200, -1);
    expect([rest.line.at(-1), shop.line[0]]).toEqual([rest.point, rest.point]);
    // Both stand south of a street that is driven eastwards.
    expect([depot.departSide, shop.arriveSide]).toEqual([1, 1]);
  });

  it.each([false, true])('come with a stopped solve, or only from `evaluate` (quickStop: %s)', async (quickStop) => {
    const [planner, scenario, controller] = [onStreets(), scenarioOf(plain()), new AbortController()];
    const stopAtPlan = ({ type }) => type === 'plan' && controller.abort();
    const { solution } = await planner.solve(scenario, { ...ENDLESS, quickStop }, stopAtPlan, controller.signal);
    const evaluated = (await planner.evaluate({ ...scenario, plan: solution.plan })).solution;
    expect(solution.totals).toEqual(evaluated.totals);
    expect(lengthOf(evaluated.routes[0].stops[1].line)).toBeCloseTo(1200, -1);
    expect(solution.routes[0].stops[1].line).toEqual(quickStop ? null : evaluated.routes[0].stops[1].line);
  });
});

describe('stops off the streets', () => {
  const shopAt = (y) => tableOf([{ Name: 'Shop', x: 2.0147842, y }]);

  it('get a warning with the distance when they are far from one', async () => {
    const { solution } = await onStreets().solve(scenarioOf({ ...plain(), orders: shopAt(47.99) }), QUICK);
    expect(solution.warnings).toMatchObject([{ code: 'far-from-street', rowName: 'Shop', values: { metres: 1112 } }]);
  });

  it('fail the solve when they are a depot, even if orders are ignored', async () => {
    const depots = tableOf([{ Name: 'Depot', x: 10, y: 40 }]);
    const scenario = scenarioOf({ ...plain(), depots, ignore_invalid_order_locations: true });
    const { solution, faults } = await onStreets().solve(scenario, QUICK);
    expect(solution).toBeNull();
    expect(faults).toMatchObject([
      { code: 'points-off-map', table: 'depots' },
      { severity: 'error', code: 'not-located', table: 'depots', rowName: 'Depot' },
    ]);
  });

  const walled = {
    ...plain(),
    line_barriers: {
      features: [
        {
          geometry: {
            paths: [
              [
                [2.005, 47.9],
                [2.005, 48.1],
              ],
            ],
          },
        },
      ],
    },
  };
  const legs = [
    [0, 1, null],
    [1, 0, null],
    [1, 1, 0],
  ];
  const cutOff = { ...spiralRequest(2), travel_matrix: { times: legs, distances: legs } };

  it.each([
    ['barriers', walled, 'Shop'],
    ['a given matrix', cutOff, 'O2'],
  ])('fail it by name, or are unassigned, when %s leave no way to them', async (_, request, name) => {
    const planner = onStreets();
    const strict = await planner.solve(scenarioOf(request), QUICK);
    expect(strict.faults).toContainEqual(
      expect.objectContaining({ severity: 'error', code: 'not-reached', rowName: name }),
    );
    const { solution } = await planner.solve(scenarioOf({ ...request, ignore_invalid_order_locations: true }), QUICK);
    expect(solution.unassigned).toMatchObject([{ name, codes: [10], location: { status: 5 } }]);
  });

  it('need a map', async () => {
    expect((await createPlanner().solve(scenarioOf(plain()))).faults).toMatchObject([{ code: 'no-region' }]);
  });
});

it('chooses its time from the orders, and its threads from the cores and the matrix', () => {
  expect([1, 200, 10_000].map(defaultSeconds)).toEqual([1, 5, 60]);
  const threads = (size, cores, spareBytes) =>
    searchThreads({ cores, spareBytes }, { orders: { length: size } }, { size, matrices: [null] });
  expect([threads(10, 4, 1e9), threads(200, 4, 1e9), threads(2000, 8, 3e8), threads(10_000, 8, 3e8)]).toEqual([
    1, 4, 4, 1,
  ]);
});
