import { expect, it } from 'vitest';
import { clock } from '../../../bench/search/request.ts';
import { congested } from '../../../test/oracle/congestion.ts';
import { randomRequest, seeds } from '../../../test/oracle/generate.ts';
import { instanceOf } from '../../../test/oracle/instance.ts';
import { inTableOrder, randomDay, visitsTo } from '../../../test/scheduling/days.ts';
import { hardWindow, type Line, lineRequest } from '../../../test/scheduling/line.ts';
import { codesOf, createScheduler } from '../model/scheduler.ts';
import { Rule, type Visit } from '../model/types.ts';
import { positionsFor } from './index.ts';
import { jobOf, visitsWithout } from './job.ts';
import { RouteBounds } from './route-bounds.ts';
import { scanSlots } from './scan.ts';
import { visitsWith } from './slot.ts';

async function positions(line: Line, plan: number[][], order: number) {
  const instance = instanceOf(lineRequest(line));
  const assignment = plan.map((orders) => visitsTo(instance, orders));
  return positionsFor(instance, await createScheduler(instance), assignment, order);
}

it('gives the added cost, or the rule that bars it, for every position', async () => {
  const orders = [{ at: 10, ...hardWindow('08:00', '08:15') }, { at: 20 }, { at: 30, TimeWindowEnd1: '08:25' }];
  const found = await positions({ orders, routes: [{}, { FixedCost: 100 }] }, [[0, 2, 1], []], 2);
  expect(found.map(({ index, addedCost, codes }) => [index, Math.round(addedCost), codes])).toEqual([
    [0, 40, [Rule.hardWindow]],
    [1, 20, []],
    [2, 20, []],
    [0, 160, []],
  ]);
  expect(found[1]).toMatchObject({ partnerIndex: null, addedLateSeconds: 300 });
});

it('finds the best place for the other half of a pair, from either half', async () => {
  const line = {
    orders: [{ at: 10 }, { at: 30 }, { at: 20 }, { at: 40 }],
    routes: [{ EndDepotName: null }],
    pairs: [{ FirstOrderName: 'A', SecondOrderName: 'B' }],
  };
  const indices = async (order: number) =>
    (await positions(line, [[2, 3]], order)).map(({ partnerIndex }) => partnerIndex);
  expect(await indices(0)).toEqual([1, 1, 2]);
  expect(await indices(1)).toEqual([0, 0, 0]);
});

it('adds a reload where that makes the order fit', async () => {
  const orders = [
    { at: 10, DeliveryQuantities: '2' },
    { at: 15, DeliveryQuantities: '2' },
  ];
  const line = { orders, routes: [{ Capacities: '3' }], renewals: [{ ServiceTime: 5 }] };
  const withReload = { codes: [], addedCost: expect.closeTo(35), renewal: { depotId: expect.any(String), index: 1 } };
  expect(await positions(line, [[0]], 1)).toMatchObject([withReload, withReload]);
  const [short] = await positions({ ...line, routes: [{ Capacities: '3', MaxTotalTime: 50 }] }, [[0]], 1);
  expect([short.codes, short.renewal]).toEqual([[Rule.capacity], undefined]);
});

it('offers nothing on a locked route', async () => {
  const instance = instanceOf(lineRequest({ orders: [{ at: 10 }], routes: [{}, {}] }));
  instance.problem.vehicles[0].locked = true;
  const found = positionsFor(instance, await createScheduler(instance), [[], []], 0);
  expect(found.map(({ routeId }) => routeId)).toEqual([instance.problem.vehicles[1].id]);
});

it('misses no place for the other half of a pair that fits or is cheaper', async () => {
  let fitting = 0;
  for (const seed of seeds(120)) {
    const instance = instanceOf({ ...randomRequest(seed, { dense: true }), route_renewals: undefined });
    const scheduler = await createScheduler(instance);
    const { orders, vehicles } = instance.problem;
    const [first, second, ...others] = visitsTo(instance, [...orders.keys()]);
    const planned = others.filter(({ index }) => orders[index].pair === null && orders[index].rule === 'free');
    const assignment = vehicles.map((_, vehicle) => (vehicle === 0 ? planned : []));
    const price = (index: number, partnerIndex: number): number => {
      const visits: Visit[] = planned.toSpliced(partnerIndex, 0, second).toSpliced(index, 0, first);
      return scheduler.price(0, visits);
    };
    for (const { index, partnerIndex, codes, companions } of positionsFor(instance, scheduler, assignment, 0).slice(
      0,
      planned.length + 1,
    )) {
      // Such a position is judged with more orders than these prices are.
      if (companions) continue;
      const least = Math.min(
        ...Array.from({ length: planned.length + 1 - index }, (_, gap) => price(index, index + gap)),
      );
      expect(price(index, partnerIndex as number), `seed ${seed}`).toBeCloseTo(least, 5);
      // An alternative that is served elsewhere is no matter for one route's price.
      const onRoute = codes.filter((code) => code !== Rule.oneOf);
      expect(onRoute.length === 0, `seed ${seed}`).toBe(least < Infinity);
      if (least < Infinity) fitting++;
    }
  }
  expect(fitting).toBeGreaterThan(20);
});

it('leaves untimed, in a large plan, only positions that are truly barred', async () => {
  const orders = Array.from({ length: 520 }, (_, index) => ({
    Name: `O${index}`,
    at: 1 + (index % 26),
    ...hardWindow('08:00', clock(8 * 60 + 11 + (index % 26))),
  }));
  const instance = instanceOf(lineRequest({ orders, routes: Array.from({ length: 20 }, () => ({})) }));
  const scheduler = await createScheduler(instance);
  const assignment = instance.problem.vehicles.map((_, route) =>
    visitsTo(instance, [...orders.keys()].slice(26 * route, 26 * route + 26)),
  );
  const moved = assignment[0][12];
  const found = positionsFor(instance, scheduler, assignment, moved.index);
  const onRoute = (route: number) => found.filter(({ routeId }) => routeId === instance.problem.vehicles[route].id);
  const truth = onRoute(1).map(({ index }) => scheduler.judge(1, assignment[1].toSpliced(index, 0, moved)).broken);
  expect(onRoute(1).map(({ codes }) => codes)).toEqual(truth);
  expect(onRoute(1).map(({ addedCost }) => addedCost < Infinity)).toEqual(truth.map((codes) => codes.length === 0));
  expect(onRoute(0).every(({ addedCost }) => addedCost < Infinity)).toBe(true);
  expect(new Set(truth.map((codes) => codes.length))).toEqual(new Set([0, 1]));
});

it('never bars a slot for a rule that it keeps, nor overrates its cost', async () => {
  let barred = 0;
  for (const seed of seeds(120)) {
    const day = instanceOf(
      seed % 2
        ? randomRequest(seed)
        : randomDay(seed, { orders: 5, traffic: seed % 4 === 0, endsShift: seed % 3 === 0 }),
    );
    const instance = seed % 8 === 2 ? congested(day, seed) : day;
    const scheduler = await createScheduler(instance);
    const job = jobOf(instance.problem, seed % 3);
    const route = new RouteBounds(instance, 0, visitsWithout(inTableOrder(instance), job));
    scanSlots(route, job, (slot) => {
      const { broken, cost, penalty } = scheduler.judge(0, visitsWith(route.visits, job, slot));
      expect(broken, `seed ${seed}`).toEqual(expect.arrayContaining(codesOf(slot.barred)));
      expect(slot.leastCost, `seed ${seed}`).toBeLessThan(cost + penalty + 1e-6);
      if (slot.barred !== 0) barred++;
    });
  }
  expect(barred).toBeGreaterThan(100);
});
