// Iterations per second of processor time on days in Porto, with typical traffic beside none. The two take turns in one
// process, on the same seeds.
// Usage: search-in-traffic.ts [--rounds 5] [--iterations 30000]
import { parseArgs } from 'node:util';
import { readScenario } from '../core/formats/service/read.ts';
import { weigh } from '../core/plan/model/objective.ts';
import type { Instance } from '../core/plan/model/types.ts';
import { createRouter } from '../core/roads/router.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { NEW_DAY_SETTINGS } from '../core/scenario/new-day.ts';
import { runSearch } from '../core/search/run.ts';
import { quantile, regionFromExtract, timed } from './roads/measure.ts';
import { type PortoRequestOptions, portoRequest } from './service/porto.ts';

const USAGE = 'Usage: search-in-traffic.ts [--rounds 5] [--iterations 30000]';
const SIZES = [200, 1000];
const KINDS: [name: string, day: Partial<PortoRequestOptions>, settings?: object][] = [
  ['hard windows', {}],
  ['soft windows, as a new day in the app', { windows: 'soft' }, NEW_DAY_SETTINGS],
  ['the same with a lunch', { windows: 'soft', lunch: true }, NEW_DAY_SETTINGS],
  ['no windows', { windows: 'none' }],
  ['no windows, no limit on the day', { windows: 'none', limitsDay: false }],
];

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, iterations: { type: 'string', default: '30000' } },
});
const [rounds, iterations] = [Number(options.rounds), Number(options.iterations)];
if (!(rounds >= 1 && iterations >= 1)) throw new Error(USAGE);

const router = createRouter(await regionFromExtract('porto-region'));

async function instanceOf(request: object): Promise<Instance> {
  const { problem, faults } = compileScenario(readScenario(request).scenario);
  if (!problem) throw new Error(faults[0].message);
  const travel = await router.travel(problem);
  return { problem, travel, weights: weigh(problem, travel) };
}

/** Starting the kernel and the first plan are counted in. */
async function speedOf(instance: Instance, seed: number): Promise<number> {
  const start = instance.problem.vehicles.map(() => []);
  const { result, cpuSeconds } = await timed(() => runSearch({ instance, start, seed, iterations }, {}));
  return result.iterations / cpuSeconds;
}

async function compare(request: object): Promise<string[]> {
  const sides = [
    await instanceOf({ ...request, traffic: 'typical' }),
    await instanceOf({ ...request, traffic: 'none' }),
  ];
  const speeds: number[][] = [[], []];
  // Seed 0 only warms up.
  for (let seed = 0; seed <= rounds; seed++) {
    for (const side of seed % 2 ? [0, 1] : [1, 0]) {
      const speed = await speedOf(sides[side], seed);
      if (seed > 0) speeds[side].push(speed);
    }
  }
  const ratios = speeds[0].map((speed, round) => (100 * speed) / speeds[1][round]);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(0));
  return [...speeds.map((side) => quantile(side, 0.5).toFixed(0)), `${median}% (${low} to ${high})`];
}

console.log('| Day | Typical traffic | None | Ratio: median (quartiles); target 70% |\n|---|---|---|---|');
for (const orders of SIZES) {
  for (const [name, day, settings] of KINDS) {
    const row = await compare({ ...portoRequest({ orders, ...day }), ...settings });
    console.log(`| ${[`${orders} orders, ${name}`, ...row].join(' | ')} |`);
  }
}
