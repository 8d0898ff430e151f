// Iterations per second of processor time, of this checkout beside another whose kernels are built. Both search the same
// day with the same seed in one thread, taking turns every few milliseconds, so a busy machine slows both alike.
// Instance files, if any are given, replace the made-up days. With `.` as the other, it shows its own error.
// Usage: iterations.ts OTHER_CHECKOUT [INSTANCE...] [--rounds 9] [--seconds 0.5]
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import type { Scenario } from '../core/scenario/types.ts';
import { runSearch } from '../core/search/run.ts';
import { compiled } from '../test/oracle/instance.ts';
import { readInstance } from './search/instances.ts';
import { plainScenario } from './search/plain.ts';
import { richScenario } from './search/rich.ts';

const WARM_UP_ITERATIONS = 10_000;

interface Checkout {
  runSearch: typeof runSearch;
  compiled: typeof compiled;
}

interface Run {
  perSecond: number;
  plan: unknown;
}

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '9' }, seconds: { type: 'string', default: '0.5' } },
});
const [otherCheckout, ...files] = positionals;
const [rounds, seconds] = [Number(options.rounds), Number(options.seconds)];
if (!otherCheckout || !(rounds >= 1) || !(seconds > 0))
  throw new Error('Usage: iterations.ts OTHER_CHECKOUT [INSTANCE...] [--rounds 9] [--seconds 0.5]');

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** A search reports progress just before it yields, so the time since the last report of either is the reporter's. */
function race(checkouts: Checkout[], scenario: Scenario, seed: number, iterations: number): Promise<Run[]> {
  const instances = checkouts.map((checkout) => checkout.compiled(scenario));
  const started = new Set<Checkout>();
  let lastReport = 0;
  return Promise.all(
    checkouts.map(async (checkout, side) => {
      let [reached, counted, spent] = [0, 0, 0];
      const onProgress = (done: number): void => {
        if (started.size === checkouts.length && done > reached) {
          counted += (done - reached) * iterations;
          spent += processorSeconds() - lastReport;
        }
        if (done > 0) started.add(checkout);
        reached = done;
        lastReport = processorSeconds();
      };
      const instance = instances[side];
      const start = instance.problem.vehicles.map(() => []);
      const { assignment } = await checkout.runSearch({ instance, start, seed, iterations }, { onProgress });
      lastReport = processorSeconds();
      return { perSecond: counted / spent, plan: assignment };
    }),
  );
}

function quantile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

async function compare(checkouts: Checkout[], scenario: Scenario): Promise<string[]> {
  const [, warmUp] = await race(checkouts, scenario, 0, WARM_UP_ITERATIONS);
  const iterations = Math.ceil(warmUp.perSecond * seconds);
  const pairs: Run[][] = [];
  for (let seed = 1; seed <= rounds; seed++) {
    // Whichever goes first reads a few per cent slower, even against itself, so a round is raced both ways.
    const there = await race(checkouts, scenario, seed, iterations);
    const back = (await race([...checkouts].reverse(), scenario, seed, iterations)).reverse();
    pairs.push(
      there.map(({ perSecond, plan }, side) => ({ perSecond: Math.sqrt(perSecond * back[side].perSecond), plan })),
    );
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
const load = (file: string): Promise<Checkout> => import(pathToFileURL(resolve(otherCheckout, file)).href);
const other = { ...(await load('core/search/run.ts')), ...(await load('test/oracle/instance.ts')) };
console.log('| Day | This checkout | The other | Ratio: median (quartiles) | Same plan |\n|---|---|---|---|---|');
for (const [name, create] of days) {
  const row = await compare([{ runSearch, compiled }, other], create());
  console.log(`| ${[name, ...row].join(' | ')} |`);
}
