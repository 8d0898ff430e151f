// A planner works out again, and sends to the page, only what an edit has changed. Nobody must be able to tell.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createPlanner } from '../../core/pipeline/planner.ts';
import type { Planner } from '../../core/pipeline/types.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import { emptyScenario, newRow } from '../../core/scenario/edit.ts';
import type { Plan } from '../../core/scenario/plan.ts';
import type { Json, Row, Scenario, TableName } from '../../core/scenario/types.ts';
import { regionOf } from '../../test/support/regions.ts';
import { at, osm, TOWN } from '../../test/support/town.ts';
import { connectPlanner } from './client.ts';
import { hostPlanner } from './host.ts';
import { scenarioChanges, withScenarioChanges } from './scenario-changes.ts';

const region = await regionOf(osm(TOWN));

function place(number: number): Row['geometry'] {
  const [x, y] = at(50 + ((number * 137) % 900), number % 2 ? 290 : 10);
  return { x, y };
}

const order = (number: number): Row => newRow('orders', { ServiceTime: 5, DeliveryQuantities: '1' }, place(number));

function townDay(): Scenario {
  const scenario = { ...emptyScenario(), settings: { default_date: '2027-03-01' } };
  const { tables } = scenario;
  tables.depots = [newRow('depots', { Name: 'Yard' }, place(0))];
  tables.orders = Array.from({ length: 9 }, (_, number) => order(number + 1));
  tables.routes = ['A', 'B', 'C'].map((Name) =>
    newRow('routes', { Name, StartDepotName: 'Yard', EndDepotName: 'Yard', Capacities: '4' }),
  );
  tables.breaks = [newRow('breaks', { RouteName: 'A', ServiceTime: 10, MaxTravelTimeBetweenBreaks: 2 })];
  const routes: Plan['routes'] = tables.routes.map((route, index) => ({
    routeId: route.id,
    visits: tables.orders.slice(3 * index, 3 * index + 3).map(({ id }) => ({ kind: 'order', id })),
  }));
  return { ...scenario, plan: { routes } };
}

function withTable(scenario: Scenario, table: TableName, change: (rows: Row[]) => Row[]): Scenario {
  return { ...scenario, tables: { ...scenario.tables, [table]: change(scenario.tables[table]) } };
}

function withRow(scenario: Scenario, table: TableName, pick: number, change: Partial<Row>): Scenario {
  return withTable(scenario, table, (rows) =>
    rows.map((row, index) =>
      index === pick % rows.length
        ? { ...row, ...change, attributes: { ...row.attributes, ...change.attributes } }
        : row,
    ),
  );
}

function withSetting(scenario: Scenario, key: string, value: Json): Scenario {
  return { ...scenario, settings: { ...scenario.settings, [key]: value } };
}

function withMove(scenario: Scenario, pick: number, target: number): Scenario {
  const { id } = scenario.tables.orders[pick % scenario.tables.orders.length];
  const routes = (scenario.plan as Plan).routes.map(({ routeId, visits }, index) => {
    const left = visits.filter((visit) => visit.id !== id);
    return { routeId, visits: index === target % 4 ? left.toSpliced(target % 3, 0, { kind: 'order', id }) : left };
  });
  return { ...scenario, plan: { routes } };
}

const EDITS: ((scenario: Scenario, pick: number, value: number) => Scenario)[] = [
  withMove,
  (scenario, pick, value) => withRow(scenario, 'orders', pick, { attributes: { ServiceTime: value - 3 } }),
  (scenario, pick, value) => withRow(scenario, 'orders', pick, { attributes: { Name: `Shop ${pick} ${value}` } }),
  (scenario, pick, value) => withRow(scenario, 'orders', pick, { geometry: place(value) }),
  (scenario, pick, value) => withRow(scenario, 'routes', pick, { attributes: { AssignmentRule: 1 + (value % 2) } }),
  (scenario, pick) => withTable(scenario, 'orders', (rows) => rows.toSpliced(pick % rows.length, 1)),
  (scenario, pick, value) => withTable(scenario, 'orders', (rows) => rows.toSpliced(pick % 5, 0, order(value))),
  (scenario) => withTable(scenario, 'routes', (rows) => rows.toReversed()),
  (scenario, pick, value) => withRow(scenario, 'routes', pick, { attributes: { Capacities: String(1 + (value % 5)) } }),
  (scenario, pick, value) => withRow(scenario, 'orders', pick, { attributes: { DeliveryQuantities: `${value / 10}` } }),
  (scenario, pick, value) => withRow(scenario, 'orders', pick, { attributes: { TimeWindowEnd1: `08:${10 + value}` } }),
  (scenario, _, value) => withRow(scenario, 'depots', 0, { attributes: { TimeWindowStart1: `08:${10 + value}` } }),
  (scenario, _, value) => withRow(scenario, 'breaks', 0, { attributes: { ServiceTime: value } }),
  (scenario, _, value) => withSetting(scenario, 'time_window_factor', ['Low', 'Medium', 'High'][value % 3]),
  (scenario, _, value) => withSetting(scenario, 'traffic_profile', [{ from: '08:00', factor: 0.5 + value / 100 }]),
  (scenario, _, value) =>
    withTable(scenario, 'point_barriers', (rows) =>
      rows.length > 0 ? [] : [newRow('point_barriers', {}, place(value))],
    ),
];

async function acrossChannel(use: (planner: Planner) => Promise<void>): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  hostPlanner(port2, () => createPlanner({ region }));
  const planner = connectPlanner(() => ({ endpoint: port1, setBusy: () => {}, terminate: () => port1.close() }), null);
  await use(planner).finally(planner.dispose);
}

it('gives after any edits what a new planner gives', async () => {
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(50), fc.nat(50));
  let solved = 0;
  const property = fc.asyncProperty(fc.array(edit, { minLength: 10, maxLength: 15 }), (edits) =>
    acrossChannel(async (planner) => {
      let scenario = townDay();
      for (const [change, pick, value] of edits) {
        scenario = change(scenario, pick, value);
        const afresh = await createPlanner({ region }).evaluate(scenario);
        expect(await planner.evaluate(scenario)).toEqual(afresh);
        if (afresh.solution) solved++;
      }
    }),
  );
  await fc.assert(property, { seed: 1, numRuns: 12 });
  expect(solved).toBeGreaterThan(80);
});

it('keeps the routes and lines that an edit leaves alone as the same objects', () =>
  acrossChannel(async (planner) => {
    const scenario = townDay();
    const routesOf = async (day: Scenario): Promise<Solution['routes']> =>
      ((await planner.evaluate(day)).solution as Solution).routes;
    const before = await routesOf(scenario);
    const after = await routesOf(withRow(scenario, 'orders', 4, { attributes: { ServiceTime: 30 } }));
    expect(after.map((route, index) => route === before[index])).toEqual([true, false, true]);
    expect(after[1].stops[2].line?.length).toBeGreaterThan(1);
    expect(after[1].stops[2].line).toBe(before[1].stops[2].line);
  }));

it('sends only the parts and rows of a scenario that changed', () => {
  const scenario = townDay();
  const edited = { ...withRow(scenario, 'routes', 1, { attributes: { Capacities: '5' } }), name: 'Tuesday' };
  const changes = scenarioChanges(scenario, edited);
  expect(changes).toEqual({ parts: { name: 'Tuesday' }, tables: [['routes', [0, edited.tables.routes[1], 2]]] });
  expect(withScenarioChanges(scenario, changes).tables.orders).toBe(scenario.tables.orders);
});
