// LatestEndTime, against all that must know it.
import { expect, it } from 'vitest';
import debugKernel from '#kernels/search-debug';
import { createPlanner } from '../core/pipeline/planner.ts';
import { codesOf, createScheduler } from '../core/plan/model/scheduler.ts';
import { RouteBounds } from '../core/plan/positions/route-bounds.ts';
import { scanSlots } from '../core/plan/positions/scan.ts';
import { wordBreach } from '../core/plan/reasons/text.ts';
import { progressAt } from '../core/plan/replanning/progress.ts';
import { describePlan } from '../core/plan/solution/describe.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { runSearch } from '../core/search/run.ts';
import { compiled, scenarioOf } from './oracle/instance.ts';
import { bestPlan } from './oracle/plan.ts';
import { visitsTo } from './scheduling/days.ts';
import { lineRequest } from './scheduling/line.ts';

/** The route over both takes an hour, unloading included. */
const ORDERS = [
  { at: 10, ServiceTime: 5 },
  { at: 20, ServiceTime: 5 },
];
const planner = createPlanner({ region: null });
const options = { threads: 1, seed: 1, iterations: 50 };

const endingBy = (LatestEndTime: string, route = {}, orders: object[] = ORDERS) =>
  scenarioOf(lineRequest({ orders, routes: [{ LatestEndTime, EndDepotServiceTime: 10, ...route }] }));

it.each([
  ['09:00', {}, [], 2],
  ['08:59', {}, [2], 1],
  ['09:00', { MaxTotalTime: 600 }, [], 2],
  ['08:59', { MaxTotalTime: 600 }, [2], 1],
])('a latest end of %s, with %o, is known to all', async (end, route, codes, served) => {
  const instance = compiled(endingBy(end, route));
  const { stops, broken } = (await createScheduler(instance)).time(0, visitsTo(instance, [0, 1]));
  expect(broken, 'scheduler').toEqual(codes);
  const { breaches } = describePlan(instance, [stops]).routes[0];
  expect(breaches, 'audit').toMatchObject(codes.map((code) => ({ code, field: 'LatestEndTime' })));
  const barred = [];
  scanSlots(new RouteBounds(instance, 0, visitsTo(instance, [0])), [1], (slot) => barred.push(codesOf(slot.barred)));
  expect(barred, 'positions').toEqual([codes, codes]);
  const request = { instance, start: [[]], iterations: 20, seed: 1 };
  expect((await runSearch(request, { kernelBuild: debugKernel })).assignment[0], 'search').toHaveLength(served);
  expect(describePlan(instance, bestPlan(instance).routes).totals.orderCount, 'oracle').toBe(served);
});

it('binds a route that may start late, and its reason offers the end that would do', async () => {
  const scenario = endingBy('10:00', { LatestStartTime: '10:00' }, [{ at: 20, TimeWindowStart1: '09:50' }]);
  const [{ codes, breaches }] = (await planner.solve(scenario, options)).solution.unassigned;
  const { text, fixes } = wordBreach(breaches[0], { language: 'en', scenario });
  expect([codes, text]).toEqual([[2], expect.stringMatching(/ends at 10:20; its latest end is 10:00/)]);
  expect(fixes).toMatchObject([{ table: 'routes', field: 'LatestEndTime', value: '10:20' }]);
});

it('still binds a day under way', async () => {
  const { solution: morning } = await planner.solve(endingBy('09:00', {}, [ORDERS[0]]), options);
  const progress = progressAt(morning, morning.routes[0].stops[1].arriveMs);
  const leftOutBy = async (end: string) =>
    (await planner.solve({ ...endingBy(end), plan: morning.plan, progress }, options)).solution.unassigned;
  expect(await leftOutBy('09:00')).toEqual([]);
  expect(await leftOutBy('08:59')).toMatchObject([{ codes: [2], breaches: [{ field: 'LatestEndTime' }] }]);
});

it('is an error before the earliest start', () => {
  expect(compileScenario(endingBy('07:00')).faults).toMatchObject([
    { severity: 'error', code: 'ends-before-start', field: 'LatestEndTime' },
  ]);
});
