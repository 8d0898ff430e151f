// Public instances through the whole pipeline, beside other solvers. Writes tables by family and by instance.
// Usage: search.ts [--peers FILE] [--only PATTERN] [--seconds 10] [--seeds 3] [--threads 1] [--jobs 1] [--out FOLDER]
//                  [--solver NAME=COMMAND]...
// COMMAND gets an instance's path, the seconds and the seed. It prints its plan's cost, or nothing for a kind it cannot solve.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { DATA } from './roads/measure.ts';
import { mean } from './search/measure.ts';
import { familyOf, type PeerRow, readPeers } from './search/peers.ts';
import type { Solved } from './search/solve-instance.ts';
import { familyTable, instanceTable, type Result, targetTable } from './search/tables.ts';

const VERY_LARGE_TIME_FACTOR = 6;
const SOLVE_INSTANCE = fileURLToPath(new URL('search/solve-instance.ts', import.meta.url));

const { values: options } = parseArgs({
  options: {
    peers: { type: 'string', default: join(DATA, 'benchmarks', 'peers.csv') },
    only: { type: 'string', default: '' },
    seconds: { type: 'string', default: '10' },
    seeds: { type: 'string', default: '3' },
    threads: { type: 'string', default: '1' },
    jobs: { type: 'string', default: '1' },
    solver: { type: 'string', multiple: true, default: [] },
    out: { type: 'string', default: 'build/bench' },
  },
});
const seeds = Array.from({ length: Number(options.seeds) }, (_, index) => String(index + 1));

async function outputOf(command: string, values: string[]): Promise<string> {
  return (await promisify(execFile)(command, values)).stdout.trim();
}

async function measure(row: PeerRow): Promise<Result> {
  const path = join(dirname(options.peers), row.file);
  const seconds = Number(options.seconds) * (familyOf(row.file) === 'Very large' ? VERY_LARGE_TIME_FACTOR : 1);
  const gapOf = (cost: number): number => (cost / row.best - 1) * 100;
  const own = [...process.execArgv, SOLVE_INSTANCE, path, String(seconds), options.threads, ...seeds];
  const runs: Solved[] = JSON.parse(await outputOf(process.execPath, own));
  const gaps = { ...row.gaps };
  for (const [name, command] of options.solver.map((solver) => solver.split('='))) {
    const costs: string[] = [];
    for (const seed of seeds) costs.push(await outputOf(command, [path, String(seconds), seed]));
    gaps[name] = costs.includes('') ? null : gapOf(mean(costs.map(Number)));
  }
  const ownGaps = runs.map(({ cost }) => (cost === null ? Infinity : gapOf(cost)));
  console.error(`${row.file}: ${ownGaps.map((gap) => `${gap.toFixed(2)}%`).join(', ')}`);
  const [routesUsed, iterationsPerSecond] = (['routesUsed', 'iterationsPerSecond'] as const).map((key) =>
    mean(runs.map((run) => run[key])),
  );
  return { ...row, gaps, seconds, ownGaps, routesUsed, iterationsPerSecond };
}

if (!existsSync(options.peers)) throw new Error(`This benchmark needs ${options.peers}, with the instances beside it.`);
const rows = readPeers(options.peers).filter(({ file }) => new RegExp(options.only).test(file));
if (rows.length === 0) throw new Error(`No instance matches ${options.only}.`);
const results: Result[] = [];
const waiting = rows.entries();
await Promise.all(
  Array.from({ length: Number(options.jobs) }, async () => {
    for (const [index, row] of waiting) results[index] = await measure(row);
  }),
);
const tables = `${[familyTable, targetTable, instanceTable].map((table) => table(results)).join('\n\n')}\n`;
mkdirSync(options.out, { recursive: true });
writeFileSync(join(options.out, 'search.md'), tables);
writeFileSync(join(options.out, 'search.json'), JSON.stringify(results));
console.log(`${tables}\nThe tables are in ${options.out}.`);
