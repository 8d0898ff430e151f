import { expect, test } from 'vitest';
import { instanceOf } from '../../../test/oracle/instance.ts';
import { msAt, solveByHand, streetRequest, timeByHand } from '../../../test/oracle/street.ts';
import { Rule } from '../model/types.ts';
import { describePlan, InconsistentPlanError } from './describe.ts';

const instance = instanceOf(
  streetRequest({
    orders: {
      A: { at: 10, ServiceTime: 5, DeliveryQuantities: '0.1 4', TimeWindowStart1: '08:30' },
      B: { at: 20, DeliveryQuantities: '0.2' },
      C: { at: 30, DeliveryQuantities: '0.1' },
    },
    routes: { Van: { Capacities: '0.3' }, Idle: { FixedCost: 50 } },
  }),
);

test('gives instants, seconds, metres and plain amounts', () => {
  const { routes, unassigned, totals, plan } = solveByHand(instance, 'A+20 B');
  expect(routes[0].capacity).toEqual([0.3, null]);
  expect(routes[0].stops[0]).toMatchObject({ kind: 'start', name: 'Depot', loaded: [0.3, 4] });
  expect(routes[0].stops[1]).toMatchObject({ travelSeconds: 600, metres: expect.closeTo(10_000), waitSeconds: 1200 });
  expect(routes[0].stops[1]).toMatchObject({ arriveMs: msAt('08:10'), departMs: msAt('08:35'), loadAfter: [0.2, 0] });
  expect(routes[0].stops[1].windows).toEqual([[msAt('08:30'), null]]);
  expect(routes[1]).toMatchObject({ name: 'Idle', stops: [], totals: { cost: 0 } });
  expect(unassigned).toMatchObject([{ name: 'C', codes: [] }]);
  expect(totals).toMatchObject({ routesUsed: 1, orderCount: 2, cost: expect.closeTo(65) });
  expect(plan.routes[0].visits.map(({ id }) => id)).toEqual(instance.problem.orders.slice(0, 2).map(({ id }) => id));
});

test('shows what a plan breaks, and refuses one whose timing is wrong', () => {
  expect(solveByHand(instance, 'A+20 B C').routes[0].breaches).toMatchObject([{ code: Rule.capacity }]);
  const stops = timeByHand(instance, 'B');
  stops[1].distance--;
  expect(() => describePlan(instance, [stops, []])).toThrow(InconsistentPlanError);
});
