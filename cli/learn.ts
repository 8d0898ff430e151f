import { readFile, stat } from 'node:fs/promises';
import type { InputFile } from '../core/formats/import/types.ts';
import { isTimeZone } from '../core/formats/schemas.ts';
import { checkSize } from '../core/formats/traces/read.ts';
import { countLeftOut } from '../core/learning/source-faults.ts';
import type { Check, LearningProgress, Tally } from '../core/learning/types.ts';
import { learnFromFiles } from '../core/pipeline/learn-files.ts';
import { claimsSpeeds } from '../core/scenario/speeds/format.ts';
import { DEMO_REGION } from '../workers/node/installation.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { attempt, UsageError } from './errors.ts';
import { checkReadable, checkRoads, checkWritable, showBuildProgress, writeOutput } from './files.ts';
import { readFlags } from './flags.ts';
import { counted, formatTable, printError, printLine, showProgress } from './terminal.ts';

const STAGES: Record<LearningProgress['stage'], string> = {
  reading: 'Reading the files',
  loading: 'Loading streets',
  matching: 'Matching traces to streets',
  fitting: 'Working out speeds',
};

function load(path: string): Promise<InputFile> {
  return attempt(`read ${path}`, async () => {
    checkSize(path, (await stat(path)).size);
    return { name: path, bytes: await readFile(path) };
  });
}

async function holdsSpeeds(path: string): Promise<boolean> {
  try {
    return (await stat(path)).isFile() && claimsSpeeds(JSON.parse(await readFile(path, 'utf8')));
  } catch {
    return false;
  }
}

function tallyTable(tallies: Tally[]): string {
  const figure = (count: number): string => count.toLocaleString('en');
  const rows = tallies.map((tally) => [tally.name, tally.kind, figure(tally.used), figure(countLeftOut(tally))]);
  return formatTable([['File', 'Holds', 'Used', 'Left out'], ...rows]);
}

function checkTable({ legs, before, after }: Check): string {
  return formatTable([
    [`On ${counted(legs, 'leg')} left out of the learning`, 'Before', 'After'],
    ['Median error', ...[before, after].map(({ medianError }) => `${(100 * medianError).toFixed(1)}%`)],
    ['Driven over planned time', ...[before, after].map(({ drivenOverPlanned }) => drivenOverPlanned.toFixed(2))],
  ]);
}

export async function learnCommand(words: string[]): Promise<boolean> {
  const flags = readFlags(words, ['roads', 'out', 'time-zone', 'dates']);
  const [paths, out, roads] = [flags.operands, flags.required('out'), flags.text('roads') ?? DEMO_REGION];
  const [timeZone, dateOrder] = [flags.text('time-zone'), flags.choice('dates', ['day-first', 'month-first'])];
  if (paths.length === 0) throw new UsageError('expected at least one file of traces or trips.');
  if (timeZone && !isTimeZone(timeZone))
    throw new UsageError(`--time-zone is "${timeZone}"; expected a name such as UTC or Europe/Lisbon.`);
  // Speeds may be written over the ones that they add to.
  const isReplacing = await holdsSpeeds(out);
  await checkWritable(out, isReplacing ? [] : [...paths, roads]);
  await Promise.all([checkRoads(roads), ...paths.map(checkReadable)]);

  const region = await loadRegion(roads, showBuildProgress);
  const { speeds, check, tallies, faults } = await learnFromFiles(
    region,
    paths.map((path) => () => load(path)),
    {
      timeZone,
      dateOrder,
      onProgress: ({ stage, done }) => showProgress(STAGES[stage], done),
    },
  );
  if (tallies.length > 0) printLine(tallyTable(tallies));
  for (const { severity, message } of faults) printError(`${severity === 'error' ? 'Error' : 'Warning'}: ${message}`);
  if (faults.some(({ code }) => code === 'learn-other-zone')) printError('Name their zone with --time-zone.');
  if (!speeds) {
    printError(`Nothing was written to ${out}.`);
    return false;
  }
  if (check) printLine(`\n${checkTable(check)}\n`);
  const isAdding = (await Promise.all(paths.map(holdsSpeeds))).includes(true);
  if (isReplacing && !isAdding) {
    await writeOutput(`${out}.bak`, await readFile(out));
    printError(
      `Warning: the speeds that were in ${out} are now in ${out}.bak. To add to speeds, name them among the files.`,
    );
  }
  await writeOutput(out, `${JSON.stringify(speeds)}\n`);
  printLine(`Wrote ${out} (learned from ${counted(speeds.legs, 'leg')} on the map "${speeds.region.name}").`);
  return true;
}
