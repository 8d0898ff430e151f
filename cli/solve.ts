import { basename, extname } from 'node:path';
import { EXPORTS, type ExportName } from '../core/formats/export/index.ts';
import { readInputFiles } from '../core/formats/import/index.ts';
import { buildResult } from '../core/formats/result/index.ts';
import type { ReadResult } from '../core/formats/service/read.ts';
import { type Answer, answer } from '../core/pipeline/answer.ts';
import type { SolveEvent, SolveOptions } from '../core/pipeline/types.ts';
import type { Region } from '../core/roads/region/types.ts';
import { emptyScenario } from '../core/scenario/edit.ts';
import { withTraffic } from '../core/scenario/traffic.ts';
import type { Json } from '../core/scenario/types.ts';
import { DEMO_REGION } from '../workers/node/installation.ts';
import { createNodePlanner } from '../workers/node/planner.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { messageOf, UsageError } from './errors.ts';
import { checkEnding, checkRoads, checkWritable, readInput, showBuildProgress, writeOutput } from './files.ts';
import { type Flags, ITERATIONS, readFlags, SEARCH_SECONDS, THREADS } from './flags.ts';
import { READING_FLAGS, readingOptions } from './reading.ts';
import { printSummary } from './summary.ts';
import { counted, printLine, showProgress, showsProgress } from './terminal.ts';
import { readTrafficFlag } from './traffic.ts';

const FLAGS = ['roads', 'traffic', 'out', 'time', 'iterations', 'seed', 'threads', 'start', ...READING_FLAGS] as const;

type SolveFlags = Flags<(typeof FLAGS)[number]>;
type Reading = NonNullable<Parameters<typeof readInputFiles>[1]>;

const STAGES: Record<Extract<SolveEvent, { type: 'stage' }>['stage'], string> = {
  validating: 'Checking the input',
  loading: 'Loading streets',
  locating: 'Locating stops',
  matrix: 'Computing travel times',
  searching: 'Searching',
  finishing: 'Finishing',
};

function solveOptions(flags: SolveFlags): SolveOptions {
  return {
    start: flags.choice('start', ['afresh', 'improve', 'insert']),
    seconds: flags.number('time', SEARCH_SECONDS),
    iterations: flags.number('iterations', ITERATIONS),
    seed: flags.number('seed', { min: 0, max: 2 ** 32 - 1, whole: true }),
    threads: flags.number('threads', THREADS),
    streamLines: false,
  };
}

async function readInputs(paths: string[], reading: Reading, region: () => Promise<Region>): Promise<ReadResult> {
  const files = await Promise.all(paths.map(async (path) => ({ name: basename(path), bytes: await readInput(path) })));
  // A scenario file says which coordinate is which, and with a matrix of its own it needs no map at all.
  const bounds = paths.every((path) => /\.json$/i.test(path)) ? undefined : (await region()).info.bounds;
  const geocoder: Reading['geocoder'] = async () =>
    (await import('../core/addresses/geocoder.ts')).createGeocoder(await region());
  return readInputFiles(files, { ...reading, bounds, geocoder });
}

function progressDisplay(): (event: SolveEvent) => void {
  let best = '';
  return (event) => {
    if (event.type === 'stage') return showProgress(STAGES[event.stage] + best, event.done);
    const { orderCount, routesUsed, cost } = event.solution.totals;
    best = `: ${counted(orderCount, 'order')} on ${counted(routesUsed, 'route')}, cost ${cost.toFixed(2)}`;
  };
}

async function solve(
  paths: string[],
  roads: string,
  reading: Reading,
  options: SolveOptions,
  traffic: Json | undefined,
): Promise<Answer> {
  if (roads !== DEMO_REGION) await checkRoads(roads);
  let loading: Promise<Region> | undefined;
  const region = (): Promise<Region> => {
    loading ??= loadRegion(roads, showBuildProgress);
    return loading;
  };
  const read = await readInputs(paths, reading, region);
  const input = { ...read, scenario: withTraffic(read.scenario, traffic) };
  const planner = createNodePlanner({ region, threads: options.threads });
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  // Only once: a second Ctrl-C ends the process as usual.
  process.once('SIGINT', interrupt);
  try {
    const onEvent = showsProgress() ? progressDisplay() : undefined;
    return await answer(planner, input, (scenario) => planner.solve(scenario, options, onEvent, interruption.signal));
  } finally {
    process.off('SIGINT', interrupt);
    planner.dispose();
  }
}

/** So that a script finds a result, and the cause in it, whatever went wrong. */
async function failure(error: unknown): Promise<Answer> {
  const fault = { severity: 'error', code: 'failed', message: messageOf(error) } as const;
  const [scenario, outcome] = [emptyScenario(), { solution: null, faults: [fault], search: null }];
  return { scenario, outcome, result: await buildResult(scenario, outcome), files: async () => [] };
}

/** Without a plan there is nothing to export, and the summary has said why. */
async function writeAnswer(out: string, { scenario, outcome, result, files }: Answer): Promise<string[]> {
  const extension = extname(out).slice(1).toLowerCase();
  if (Object.hasOwn(EXPORTS, extension)) {
    if (!outcome.solution) return [];
    await writeOutput(
      out,
      await EXPORTS[extension as ExportName].write({
        scenario,
        solution: outcome.solution,
        marks: scenario.marks,
        language: 'en',
      }),
    );
    return [out];
  }
  await writeOutput(out, `${JSON.stringify(result)}\n`);
  const paths = [out];
  for (const { name, bytes } of await files()) {
    const path = `${out.replace(/\.json$/i, '')}.${name}`;
    await writeOutput(path, bytes);
    paths.push(path);
  }
  return paths;
}

export async function solveCommand(words: string[]): Promise<boolean> {
  const flags = readFlags(words, FLAGS);
  const [options, reading] = [solveOptions(flags), readingOptions(flags)];
  const [paths, roads, out] = [flags.operands, flags.text('roads') ?? DEMO_REGION, flags.text('out')];
  if (paths.length === 0) throw new UsageError('expected a scenario, a workbook or CSV files.');
  if (out) checkEnding(out, ['json', ...Object.keys(EXPORTS)]);
  if (out) await checkWritable(out, [...paths, roads, ...flags.all('traffic')]);

  const traffic = await readTrafficFlag(flags.text('traffic'));
  const answered = await solve(paths, roads, reading, options, traffic).catch(failure);
  printSummary(answered);
  const written = out ? await writeAnswer(out, answered) : [];
  if (written.length > 0) printLine(`Wrote ${written.join(', ')}.`);
  return answered.result.solve_succeeded;
}
