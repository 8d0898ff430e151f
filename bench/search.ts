// The public instances through the whole pipeline, beside the peers' figures. Writes a table and a plot.
// Usage: search.ts [--only PATTERN] [--seconds 10] [--seeds 3] [--threads 1] [--peers FILE] [--out FOLDER]
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createNodePlanner } from '../workers/node/planner.ts';
import { DATA } from './roads/measure.ts';
import { readInstance } from './search/instances.ts';
import { mean, type Run, run } from './search/measure.ts';
import { familyOf, type PeerRow, readPeers } from './search/peers.ts';
import { plot } from './search/plot.ts';
import { instanceTable, type Result, targetTable } from './search/tables.ts';

const FOLDER = join(DATA, 'benchmarks');
/** For the plot, as shares of the time allowed. */
const SHORTER_RUNS = [0.03, 0.1, 0.3];
const VERY_LARGE_TIME_FACTOR = 6;

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    seconds: { type: 'string', default: '10' },
    seeds: { type: 'string', default: '3' },
    threads: { type: 'string', default: '1' },
    peers: { type: 'string', default: join(FOLDER, 'peers.csv') },
    out: { type: 'string', default: 'build/bench' },
  },
});
const threads = Number(options.threads);
const planner = createNodePlanner({ region: null, threads });

async function measure(row: PeerRow): Promise<Result> {
  const scenario = readInstance(join(FOLDER, row.file));
  const veryLarge = familyOf(row.file) === 'Very large';
  const seconds = Number(options.seconds) * (veryLarge ? VERY_LARGE_TIME_FACTOR : 1);
  const gapOf = ({ cost }: Run): number => (cost / row.best - 1) * 100;
  const earlier: Record<number, number> = {};
  for (const share of row.gaps.pyvrp10 === null ? [] : SHORTER_RUNS) {
    // In so short a time a tight fleet may not serve every order, and such a plan has no gap.
    earlier[share * seconds] = await run(planner, scenario, { seconds: share * seconds, threads }).then(
      gapOf,
      () => Number.NaN,
    );
  }
  const runs: Run[] = [];
  for (let seed = 1; seed <= Number(options.seeds); seed++)
    runs.push(await run(planner, scenario, { seconds, seed, threads }));
  return {
    ...row,
    seconds,
    earlier,
    ownGaps: runs.map(gapOf),
    routesUsed: mean(runs.map(({ solution }) => solution.totals.routesUsed)),
    iterationsPerSecond: mean(runs.map(({ iterationsPerSecond }) => iterationsPerSecond)),
  };
}

if (!existsSync(options.peers)) throw new Error(`This benchmark needs the instances and peers.csv in ${FOLDER}.`);
const results: Result[] = [];
for (const row of readPeers(options.peers).filter(({ file }) => new RegExp(options.only).test(file))) {
  const result = await measure(row);
  results.push(result);
  console.error(`${row.file}: ${result.ownGaps.map((gap) => `${gap.toFixed(2)}%`).join(', ')}`);
}
if (results.length === 0) throw new Error(`No instance matches ${options.only}.`);
const tables = `${instanceTable(results)}\n\n${targetTable(results)}\n`;
mkdirSync(options.out, { recursive: true });
writeFileSync(join(options.out, 'search.md'), tables);
writeFileSync(join(options.out, 'search.json'), JSON.stringify(results));
writeFileSync(join(options.out, 'gap-against-time.svg'), plot(results));
console.log(`${tables}\nThe tables and the plot are in ${options.out}.`);
process.exit(0);
