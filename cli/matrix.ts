import { matrixRows, matrixTrafficFault } from '../core/pipeline/point-matrix.ts';
import type { PointMatrix } from '../core/pipeline/types.ts';
import { DEMO_REGION } from '../workers/node/installation.ts';
import { createNodePlanner } from '../workers/node/planner.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { UsageError } from './errors.ts';
import { checkEnding, checkRoads, checkWritable, readInput, showBuildProgress, writeOutput } from './files.ts';
import { onlyOperand, readFlags, THREADS } from './flags.ts';
import { readPoints } from './points.ts';
import { counted, formatTable, printError, printLine } from './terminal.ts';
import { readTrafficFlag } from './traffic.ts';

const MOST_LINES_NAMED = 20;

/** Row by row, since the whole of a large matrix is longer than a string may be. */
function* matrixJson(matrix: PointMatrix): Generator<string> {
  for (const table of ['times', 'distances'] as const) {
    let before = `${table === 'times' ? '{' : '],'}"${table}":[`;
    for (const row of matrixRows(matrix[table])) {
      yield `${before}\n${JSON.stringify(row)}`;
      before = ',';
    }
  }
  yield ']}\n';
}

export async function matrixCommand(words: string[]): Promise<boolean> {
  const flags = readFlags(words, ['roads', 'out', 'threads', 'traffic', 'departure']);
  const [path, out] = [onlyOperand(flags, 'file of points'), flags.required('out')];
  const [roads, threads] = [flags.text('roads') ?? DEMO_REGION, flags.number('threads', THREADS)];
  checkEnding(out, ['json']);
  await checkWritable(out, [path, roads, ...flags.all('traffic')]);
  await checkRoads(roads);
  const { points, lines } = readPoints(path, await readInput(path));
  const when = { traffic: await readTrafficFlag(flags.text('traffic')), departure: flags.text('departure') };
  const fault = matrixTrafficFault(when, points);
  if (fault) throw new UsageError(`--${fault}`);

  const started = performance.now();
  const secondsSince = (from: number): number => (performance.now() - from) / 1000;
  const region = await loadRegion(roads, showBuildProgress);
  const stages: [string, number][] = [['region', secondsSince(started)]];
  const planner = createNodePlanner({ region, threads });
  const matrix = await planner.matrix(points, when).finally(planner.dispose);
  if (matrix.unlocated.length === points.length) {
    throw new Error(`No point of ${path} is near a street of the map "${region.info.name}". Is each line "lon,lat"?`);
  }
  const writing = performance.now();
  await writeOutput(out, matrixJson(matrix));
  stages.push(
    ...Object.entries(matrix.stageSeconds),
    ['writing', secondsSince(writing)],
    ['total', secondsSince(started)],
  );

  printLine(formatTable([['Stage', 'Time'], ...stages.map(([name, seconds]) => [name, `${seconds.toFixed(2)} s`])]));
  if (matrix.unlocated.length > 0) {
    const named = matrix.unlocated.slice(0, MOST_LINES_NAMED).map((point) => lines[point]);
    const where = `line ${named.join(', ')}${named.length < matrix.unlocated.length ? ', …' : ''}`;
    printError(`Warning: no street is near ${counted(matrix.unlocated.length, 'point')} of ${path} (${where}).`);
  }
  if (!when.traffic) printLine('Note: these are free-flow times. For realistic ones, add --traffic typical.');
  printLine(`Wrote ${out} (${counted(points.length, 'point')}).`);
  return true;
}
