import { expect, it } from 'vitest';
import { ownerField, tablesOwnedBy } from './owners.ts';

it('tells from the fields which tables belong to orders and to routes', () => {
  expect(tablesOwnedBy('orders').slice(0, 2)).toEqual(['order_pairs', 'order_relations']);
  expect(tablesOwnedBy('routes').slice(0, 3)).toEqual(['breaks', 'route_renewals', 'route_zones']);
  expect([tablesOwnedBy('depots'), ownerField('orders'), ownerField('routes')]).toEqual([[], undefined, undefined]);
});
