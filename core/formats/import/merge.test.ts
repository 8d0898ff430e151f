import { expect, it } from 'vitest';
import { readScenario } from '../service/read.ts';
import { mergeRows } from './merge.ts';

const HERE = { x: 1, y: 2 };

function merged(table, rows, mode) {
  const { scenario } = readScenario({
    tournee: { plan: { routes: [{ routeId: 'routes-1', visits: [{ kind: 'order', id: 'orders-1' }] }] } },
    orders: [{ Name: 'A', ServiceTime: 5, Revenue: 9, Phone: '1', geometry: HERE }, { Name: 'B' }],
    routes: [{ Name: 'Van' }, { Name: 'Truck' }],
    breaks: [
      { RouteName: 'Van', ServiceTime: 30 },
      { RouteName: 'Truck', ServiceTime: 45 },
    ],
    order_pairs: [{ FirstOrderName: 'A', SecondOrderName: 'B' }],
  });
  mergeRows(
    scenario,
    table,
    rows.map((attributes) => ({ attributes, geometry: null })),
    mode,
  );
  return scenario;
}

const attributesOf = (rows) => rows.map((row) => row.attributes);

it('adds rows, even under a name that is taken', () => {
  expect(merged('orders', [{ Name: 'A' }], 'add').tables.orders.map((row) => row.attributes.Name)).toEqual([
    'A',
    'B',
    'A',
  ]);
});

it('updates only the columns that the file has, and keeps the row on its plan', () => {
  const { tables, plan } = merged('orders', [{ Name: 'a', ServiceTime: 7, Revenue: null }, { Name: 'C' }], 'update');
  expect(tables.orders[0]).toEqual({
    id: 'orders-1',
    geometry: HERE,
    attributes: { Name: 'A', ServiceTime: 7, Phone: '1' },
  });
  expect([tables.orders.length, plan.routes[0].visits.length]).toEqual([3, 1]);
});

it('updates breaks route by route', () => {
  const { breaks } = merged('breaks', [{ RouteName: 'van', ServiceTime: 20 }], 'update').tables;
  expect(attributesOf(breaks).map((row) => row.ServiceTime)).toEqual([45, 20]);
});

it('replaces rows, and keeps what refers to a name that is still there', () => {
  expect(merged('orders', [{ Name: 'A' }], 'replace')).toMatchObject({
    plan: null,
    tables: { order_pairs: [], orders: [{ geometry: null }] },
  });
  expect(attributesOf(merged('routes', [{ Name: 'Van' }], 'replace').tables.breaks)).toEqual([
    { RouteName: 'Van', ServiceTime: 30 },
  ]);
});
