// Typical traffic, in which each leg answers to the hour by its own class.
import { expect, test } from 'vitest';
import debugKernel from '#kernels/search-debug';
import { seededRandom } from '../../bench/search/random.ts';
import { clock } from '../../bench/search/request.ts';
import { auditRoute } from '../../core/plan/audit/index.ts';
import { createScheduler } from '../../core/plan/model/scheduler.ts';
import { runSearch } from '../../core/search/run.ts';
import { inTableOrder } from '../scheduling/days.ts';
import { lineRequest } from '../scheduling/line.ts';
import { congested } from './congestion.ts';
import { randomRequest, seeds } from './generate.ts';
import { instanceOf } from './instance.ts';
import { bestPlan } from './plan.ts';
import { bestTiming } from './timing.ts';

const MINUTE = 6000;

/** One leg of an hour, and a few ticks for its class. Congestion doubles after half an hour. */
function oneLeg(legClass: number, start = 0) {
  const instance = instanceOf(lineRequest({ orders: [{ at: 60 }], routes: [{ EndDepotName: null }] }));
  instance.travel.matrices[0].times[1] += legClass;
  instance.problem.traffic = [1, 2, 0].map((congestion, at) => ({
    from: [0, 30, 120][at] * MINUTE,
    speedFactor: 1,
    congestion,
  }));
  Object.assign(instance.problem.vehicles[0], { earliestStart: start, latestStart: start });
  return instance;
}

const stopsOf = async (instance) => (await createScheduler(instance)).time(0, inTableOrder(instance)).stops;

test.each([
  [0, 60],
  [10, 75],
  [15, 82.5],
])('a leg of class %i is slowed in its congestible part alone', async (legClass, minutes) => {
  expect((await stopsOf(oneLeg(legClass)))[1].travelTime / MINUTE).toBeCloseTo(minutes, 1);
});

test('leaving later never arrives earlier, even as the streets empty', async () => {
  const arrivals: number[] = [];
  for (const start of [0, 1, 29 * MINUTE, 60 * MINUTE, 120 * MINUTE - 2, 120 * MINUTE - 1, 120 * MINUTE, 121 * MINUTE])
    arrivals.push((await stopsOf(oneLeg(15, start)))[1].arrive);
  expect(arrivals).toEqual(arrivals.toSorted((a, b) => a - b));
});

test('the audit refuses a leg that was timed as one of another class', async () => {
  const instance = oneLeg(10);
  const faultsOf = async (legClass: number) => auditRoute(instance, 0, await stopsOf(oneLeg(legClass))).inconsistencies;
  expect((await Promise.all([9, 10, 11].map(faultsOf))).map(({ length }) => length)).toEqual([1, 0, 1]);
});

test('a long route with a floating start is seldom dearer than from the best start on a grid', async () => {
  const excesses: number[] = [];
  for (const seed of seeds(40)) {
    const random = seededRandom(seed);
    const orders = Array.from({ length: 10 }, (_, at) => {
      const opens = 8 * 60 + 20 * at + 10 * random.between(0, 8);
      const window = {
        TimeWindowStart1: clock(opens),
        TimeWindowEnd1: clock(opens + 150),
        MaxViolationTime1: seed % 2 ? 0 : null,
      };
      return { at: 10 * random.between(1, 4), ServiceTime: 10, ...(random.chance(0.3) && window) };
    });
    const instance = congested(instanceOf(lineRequest({ orders, routes: [{ LatestStartTime: '10:00' }] })), seed);
    const best = bestTiming(instance, 0, inTableOrder(instance));
    if (best) excesses.push((await createScheduler(instance)).price(0, inTableOrder(instance)) / best.objective - 1);
  }
  expect(excesses.length).toBeGreaterThan(30);
  expect(Math.max(...excesses)).toBeLessThan(0.03);
  expect(excesses.filter((excess) => excess > 0.005).length).toBeLessThan(excesses.length / 5);
});

test('the search matches the oracle', async () => {
  for (const seed of seeds(16)) {
    const instance = congested(instanceOf(randomRequest(seed, { traffic: true })), seed);
    const start = instance.problem.vehicles.map(() => []);
    const { score } = await runSearch({ instance, start, iterations: 2000, seed }, { kernelBuild: debugKernel });
    const best = bestPlan(instance).score;
    expect.soft(score, `seed ${seed}`).toEqual({ ...best, objective: expect.closeTo(best.objective, 3) });
  }
});
