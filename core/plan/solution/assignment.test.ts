import { expect, test } from 'vitest';
import { instanceOf } from '../../../test/oracle/instance.ts';
import { streetRequest } from '../../../test/oracle/street.ts';
import type { PlanVisit } from '../../scenario/plan.ts';
import { toAssignment, toPlan } from './assignment.ts';

const instance = instanceOf(
  streetRequest({ orders: { A: { at: 10 }, B: { at: 20 } }, routes: { Van: {}, Other: {} }, renewals: [{}] }),
);
const { orders, depots, vehicles } = instance.problem;
const [a, b] = orders.map(({ id }): PlanVisit => ({ kind: 'order', id }));
const renewal: PlanVisit = { kind: 'renewal', id: depots[0].id };
const planOf = (...lists: PlanVisit[][]) => ({
  routes: lists.map((visits, at) => ({ routeId: vehicles[at]?.id ?? 'gone', visits })),
});

test('a plan survives the round trip', () => {
  const plan = planOf([b, renewal, a], []);
  expect(toPlan(instance, toAssignment(instance, plan))).toEqual(plan);
});

test('passes over what is gone, repeated or not allowed', () => {
  const gone: PlanVisit = { kind: 'order', id: 'gone' };
  const tidied = (...lists: PlanVisit[][]) => toPlan(instance, toAssignment(instance, planOf(...lists)));
  expect(tidied([a, gone, a], [renewal, a, b], [b])).toEqual(planOf([a], [b]));
  expect(tidied([gone, renewal], [])).toEqual(planOf([], []));
});

test('takes the headings that are quickest for the whole route, and keeps those that are given', () => {
  // Node 3 is A the other way round: slower to reach from the depot, but much quicker on to B.
  const times = Int32Array.from([0, 1, 9, 2, 1, 0, 9, 9, 1, 9, 0, 9, 9, 9, 1, 0]);
  const travel = {
    ...instance.travel,
    size: 4,
    matrices: [{ times, distances: times }],
    nodesOfPlace: [[0], [1, 3], [2]],
  };
  const network = { ...instance, travel };
  const headingOfA = (...visits: PlanVisit[]) =>
    toPlan(network, toAssignment(network, planOf(visits))).routes[0].visits[0].heading;
  expect([headingOfA(a), headingOfA(a, b), headingOfA({ ...a, heading: 0 }, b)]).toEqual([0, 1, 0]);
});
