// The search beyond the public instances: every rule, balancing, threads, Chromium and 10,000 orders.
// Usage, after a build: solving.ts [rich] [week] [balance] [threads] [chromium] [large]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEMO_REGION_PATH, DEMO_SCENARIO_PATH } from '../core/demo/files.ts';
import { readScenario } from '../core/formats/service/read.ts';
import { writeScenario } from '../core/formats/service/write.ts';
import type { Solution } from '../core/plan/model/solution.ts';
import type { Scenario } from '../core/scenario/types.ts';
import { createNodePlanner } from '../workers/node/planner.ts';
import { asRegionFile, loadRegion } from '../workers/node/roads.ts';
import { DATA } from './roads/measure.ts';
import { compareEngines } from './search/engines.ts';
import { readInstance } from './search/instances.ts';
import { mean, run, verdict } from './search/measure.ts';
import { readPeers } from './search/peers.ts';
import { richScenario } from './search/rich.ts';
import { weekScenario } from './search/week.ts';
import { PORTO_EXTRACT, portoRequest } from './service/porto.ts';

const SEEDS = [1, 2, 3];
const BENCHMARKS = join(DATA, 'benchmarks');
/** The instances of 700 to 1,000 orders, on which more time still shows. */
const THREAD_INSTANCES = /X-n(749|1001)|gh1000/;

function report(label: string, value: number, unit: string, most: number): void {
  console.log(`${label}: ${value.toFixed(2)} ${unit}; target ${most.toFixed(2)}: ${verdict(value <= most)}`);
}

function secondsSince(began: number): number {
  return (performance.now() - began) / 1000;
}

async function meanOverSeeds(measure: (seed: number) => Promise<number>): Promise<number> {
  const values: number[] = [];
  for (const seed of SEEDS) values.push(await measure(seed));
  return mean(values);
}

async function convergence(label: string, scenario: Scenario): Promise<void> {
  const planner = createNodePlanner();
  const began = performance.now();
  const stop = new AbortController();
  await planner.solve(
    scenario,
    { seconds: 10, threads: 1 },
    (event) => {
      if (event.type !== 'plan' || event.solution.unassigned.length > 0 || stop.signal.aborted) return;
      report(`${label}, first full plan`, secondsSince(began), 's', 3);
      stop.abort();
    },
    stop.signal,
  );
  if (!stop.signal.aborted) console.log(`No full plan was shown in 10 s: ${verdict(false)}`);
  const short = await meanOverSeeds(async (seed) => (await run(planner, scenario, { seconds: 10, seed })).cost);
  const long = await run(planner, scenario, { seconds: 120 });
  console.log(
    `Cost at 10 s ${short.toFixed(0)}, at 120 s ${long.cost.toFixed(0)}; ${long.iterationsPerSecond.toFixed(0)} iterations a second`,
  );
  report('Cost at 10 s over cost at 120 s', (short / long.cost - 1) * 100, '%', 3);
}

const rich = (): Promise<void> => convergence('1,000 orders with every rule', richScenario(1000));
const week = (): Promise<void> => convergence('1,000 orders over five days', weekScenario(1000));

function spreadOfDays({ routes }: Solution): number {
  const days = routes.filter(({ stops }) => stops.length > 0).map(({ totals }) => totals.totalSeconds);
  return (Math.max(...days) / Math.min(...days) - 1) * 100;
}

async function balance(): Promise<void> {
  const planner = createNodePlanner({ region: await loadRegion(join('build/public', DEMO_REGION_PATH)) });
  const { scenario } = readScenario(JSON.parse(readFileSync(join('build/public', DEMO_SCENARIO_PATH), 'utf8')));
  const solve = (balance_routes: string): ReturnType<typeof run> =>
    run(planner, { ...scenario, settings: { ...scenario.settings, balance_routes } }, { seconds: 5 });
  const [free, balanced] = [await solve('none'), await solve('time')];
  console.log(`The demo's longest day over its shortest, unbalanced: ${spreadOfDays(free.solution).toFixed(1)} %`);
  report('Balanced', spreadOfDays(balanced.solution), '%', 10);
  report('Added cost', (balanced.cost / free.cost - 1) * 100, '%', 10);
}

async function threads(): Promise<void> {
  const planner = createNodePlanner({ threads: 2 });
  const gaps: Record<'one' | 'two', number[]> = { one: [], two: [] };
  for (const { file, best } of readPeers(join(BENCHMARKS, 'peers.csv')).filter(({ file }) =>
    THREAD_INSTANCES.test(file),
  )) {
    const scenario = readInstance(join(BENCHMARKS, file));
    const gap = (count: number, seconds: number): Promise<number> =>
      meanOverSeeds(
        async (seed) => ((await run(planner, scenario, { threads: count, seconds, seed })).cost / best - 1) * 100,
      );
    gaps.one.push(await gap(1, 16));
    gaps.two.push(await gap(2, 10));
    console.log(
      `${file}: one thread for 16 s ${gaps.one.at(-1)?.toFixed(2)} %, two for 10 s ${gaps.two.at(-1)?.toFixed(2)} %`,
    );
  }
  report('Mean gap of two threads for 10 s, against one for 16 s', mean(gaps.two), '%', mean(gaps.one));
}

async function inChromium(): Promise<void> {
  const request = JSON.stringify(writeScenario(readInstance(join(BENCHMARKS, 'vrptw-gh400/R1_4_1.vrp'))));
  const { node, chromium } = await compareEngines(request, 600_000);
  const share = (chromium / node) * 100;
  console.log(
    `Iterations a second: Node ${node.toFixed(0)}, Chromium ${chromium.toFixed(0)}, or ${share.toFixed(0)} %; target 90: ${verdict(share >= 90)}`,
  );
}

async function large(): Promise<void> {
  const { scenario } = readScenario(portoRequest({ orders: 10_000 }));
  const regionFile = await asRegionFile(PORTO_EXTRACT);
  const began = performance.now();
  const planner = createNodePlanner({ region: await loadRegion(regionFile), threads: 2 });
  const { solution, search } = await planner.solve(scenario, { seconds: 20, threads: 2 });
  if (!solution || !search) throw new Error('The solve gave no plan.');
  const located = solution.unassigned.filter(({ location }) => location.status === 0).length;
  console.log(
    `${solution.totals.orderCount} orders on ${solution.totals.routesUsed} routes, cost ${solution.totals.cost.toFixed(0)}; ${located} that can be reached are left out`,
  );
  report(
    `From the region file to the plan, with ${search.seconds.toFixed(0)} s of search`,
    secondsSince(began),
    's',
    60,
  );
  report('Peak memory', process.resourceUsage().maxRSS / 1e6, 'GB', 2.5);
}

// The large day comes first, because the peak memory is that of the whole process.
const PARTS = { large, rich, week, balance, threads, chromium: inChromium };
const asked = process.argv.slice(2);
for (const [name, part] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) await part();
process.exit(0);
