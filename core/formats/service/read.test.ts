import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileScenario } from '../../scenario/compile.ts';
import { SETTINGS, TABLES } from '../../scenario/fields/index.ts';
import { readScenario } from './read.ts';
import { versionFault } from './saved-state.ts';
import { writeScenario } from './write.ts';

const SAMPLE = readFileSync(new URL('../../../test/samples/scenario-v1.json', import.meta.url), 'utf8');

it('opens a scenario saved in format 1', () => {
  const { scenario, faults } = readScenario(SAMPLE);
  expect([faults, compileScenario(scenario).faults]).toEqual([[], []]);
  expect(scenario).toMatchObject({
    name: 'Monday',
    region: 'demo-montevideo',
    locks: { orders: ['o1'] },
    progress: { routes: [{ aboard: ['o1'] }] },
  });
  expect(scenario.plan.routes[0].visits.map(({ id }) => id)).toEqual(['o1', 'd1', 'o2', 'o3']);
  expect(scenario.tables.orders[0]).toMatchObject({ id: 'o1', attributes: { Name: 'Bakery', Phone: '099 001' } });
  const { order_relations, ...released } = scenario.tables;
  expect(Object.values(released).every((rows) => rows.length > 0)).toBe(true);
  expect(order_relations).toEqual([]);
});

it('reads back what it writes, faulty values and a typed matrix included', () => {
  const { scenario } = readScenario(SAMPLE);
  scenario.tables.orders[1].attributes.ServiceTime = 'a while';
  const saved = JSON.stringify(
    writeScenario({ ...scenario, travelMatrix: { times: [Float64Array.of(0, Number.NaN)], distances: [[0, 1]] } }),
  );
  expect(readScenario(saved)).toEqual({
    scenario: { ...scenario, travelMatrix: { times: [[0, null]], distances: [[0, 1]] } },
    faults: [],
  });
});

it('keeps the tables of a scenario whose plan is damaged, and its ids distinct', () => {
  const saved = JSON.parse(SAMPLE);
  saved.tournee.plan.routes[0].visits = 7;
  saved.orders.features[1].id = 'o1';
  const { scenario, faults } = readScenario(saved);
  expect(faults).toMatchObject([{ severity: 'warning', code: 'damaged-part' }]);
  expect([scenario.plan, scenario.tables.orders.map(({ id }) => id)]).toEqual([null, ['o1', 'orders-2', 'o3']]);
});

it.each([
  ['newer-version', { tournee: { version: 3 }, orders: 'a new shape' }],
  ['not-json', SAMPLE.slice(0, 400)],
  ['not-scenario', '[1, 2]'],
  ['not-scenario', { name: 'a package' }],
  ['not-table', { orders: 5 }],
  ['not-row', { orders: [null] }],
  ['not-geometry', { orders: [{ geometry: { x: 1, y: 'north' } }] }],
  ['not-matrix', { orders: [], travel_matrix: { times: [[0]] } }],
  ['given-twice', { orders: [{ TimeWindowStart: '08:00', TimeWindowStart1: '09:00' }] }],
  ['too-deep', `{"orders": [], "overrides": ${'['.repeat(5000)}${']'.repeat(5000)}}`],
  ['too-many-rows', { routes: new Array(1001).fill(null) }],
])('refuses with %s', (code, json) => {
  expect(readScenario(json).faults).toMatchObject([{ severity: 'error', code }]);
});

it('keeps hostile names as plain columns', () => {
  const { scenario } = readScenario(
    '{"__proto__": {"x": 1}, "orders": [{"__proto__": null, "constructor": "c", "Name": "toString"}]}',
  );
  expect(scenario.tables.orders[0].attributes).toEqual({ _proto_: null, constructor: 'c', Name: 'toString' });
  expect(scenario.settings.x).toBeUndefined();
});

it('answers any value in any field or setting with faults, never with an exception', () => {
  const fields = Object.values(TABLES).flatMap((table) =>
    [...table.fields.map(({ name }) => name), 'geometry'].map((name) => [table.name, name]),
  );
  const keys = [...SETTINGS.map(({ name }) => name), ...Object.keys(TABLES), 'travel_matrix', 'tournee'];
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('constructor', '{', -1, 1e308, '', '2026-03-02', { toString: 1 }),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...fields),
      value,
      fc.constantFrom(...keys),
      value,
      ([table, field], cell, key, setting) => {
        const relation = { attributes: { Rule: 'SameRoute', OrderNames: 'Bakery' } };
        const request = { ...JSON.parse(SAMPLE), order_relations: { features: [relation] } };
        const [feature] = request[table].features;
        (field === 'geometry' ? feature : feature.attributes)[field] = cell;
        const { problem, faults } = compileScenario(readScenario({ ...request, [key]: setting }).scenario);
        expect(problem === null).toBe(faults.some(({ severity }) => severity === 'error'));
        JSON.stringify(problem, (_, part) => (Number.isNaN(part) ? expect.unreachable('NaN in a problem') : part));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

it('a version that is written as text is not taken for a newer one', () => {
  expect(['2', '3', 'next'].map((version) => versionFault({ version })?.code)).toEqual([
    undefined,
    'newer-version',
    'newer-version',
  ]);
});
