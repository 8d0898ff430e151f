// The table order_relations, against all that must know it.

import { expect, it } from 'vitest';
import debugKernel from '#kernels/search-debug';
import { placeOrder, takeOffPlan } from '../app/store/plan-recipes.ts';
import { table } from '../bench/search/request.ts';
import { readInputFiles } from '../core/formats/import/index.ts';
import { readScenarioLink, writeScenarioLink } from '../core/formats/link/scenario-link.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { createScheduler } from '../core/plan/model/scheduler.ts';
import { positionsFor } from '../core/plan/positions/index.ts';
import { wordBreach, wordUnassigned } from '../core/plan/reasons/text.ts';
import { progressAt } from '../core/plan/replanning/progress.ts';
import { toPlan } from '../core/plan/solution/assignment.ts';
import { describePlan } from '../core/plan/solution/describe.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { removeRows, setCell, withAllTables } from '../core/scenario/edit.ts';
import { createSearchHelper } from '../core/search/helper.ts';
import { runSearch } from '../core/search/run.ts';
import { randomRequest, seeds } from './oracle/generate.ts';
import { compiled, instanceOf, scenarioOf } from './oracle/instance.ts';
import { bestPlan } from './oracle/plan.ts';
import { visitsTo } from './scheduling/days.ts';
import { lineRequest } from './scheduling/line.ts';

const planner = createPlanner({ region: null });
const options = { threads: 1, seed: 1, iterations: 200 };
const FLEET = [{ Name: 'R1' }, { Name: 'R2' }];
const rows = (list: object[]) => table(list.map((attributes) => ({ attributes })));

/** Orders A, B and C lie 10, 20 and 30 minutes out. A relation is written "Rule: names". */
function day(relations: string[], { orders = [], routes = FLEET, ...more } = {}) {
  const places = ['A', 'B', 'C'].map((Name, at) => ({ Name, at: 10 * (at + 1), ServiceTime: 5, ...orders[at] }));
  const listed = relations.map((text) => text.split(': ')).map(([Rule, OrderNames]) => ({ Rule, OrderNames }));
  return scenarioOf({ ...lineRequest({ orders: places, routes }), order_relations: rows(listed), ...more });
}

const planOf = (scenario, routes: number[][]) => {
  const instance = compiled(scenario);
  return toPlan(
    instance,
    routes.map((orders) => visitsTo(instance, orders)),
  );
};
const namesOn = ({ routes }) =>
  routes.map(({ stops }) => stops.flatMap(({ kind, name }) => (kind === 'order' ? name : [])).join(''));
const pinned = (RouteName: string, Sequence = null) => ({ RouteName, AssignmentRule: Sequence ? 1 : 2, Sequence });

async function breachesOf(instance, assignment) {
  const scheduler = await createScheduler(instance);
  const timed = assignment.map((visits, vehicle) => scheduler.time(vehicle, visits).stops);
  return describePlan(instance, timed).routes.flatMap(({ breaches }) => breaches);
}

it.each([
  ['SameRoute: A; C', [[0, 1], [2]], [17, 17], 'A must be on the same route as C.'],
  ['SameRoute: A; C', [[0, 1], []], [17], 'A must be on the same route as C.'],
  ['InSequence: C; A', [[0, 1, 2], []], [18], 'C must come before A.'],
  ['SeparateRoutes: A; B', [[0, 1], [2]], [19], 'B may not share R1 with A.'],
  ['OneOf: A; C', [[0, 1], [2]], [20, 20], 'A is planned as well as C, but only one of them is to be served.'],
])(
  'the audit catches a plan against %s, a link keeps that, and a solve mends it',
  async (relation, routes, codes, text) => {
    const scenario = day([relation]);
    scenario.plan = planOf(scenario, routes);
    const { solution } = await planner.evaluate(scenario);
    const shared = readScenarioLink(writeScenarioLink({ scenario, solution }));
    const breaches = shared.solution.routes.flatMap((route) => route.breaches);
    expect(breaches.map(({ code }) => code)).toEqual(codes);
    expect(wordBreach(breaches[0], { language: 'en', scenario: shared.scenario }).text).toBe(text);
    const mended = (await planner.solve(shared.scenario, { ...options, start: 'improve' })).solution;
    expect([mended.routes.flatMap((route) => route.breaches), mended.unassigned]).toEqual([[], []]);
  },
);

