// What rules cost the search. Usage: rules.ts [harmless] [real] [--peers FILE] [--only PATTERN] [--seconds 10] [--seeds 3]
// harmless: a break of no length, soft windows at High and a flat traffic profile, which change no optimum.
// real: a lunch and traffic, on the same instances and on Porto, against a run six times as long.
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { readScenario } from '../core/formats/service/read.ts';
import type { Planner } from '../core/pipeline/types.ts';
import { NEW_DAY_SETTINGS } from '../core/scenario/new-day.ts';
import type { Scenario } from '../core/scenario/types.ts';
import { createNodePlanner } from '../workers/node/planner.ts';
import { asRegionFile, loadRegion } from '../workers/node/roads.ts';
import { DATA } from './roads/measure.ts';
import { readInstance } from './search/instances.ts';
import { mean, run, verdict } from './search/measure.ts';
import { readPeers } from './search/peers.ts';
import { withHarmlessRules, withLunchAndRushHours } from './search/with-rules.ts';
import { PORTO_EXTRACT, portoRequest } from './service/porto.ts';

const MOST_ADDED_GAP = 0.3;
const LONG_RUN_FACTOR = 6;
const PORTO_ORDERS = 300;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peers: { type: 'string', default: join(DATA, 'benchmarks', 'peers.csv') },
    only: { type: 'string', default: 'ortec' },
    seconds: { type: 'string', default: '10' },
    seeds: { type: 'string', default: '3' },
  },
});
const seconds = Number(options.seconds);
const rows = readPeers(options.peers).filter(({ file }) => new RegExp(options.only).test(file));
const read = (file: string): Scenario => readInstance(join(dirname(options.peers), file));
const planner = createNodePlanner({ region: null, threads: 1 });

/** With the penalty for lateness, so that a late plan does not look cheap. */
async function meanObjective(
  by: Planner,
  scenario: Scenario,
  time = seconds,
  seeds = Number(options.seeds),
): Promise<number> {
  const objectives: number[] = [];
  for (let seed = 1; seed <= seeds; seed++)
    objectives.push((await run(by, scenario, { seconds: time, seed })).solution.score.objective);
  return mean(objectives);
}

async function harmless(): Promise<void> {
  const added: number[] = [];
  for (const { file, best } of rows) {
    const plain = await meanObjective(planner, read(file));
    added.push((100 * ((await meanObjective(planner, withHarmlessRules(read(file)))) - plain)) / best);
    console.log(
      `${file}: gap ${(100 * (plain / best - 1)).toFixed(2)}, and ${added.at(-1)?.toFixed(2)} more with the rules`,
    );
  }
  console.log(
    `Added by the rules: ${mean(added).toFixed(2)}; target ${MOST_ADDED_GAP}: ${verdict(mean(added) <= MOST_ADDED_GAP)}`,
  );
}

async function againstLongRun(name: string, by: Planner, scenario: Scenario): Promise<void> {
  const ratio = (await meanObjective(by, scenario)) / (await meanObjective(by, scenario, seconds * LONG_RUN_FACTOR, 1));
  console.log(`${name}: ${(100 * (ratio - 1)).toFixed(2)}% over a run ${LONG_RUN_FACTOR} times as long`);
}

async function real(): Promise<void> {
  for (const { file } of rows) await againstLongRun(file, planner, withLunchAndRushHours(read(file)));
  const onPorto = createNodePlanner({ region: await loadRegion(await asRegionFile(PORTO_EXTRACT)), threads: 1 });
  const request = { ...portoRequest({ orders: PORTO_ORDERS, windows: 'soft', lunch: true }), ...NEW_DAY_SETTINGS };
  await againstLongRun(`Porto, ${PORTO_ORDERS} orders`, onPorto, readScenario(request).scenario);
}

for (const [name, part] of Object.entries({ harmless, real })) {
  if (positionals.length === 0 || positionals.includes(name)) await part();
}
process.exit(0);
