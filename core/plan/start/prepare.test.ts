import { describe, expect, test } from 'vitest';
import { compiled, scenarioOf } from '../../../test/oracle/instance.ts';
import { bestPlan } from '../../../test/oracle/plan.ts';
import { type Street, solveByHand, streetRequest } from '../../../test/oracle/street.ts';
import type { Assignment } from '../model/types.ts';
import { placeOf } from '../solution/assignment.ts';
import { type Purpose, prepare } from './prepare.ts';

/** `plan` has a script per route, and `locked` names orders and routes. */
async function prepared(street: Street, purpose: Purpose, plan: string[] = [], locked: string[] = []) {
  const scenario = scenarioOf(streetRequest(street));
  const instance = compiled(scenario);
  const { problem, travel } = instance;
  const ids = (rows: { id: string; name: string }[]) =>
    rows.filter(({ name }) => locked.includes(name)).map(({ id }) => id);
  scenario.plan = plan.length > 0 ? solveByHand(instance, ...plan).plan : null;
  scenario.locks = { orders: ids(problem.orders), routes: ids(problem.vehicles) };
  const day = await prepare(scenario, problem, travel, purpose);
  expect(problem, 'the compiled problem is left as it was').toEqual(compiled(scenario).problem);
  const places = [...problem.depots, ...problem.orders];
  const scripts = (assignment: Assignment) =>
    assignment.map((visits, vehicle) =>
      visits.map((visit) => places[placeOf(problem, problem.vehicles[vehicle], visit)].name).join(' '),
    );
  return {
    start: scripts(day.start),
    lockedRoutes: day.instance.problem.vehicles.filter((vehicle) => vehicle.locked).map(({ name }) => name),
    best: () => scripts(bestPlan(day.instance).assignment),
  };
}

const routes = { Van: { EndDepotName: null }, Dear: { EndDepotName: null, FixedCost: 500 } };
const on = (RouteName: string, Sequence: number | null, more = {}) => ({ RouteName, Sequence, ...more });

describe('the starting plan', () => {
  const orders = {
    A: { at: 10, ...on('Van', null) },
    B: { at: 20, ...on('Van', 9) },
    C: { at: 30, ...on('Van', 4) },
    D: {},
  };

  test("is the orders' RouteName and Sequence, or the scenario's plan", async () => {
    expect((await prepared({ orders, routes }, 'afresh', ['', 'D A'])).start).toEqual(['C B A', '']);
    expect((await prepared({ orders, routes }, 'improve', ['', 'D A'])).start).toEqual(['', 'D A']);
    expect((await prepared({ orders, routes }, 'improve')).start).toEqual(['C B A', '']);
    expect((await prepared({ orders, routes }, 'evaluate')).start).toEqual(['', '']);
  });

  test('keeps a locked route even afresh', async () => {
    const { start, lockedRoutes } = await prepared({ orders, routes }, 'afresh', ['', 'D A'], ['Dear']);
    expect([start, lockedRoutes]).toEqual([['C B', 'D A'], ['Dear']]);
  });

  const loads = (kilometres: number[], sequences: number[]): Street => ({
    orders: Object.fromEntries(
      kilometres.map((at, index) => ['ABCD'[index], { at, DeliveryQuantities: '1', ...on('Van', sequences[index]) }]),
    ),
    depots: { Depot: {}, Yard: { at: 45 } },
    routes: { Van: { Capacities: '3' } },
    renewals: [{ ServiceTime: 5 }, { DepotName: 'Yard', ServiceTime: 5 }],
  });

  test('gets the renewals that its loads need, at the best depot', async () => {
    expect((await prepared(loads([10, 40, 50, 60], [1, 2, 3, 4]), 'afresh')).start).toEqual(['A B Yard C D']);
  });

  test('renews where the numbers leave a gap, and not where they leave none to spare', async () => {
    expect((await prepared(loads([2, 15, 15, 15], [2, 4, 5, 6]), 'afresh')).start).toEqual(['A Depot B C D']);
    expect((await prepared(loads([10, 20, 30], [10, 20, 30]), 'afresh')).start).toEqual(['A B C']);
  });
});

describe('locks', () => {
  const orders = { A: { at: 10 }, B: { at: 20 }, C: { at: 30 } };

  test('keep orders on their route and in sequence, and leave the others free', async () => {
    expect((await prepared({ orders, routes }, 'improve', ['', 'C A B'])).best()).toEqual(['A B C', '']);
    expect((await prepared({ orders, routes }, 'afresh', ['', 'C A B'], ['C', 'B'])).best()).toEqual(['', 'A C B']);
  });

  test('fit in between the sequences of pinned orders', async () => {
    const pinned = { AssignmentRule: 1 };
    const mixed = {
      A: { at: 10, ...on('Dear', 6, pinned) },
      B: { at: 20 },
      C: { at: 30, ...on('Dear', 5, pinned) },
      D: { at: 5 },
    };
    const { best } = await prepared({ orders: mixed, routes }, 'improve', ['', 'C D A B'], ['D']);
    expect(best()).toEqual(['', 'B C D A']);
  });

  test('keep an anchored order anchored', async () => {
    const anchored = { ...orders, C: { at: 30, AssignmentRule: 4 } };
    const { best } = await prepared({ orders: anchored, routes }, 'improve', ['A B', 'C'], ['C']);
    expect(best()).toEqual(['', 'C B A']);
  });

  test('hold all that is planned when only new orders are fitted in, and a route that breaks a rule as it is', async () => {
    expect((await prepared({ orders, routes }, 'insert', ['', 'C A'])).best()[1].replace('B ', '')).toBe('C A');
    const small = { ...routes, Van: { MaxOrderCount: 1 } };
    expect(await prepared({ orders, routes: small }, 'insert', ['B A'])).toMatchObject({
      start: ['B A', ''],
      lockedRoutes: ['Van'],
    });
  });
});
