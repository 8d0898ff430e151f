import type { LonLat } from '../../core/geo/types.ts';
import { createRouter } from '../../core/roads/router.ts';
import { problemOfPoints } from '../../core/roads/stops/request.ts';
import { nodeThread } from '../../workers/node/thread.ts';
import { createPool } from '../../workers/threads/pool.ts';
import { seededRandom } from '../search/random.ts';
import {
  duration,
  type Figure,
  peakMemory,
  portoPoints,
  regionFromExtract,
  type Timed,
  timed,
  timesOf,
} from './measure.ts';

const EDITS = 9;
/** About 300 m. */
const SCATTER_DEGREES = 0.003;

function scatter(points: LonLat[], count: number): LonLat[] {
  const random = seededRandom(1);
  const near = (degrees: number): number => degrees + (random.next() - 0.5) * SCATTER_DEGREES;
  return Array.from({ length: count }, () => random.pick(points).map(near) as LonLat);
}

/** One thread, 2,000 stops. */
export async function portoFigures(): Promise<Figure[]> {
  const points = portoPoints();
  const build = await timed(() => regionFromExtract('porto-region'));
  const router = createRouter(build.result);
  const problem = problemOfPoints(points);
  const travel = (): Promise<Timed<number>> => timed(async () => (await router.travel(problem)).size);
  const cold = await travel();
  const { table = 0, snapping = 0, ...preparation } = router.statistics().stageSeconds;

  const { approach } = problem.orders[0];
  const added = { addedSeconds: 0, addedMetres: 0, addedCost: 0 };
  problem.roads.pointBarriers.push({
    id: '',
    name: '',
    point: points[0],
    approach,
    blocks: true,
    fullEdge: true,
    ...added,
  });
  const closed = await travel();

  const edits: Timed<number>[] = [];
  for (const [edit, point] of scatter(points, EDITS).entries()) {
    problem.orders[edit % 2 ? edit : problem.orders.length] = { point, approach };
    edits.push(await travel());
  }
  edits.sort((a, b) => a.seconds - b.seconds);
  return [
    { what: 'Porto: building the region', ...timesOf(build), osrm: '7.8 s' },
    ...Object.entries(preparation).map(([stage, seconds]) => ({
      what: `Porto: ${stage}`,
      measured: duration(seconds),
      osrm: stage === 'hierarchy' ? '85.7 s' : '',
    })),
    {
      what: 'Porto: the table alone, snapping included',
      measured: duration(snapping + table),
      target: '1.7 s',
      osrm: '1.7 s',
    },
    { what: 'From the OSM file to 2,000 x 2,000', ...timesOf(build, cold), target: '15 s', osrm: '95 s' },
    { what: 'The same again after a new barrier', ...timesOf(closed), target: '3 s', osrm: '87 s' },
    { what: `One order added or moved, median of ${EDITS}`, ...timesOf(edits[EDITS >> 1]), target: '100 ms' },
    { what: 'One order added or moved, slowest', ...timesOf(edits[EDITS - 1]) },
    { what: 'An edit that touches no place', ...timesOf(await travel()) },
    {
      what: 'Longest wait to hear Stop',
      measured: duration(Math.max(cold.deafSeconds, closed.deafSeconds)),
      target: '200 ms',
    },
    { what: 'Peak memory, the build included', measured: peakMemory(), target: '500 MB' },
  ];
}

export async function largeDayFigures(): Promise<Figure[]> {
  const pool = createPool(
    nodeThread('helper-thread', new URL('../../workers/node/start-planner.ts', import.meta.url).href),
  );
  const router = createRouter(await regionFromExtract('porto-region'), pool.matrix(1));
  const run = await timed(() => router.matrix(scatter(portoPoints(), 10_000)));
  pool.reset();
  return [
    { what: 'Porto, 10,000 stops, two threads, from a cold region', ...timesOf(run), target: '20 s' },
    { what: 'Its longest wait to hear Stop', measured: duration(run.deafSeconds), target: '200 ms' },
    { what: 'Its peak memory, of which the matrix is 763 MB', measured: peakMemory() },
  ];
}
