import { expect, test } from 'vitest';
import { instanceOf } from '../../../test/oracle/instance.ts';
import { solveByHand, streetRequest } from '../../../test/oracle/street.ts';
import { changesBetween } from './changes.ts';

const orders = Object.fromEntries([...'ABCDEFG'].map((name, index) => [name, { at: 10 * (index + 1) }]));
const instance = instanceOf(streetRequest({ orders, routes: { Van: {}, Truck: {}, Bike: {} } }));
const [van, truck] = instance.problem.vehicles.map(({ id }) => id);
const names = (list: { name: string }[]) => list.map(({ name }) => name).join(' ');

test('a plan does not differ from itself', () => {
  const changes = changesBetween(solveByHand(instance, 'A B', 'C'), solveByHand(instance, 'A B', 'C'));
  expect(changes).toMatchObject({ moved: [], added: [], dropped: [], resequenced: [], shifted: [], routeIds: [] });
  expect(new Set(Object.values(changes.totals))).toEqual(new Set([0]));
});

test('lists the orders that moved, came and went, and the routes concerned', () => {
  const changes = changesBetween(solveByHand(instance, 'A B', 'C D', 'G'), solveByHand(instance, 'A', 'B C E', 'G'));
  expect(changes.moved).toMatchObject([{ name: 'B', fromRouteId: van, toRouteId: truck }]);
  expect([changes.added, changes.dropped, changes.resequenced].map(names)).toEqual(['E', 'D', '']);
  expect(changes.routeIds).toEqual([van, truck]);
  expect(changes.totals.travelSeconds).toBe((20 + 100 - 40 - 80) * 60);
});

test('blames a new sequence on the fewest orders, and lists the largest shift first', () => {
  const changes = changesBetween(solveByHand(instance, 'A B C D'), solveByHand(instance, 'B C+5 D A'));
  expect(names(changes.resequenced)).toBe('A');
  expect(changes.shifted.map(({ name, seconds }) => `${name} ${seconds / 60}`)).toEqual(['A 65', 'C 5', 'D 5']);
});