it.each([
  ['SameRoute: A; C', [[], [], [], []]],
  ['InSequence: C; A', [[], [18], [], []]],
  ['SeparateRoutes: A; C', [[19], [19], [], []]],
  ['OneOf: A; C', [[20], [20], [20], [20]]],
])('a hand move is told of %s', async (relation, codes) => {
  const instance = compiled(day([relation]));
  const assignment = [visitsTo(instance, [0]), visitsTo(instance, [1])];
  const positions = positionsFor(instance, await createScheduler(instance), assignment, 2);
  expect(positions.map((position) => position.codes)).toEqual(codes);
});

it.each(['SameRoute: A; C', 'InSequence: C; A', 'InSequence: A; C'])(
  'a hand move takes the group of %s along, for the cost that it shows',
  async (relation) => {
    const scenario = day([relation], { routes: [FLEET[0], { ...FLEET[1], CostPerUnitTime: 2 }] });
    scenario.plan = planOf(scenario, [relation.endsWith('A') ? [2, 0] : [0, 2], [1]]);
    const costOf = async (changed) => (await planner.evaluate(changed)).solution.totals.cost;
    const changedBy = (recipe) => {
      const draft = structuredClone(scenario);
      recipe(draft);
      return draft;
    };
    const { id } = scenario.tables.orders[0];
    const positions = await planner.positions(scenario, id);
    const present = positions[Number(relation.endsWith('A'))];
    const before = await costOf(scenario);
    expect(positions.map(({ companions }) => companions?.length)).toEqual([undefined, undefined, 1, 1]);
    for (const position of positions.slice(2)) {
      const { solution } = await planner.evaluate(changedBy((draft) => placeOrder(draft, id, position)));
      expect([namesOn(solution)[0], solution.routes[1].breaches, solution.unassigned]).toEqual(['', [], []]);
      expect(solution.totals.cost - before).toBeCloseTo(position.addedCost - present.addedCost);
    }
    const without = await costOf(changedBy((draft) => takeOffPlan(draft, [id])));
    expect(before - without).toBeCloseTo(present.addedCost + present.companionCost);
  },
);

it('names the one order of a list that a file has wrong', async () => {
  const texts = {
    'orders.csv': 'Name,Lon,Lat\nA,-56.2,-34.9\nB,-56.2,-34.9',
    'order_relations.csv': 'Rule,OrderNames\nSameRoute,A; Zed\nOneOf,B; A; B',
  };
  const files = Object.entries(texts).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) }));
  const faults = (await readInputFiles(files)).faults.filter(({ field }) => field === 'OrderNames');
  expect(faults.map(({ message }) => message)).toEqual([
    expect.stringContaining('row 2, OrderNames: there is no order named "Zed"'),
    expect.stringContaining('row 3, OrderNames: "B" is named twice'),
  ]);
});

it('names the other order in a reason', async () => {
  const reasonsOf = async (scenario) =>
    (await planner.solve(scenario, options)).solution.unassigned.map((order) => [
      order.codes,
      wordUnassigned(order, { language: 'en', scenario }).text,
    ]);
  expect(await reasonsOf(day(['SameRoute: A; C'], { orders: [{}, {}, { SpecialtyNames: 'Lift' }] }))).toEqual([
    [[17], expect.stringContaining('must share a route with C')],
    [[6], expect.stringContaining('Lift')],
  ]);
  expect(await reasonsOf(day(['SeparateRoutes: A; C'], { routes: [FLEET[0]] }))).toEqual([
    [[19], expect.stringMatching(/C may not share R1 with A|A may not share R1 with C/)],
  ]);
});

it.each([
  ['SameRoute: A; C', ['AC', 'B']],
  ['SeparateRoutes: A; B', ['A', 'BC']],
  ['OneOf: A; C', ['A', 'B']],
])('a finished order still binds the others under %s', async (relation, expected) => {
  const orders = [{}, relation.startsWith('Same') ? pinned('R2') : {}, {}];
  const routes = [{ ...FLEET[0], CostPerUnitTime: relation.startsWith('Sep') ? 1 : 9 }, FLEET[1]];
  const scenario = day([relation], { orders, routes: routes.map((route) => ({ ...route, LatestStartTime: '12:00' })) });
  scenario.plan = planOf(scenario, [[0], []]);
  const { solution: morning } = await planner.evaluate(scenario);
  const progress = progressAt(morning, morning.routes[0].stops[1].arriveMs);
  const { solution } = await planner.solve({ ...scenario, progress }, options);
  expect(namesOn(solution).map((names) => [...names].sort().join(''))).toEqual(expected);
  expect([solution.unassigned, solution.routes.flatMap(({ breaches }) => breaches)]).toEqual([[], []]);
});

