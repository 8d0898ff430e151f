import { expect, it } from 'vitest';
import { readScenario } from '../formats/service/read.ts';
import { duplicateRow, freshNames, newRow, removeRows, setCell } from './edit.ts';

const day = () =>
  readScenario({
    tournee: {
      plan: { routes: [{ routeId: 'routes-1', visits: [{ kind: 'order', id: 'orders-1' }] }] },
      locks: { orders: ['orders-1'], routes: [] },
    },
    orders: [{ Name: 'A', RouteName: 'van 1', Sequence: 2, AssignmentRule: 1 }, { Name: 'B' }],
    depots: [{ Name: 'Yard' }],
    routes: [{ Name: 'Van 1', StartDepotName: 'Yard' }, { Name: 'Van 3' }],
    breaks: [{ RouteName: 'VAN 1', ServiceTime: 30 }],
    order_pairs: [{ FirstOrderName: 'A', SecondOrderName: 'B' }],
  }).scenario;

const column = (rows, name) => rows.map((row) => row.attributes[name]);

it('carries a new name to the rows that refer to the old one', () => {
  const scenario = day();
  setCell(scenario, 'routes', scenario.tables.routes[0], 'Name', 'Ana');
  expect([...column(scenario.tables.breaks, 'RouteName'), ...column(scenario.tables.orders, 'RouteName')]).toEqual([
    'Ana',
    'Ana',
    undefined,
  ]);
});

it('removes a route with its breaks, and frees its orders', () => {
  const scenario = day();
  removeRows(scenario, 'routes', ['routes-1']);
  expect([scenario.tables.breaks, scenario.plan.routes, scenario.tables.orders[0].attributes]).toEqual([
    [],
    [],
    { Name: 'A' },
  ]);
});

it('removes an order from its pair, the plan and the locks', () => {
  const scenario = day();
  removeRows(scenario, 'orders', ['orders-1']);
  expect([scenario.tables.order_pairs, scenario.plan.routes[0].visits, scenario.locks.orders]).toEqual([[], [], []]);
});

it('copies a route with its breaks, under names that are free', () => {
  const scenario = day();
  duplicateRow(scenario, 'routes', scenario.tables.routes[0], 2);
  expect(column(scenario.tables.routes, 'Name')).toEqual(['Van 1', 'Van 3', 'Van 2', 'Van 4']);
  expect(column(scenario.tables.breaks, 'RouteName')).toEqual(['VAN 1', 'Van 2', 'Van 4']);
  expect(freshNames([newRow('routes', { Name: 'T-09' })], 'T-08')).toEqual(['T-10']);
});
