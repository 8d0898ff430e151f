import { expect, it } from 'vitest';
import { emptyScenario } from '../scenario/edit.ts';
import { withUsualDrivers } from './hand-over.ts';

const row = (id, attributes) => ({ id, attributes: { Name: id, ...attributes }, geometry: null });
const route = (routeId, orders) => ({ routeId, visits: [...orders].map((id) => ({ kind: 'order', id })) });

function traded(change = (_) => {}, routes = [route('A', 'xyz'), route('B', 'w')]) {
  const day = emptyScenario();
  day.tables.routes = ['A', 'B', 'C'].map((id) => row(id, { Capacities: '9', Phone: id }));
  day.tables.orders = Object.entries({ x: 'B', y: 'B', z: 'C', w: 'C' }).map(([id, UsualRoute]) =>
    row(id, { UsualRoute }),
  );
  change(day);
  return withUsualDrivers(day, { routes })?.routes.map(({ routeId }) => routeId);
}

it('hands each route to the driver who knows most of it, an idle one too, and within its day', () => {
  expect(traded()).toEqual(['B', 'C']);
  expect(traded(undefined, [route('A@0', 'x'), route('A@1', 'y')])).toEqual(['B@0', 'B@1']);
  expect(traded(undefined, [route('B', 'xyz'), route('C', 'w')])).toBeUndefined();
});

it.each([
  ['another capacity', ({ tables }) => Object.assign(tables.routes[0].attributes, { Capacities: '8' })],
  ['a break of its own', ({ tables }) => tables.breaks.push(row('b', { RouteName: 'A', ServiceTime: 30 }))],
  ['a pinned order', ({ tables }) => Object.assign(tables.orders[0].attributes, { RouteName: 'A' })],
  ['a lock', ({ locks }) => locks.routes.push('A')],
  ['a locked order', ({ locks }) => locks.orders.push('x')],
])('leaves its route to a vehicle with %s', (_, change) => {
  expect(traded(change)).toEqual(['A', 'C']);
});
