import { afterAll, expect, it } from 'vitest';
import { readScenario } from '../../core/formats/service/read.ts';
import { createPlanner } from '../../core/pipeline/planner.ts';
import { spiralRequest } from '../../test/support/cases.ts';
import { connectPlanner } from '../planner/client.ts';
import { WorkerDiedError } from '../threads/errors.ts';
import { createPool } from '../threads/pool.ts';
import { nodeThread } from './thread.ts';

const { scenario } = readScenario(spiralRequest(60));
const threads = [];

/** Real threads, which a test can end from outside. */
const mortal = (name) => (onDeath) => {
  threads.push(nodeThread(name, import.meta.url)(onDeath));
  return threads.at(-1);
};

afterAll(() => {
  for (const thread of threads) thread.terminate();
});

it('carries plans and a signal across, reports a death, and goes on in a new thread', async () => {
  const planner = connectPlanner(mortal('planner-thread'), { roads: null, threads: 1 });
  const controller = new AbortController();
  const stopAtPlan = ({ type }) => type === 'plan' && controller.abort();
  const { solution, search } = await planner.solve(scenario, { seconds: 3600 }, stopAtPlan, controller.signal);
  expect([search.stopped, solution.totals.orderCount]).toEqual([true, 60]);

  const doomed = planner.solve(
    scenario,
    { seconds: 3600 },
    ({ type }) => type === 'plan' && threads.at(-1).terminate(),
  );
  await expect(doomed).rejects.toBeInstanceOf(WorkerDiedError);
  const again = await planner.evaluate({ ...scenario, plan: solution.plan });
  expect(again.solution.totals).toEqual(solution.totals);
});

it('starts a helper only when it is needed, and replaces one that dies', async () => {
  const planner = createPlanner({ pool: createPool(mortal('helper-thread')), threads: 2 });
  const before = threads.length;
  await planner.evaluate(scenario);
  expect(threads).toHaveLength(before);
  const first = await planner.solve(scenario, { iterations: 2000 });
  expect([first.search.threads, threads.length]).toEqual([2, before + 1]);

  const kill = ({ type }) => type === 'plan' && threads.at(-1).terminate();
  await expect(planner.solve(scenario, { iterations: 1e9 }, kill)).rejects.toBeInstanceOf(WorkerDiedError);
  expect((await planner.solve(scenario, { iterations: 2000 })).solution.plan).toEqual(first.solution.plan);
});
