// How long the planner keeps the desk waiting on Porto: Stop, an edit, a drag. Usage: pipeline.ts [ORDERS]

import { readScenario } from '../core/formats/service/read.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import type { SolveEvent } from '../core/pipeline/types.ts';
import type { Outcome } from '../core/plan/model/solution.ts';
import type { Row, Scenario } from '../core/scenario/types.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { PORTO_EXTRACT, portoRequest } from './service/porto.ts';

const SAMPLES = 7;
const SECONDS_BEFORE_STOP = 4;
const ITERATIONS = 30_000;

const orders = Number(process.argv[2] ?? 2000);
const planner = createPlanner({ region: await loadRegion(PORTO_EXTRACT) });
let { scenario } = readScenario(portoRequest({ orders }));

/** By the processor's clock, which other programs do not disturb. */
function stopwatch(): () => number {
  const before = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(before);
    return Math.round((user + system) / 1000);
  };
}

async function report(label: string, work: (sample: number) => Promise<unknown>, target = ''): Promise<void> {
  const times: number[] = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const elapsed = stopwatch();
    await work(sample);
    times.push(elapsed());
  }
  times.sort((a, b) => a - b);
  console.log(`  ${label}: median ${times[SAMPLES >> 1]} ms, worst ${times.at(-1)} ms ${target}`);
}

function withOrder(index: number, change: (row: Row) => Partial<Row>): Scenario {
  const rows = scenario.tables.orders;
  scenario = {
    ...scenario,
    tables: { ...scenario.tables, orders: rows.with(index, { ...rows[index], ...change(rows[index]) }) },
  };
  return scenario;
}

async function stoppedSolve(): Promise<Outcome> {
  const controller = new AbortController();
  const since: { search?: () => number; stop?: () => number } = {};
  const stop = (): void => {
    since.stop = stopwatch();
    controller.abort();
  };
  let isFirst = true;
  const hear = (event: SolveEvent): void => {
    if (event.type === 'stage' && event.stage === 'searching') since.search ??= stopwatch();
    if (event.type !== 'plan' || !isFirst) return;
    isFirst = false;
    console.log(`  From the matrix to the first plan, with lines: ${since.search?.()} ms`);
    setTimeout(stop, SECONDS_BEFORE_STOP * 1000);
  };
  const outcome = await planner.solve(scenario, { seconds: 600, quickStop: true }, hear, controller.signal);
  console.log(`  From hearing Stop to the outcome: ${since.stop?.()} ms (target 200 ms)`);
  await planner.evaluate({ ...scenario, plan: outcome.solution?.plan ?? null });
  console.log(`  And to its lines and reasons: ${since.stop?.()} ms`);
  return outcome;
}

async function costOfStreaming(): Promise<void> {
  const times: number[] = [];
  for (const onEvent of [undefined, (): void => {}]) {
    const elapsed = stopwatch();
    await planner.solve(scenario, { iterations: ITERATIONS }, onEvent);
    times.push(elapsed());
  }
  console.log(`  ${ITERATIONS} iterations: ${times[0]} ms unheard, ${times[1]} ms with plans streamed`);
}

console.log(`${orders} orders on Porto, one thread`);
const { solution } = await stoppedSolve();
scenario = { ...scenario, plan: solution?.plan ?? null };
await report('Evaluating after a move by hand', () =>
  planner.evaluate({ ...scenario, plan: structuredClone(scenario.plan) }),
);
await report('Evaluating after a changed cell', (sample) =>
  planner.evaluate(withOrder(sample, ({ attributes }) => ({ attributes: { ...attributes, ServiceTime: 6 } }))),
);
await report('Evaluating after a moved order', (sample) =>
  planner.evaluate(withOrder(sample, () => ({ geometry: { x: -8.61 + sample / 1000, y: 41.16 } }))),
);
await report(
  'All positions of an order',
  (sample) => planner.positions(scenario, `orders-${sample + 1}`),
  '(target 50 ms)',
);
await report('Evaluating with no plan', () => planner.evaluate({ ...scenario, plan: { routes: [] } }));
await costOfStreaming();
console.log(`  Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1000)} MB`);