it('keeps to an order on a locked route', async () => {
  const scenario = day(['SameRoute: A; B', 'OneOf: A; C']);
  scenario.plan = planOf(scenario, [[0], []]);
  scenario.locks.routes = [scenario.tables.routes[0].id];
  const { solution } = await planner.solve(scenario, options);
  expect([namesOn(solution), solution.unassigned.map(({ name }) => name)]).toEqual([['A', ''], ['B']]);
  expect(wordUnassigned(solution.unassigned[0], { language: 'en', scenario }).text).toMatch(/same route as A/);
});

const PAIR = { order_pairs: rows([{ FirstOrderName: 'A', SecondOrderName: 'B' }]) };

it.each([
  [['SameRoute: A; Zed; a'], {}, ['unknown-order 1', 'relation-names-twice 1']],
  [['Together: A; B', 'OneOf: A'], {}, ['not-choice 1', 'relation-of-one 2']],
  [['InSequence: A; B', 'InSequence: B; C', 'InSequence: C; A'], {}, ['relation-in-circle 3']],
  [['InSequence: B; A', 'SeparateRoutes: A; B'], PAIR, ['relation-in-circle 1', 'relation-tied 2']],
  [['InSequence: B; A'], { orders: [pinned('R1', 2), pinned('R1', 3)] }, ['relation-in-circle 1']],
  [['InSequence: B; A'], { orders: [{ AssignmentRule: 4 }] }, ['relation-in-circle 1']],
  [['SameRoute: B; C'], { ...PAIR, orders: [pinned('R1'), {}, pinned('R2')] }, ['relation-pinned-apart 1']],
  [['SameRoute: A; B'], { orders: [{ AssignmentRule: 5 }, { AssignmentRule: 5 }] }, ['relation-anchored-alike 1']],
  [['SeparateRoutes: A; B'], { orders: [pinned('R1'), pinned('R1')] }, ['relation-pinned-together 1']],
  [['OneOf: A; B'], { orders: [pinned('R1'), pinned('R2')] }, ['relation-both-pinned 1']],
  [['SameRoute: A; B; C'], { orders: [{ AssignmentRule: 0 }] }, ['relation-order-excluded 1']],
])('%j is reported with its row', (relations, more, expected) => {
  const faults = compileScenario(day(relations, more)).faults.filter((fault) => fault.table === 'order_relations');
  expect(faults.map(({ code, rowNumber }) => `${code} ${rowNumber}`)).toEqual(expected);
});

it('follows an order that is renamed or deleted', () => {
  const scenario = day(['SameRoute: a;B;C', 'OneOf: B; C']);
  const [a, b] = scenario.tables.orders;
  setCell(scenario, 'orders', a, 'Name', 'Home');
  removeRows(scenario, 'orders', [b.id]);
  expect(scenario.tables.order_relations.map(({ attributes }) => attributes.OrderNames)).toEqual(['Home; C']);
});

it('is added to a scenario that was stored without it', () => {
  const scenario = day([]);
  const { order_relations: _, ...tables } = scenario.tables;
  expect(withAllTables({ ...scenario, tables })).toEqual(scenario);
});

it('the search matches the oracle on days full of relations', async () => {
  const rules = new Set();
  for (const seed of seeds(25)) {
    const scenario = scenarioOf(randomRequest(seed + 500, { related: true, orders: 4 }));
    const instance = compiled(scenario);
    for (const { rule } of instance.problem.relations) rules.add(rule);
    const best = bestPlan(instance).score;
    const { solution } = await planner.solve(scenario, { ...options, iterations: 2000 });
    expect.soft(solution.score, `seed ${seed}`).toEqual({ ...best, objective: expect.closeTo(best.objective, 3) });
  }
  expect(rules.size).toBe(4);
});

it('the search keeps relations among all other rules, also in threads', async () => {
  for (const seed of seeds(6)) {
    const instance = instanceOf(randomRequest(seed, { related: true, orders: seed % 2 ? 24 : 70 }));
    const request = { instance, start: instance.problem.vehicles.map(() => []), iterations: 1000, seed };
    const { assignment } = await runSearch(request, { kernelBuild: debugKernel, helpers: [createSearchHelper()] });
    expect(assignment.flat().length).toBeGreaterThan(0);
    expect(await breachesOf(instance, assignment), `seed ${seed}`).toEqual([]);
  }
});
