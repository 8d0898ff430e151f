// Iterations per second of processor time, of this checkout beside another whose kernels are built. The two take turns in
// one process, on the same seeds. Instance files, if any are given, replace the made-up days.
// Usage: iterations.ts OTHER_CHECKOUT [INSTANCE...] [--rounds 15] [--seconds 0.5]
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { createPlanner } from '../core/pipeline/planner.ts';
import type { Planner, SolveEvent } from '../core/pipeline/types.ts';
import type { Scenario } from '../core/scenario/types.ts';
import { readInstance } from './search/instances.ts';
import { plainScenario } from './search/plain.ts';
import { richScenario } from './search/rich.ts';

const WARM_UP_ITERATIONS = 5000;

interface Turn {
  perSecond: number;
  plan: unknown;
}

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '15' }, seconds: { type: 'string', default: '0.5' } },
});
const [otherCheckout, ...files] = positionals;
const [rounds, seconds] = [Number(options.rounds), Number(options.seconds)];
if (!otherCheckout || !(rounds >= 1) || !(seconds > 0))
  throw new Error('Usage: iterations.ts OTHER_CHECKOUT [INSTANCE...] [--rounds 15] [--seconds 0.5]');

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Counts from the first plan until the search ends. */
async function takeTurn(planner: Planner, scenario: Scenario, seed: number, iterations: number): Promise<Turn> {
  let [began, ended] = [Number.NaN, Number.NaN];
  const onEvent = (event: SolveEvent): void => {
    if (event.type === 'plan' && Number.isNaN(began)) began = processorSeconds();
    if (event.type === 'stage' && event.stage === 'searching') ended = processorSeconds();
  };
  const { solution, search, faults } = await planner.solve(scenario, { seed, iterations, threads: 1 }, onEvent);
  if (!solution || !search) throw new Error(faults[0]?.message ?? 'The solve gave no plan.');
  return { perSecond: search.iterations / (ended - began), plan: solution.plan };
}

function quantile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

async function compare(own: Planner, other: Planner, scenario: Scenario): Promise<string[]> {
  await takeTurn(own, scenario, 0, WARM_UP_ITERATIONS);
  await takeTurn(other, scenario, 0, WARM_UP_ITERATIONS);
  const iterations = Math.ceil((await takeTurn(other, scenario, 0, WARM_UP_ITERATIONS)).perSecond * seconds);
  const pairs: Turn[][] = [];
  for (let seed = 1; seed <= rounds; seed++) {
    const [first, second] = seed % 2 ? [own, other] : [other, own];
    const turns = [
      await takeTurn(first, scenario, seed, iterations),
      await takeTurn(second, scenario, seed, iterations),
    ];
    pairs.push(first === own ? turns : turns.reverse());
  }
  const speed = (side: number): string =>
    quantile(
      pairs.map((pair) => pair[side].perSecond),
      0.5,
    ).toFixed(0);
  const ratios = pairs.map(([ours, theirs]) => (100 * ours.perSecond) / theirs.perSecond);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(1));
  const same = pairs.filter(([ours, theirs]) => isDeepStrictEqual(ours.plan, theirs.plan)).length;
  return [speed(0), speed(1), `${median}% (${low} to ${high})`, `${same} of ${pairs.length}`];
}

const days: [string, () => Scenario][] =
  files.length > 0
    ? files.map((file) => [basename(file), () => readInstance(file)])
    : [
        ['Plain, loads', () => plainScenario(400, false)],
        ['Plain, windows', () => plainScenario(400, true)],
        ['Rich', () => richScenario(400)],
      ];
const otherModule: { createPlanner: typeof createPlanner } = await import(
  pathToFileURL(resolve(otherCheckout, 'core/pipeline/planner.ts')).href
);
console.log('| Day | This checkout | The other | Ratio: median (quartiles) | Same plan |\n|---|---|---|---|---|');
for (const [name, create] of days) {
  const row = await compare(createPlanner({ region: null }), otherModule.createPlanner({ region: null }), create());
  console.log(`| ${[name, ...row].join(' | ')} |`);
}
