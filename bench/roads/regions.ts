// The demo from cold, and a day in one corner of a large map.
import { readFileSync } from 'node:fs';
import { readScenario } from '../../core/formats/service/read.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { buildRegion } from '../../core/roads/region/build.ts';
import { bytesSource, openRegion } from '../../core/roads/region/open.ts';
import { createRouter } from '../../core/roads/router.ts';
import { compileScenario } from '../../core/scenario/compile.ts';
import { generateMap } from '../region/generated-map.ts';
import { seededRandom } from '../search/random.ts';
import { duration, type Figure, timed, timesOf } from './measure.ts';

const DEMO = new URL('../../build/public/demo/', import.meta.url);
/** Of the map's side: about 20 km. */
const CORNER_SHARE = 0.15;
const CORNER_STOPS = 500;

export async function demoFigures(): Promise<Figure[]> {
  const { problem } = compileScenario(readScenario(readFileSync(new URL('montevideo.json', DEMO), 'utf8')).scenario);
  if (!problem) throw new Error('The demo scenario has faults.');
  const file = readFileSync(new URL('montevideo.region', DEMO));
  const run = await timed(async () => createRouter(await openRegion(bytesSource(file))).travel(problem));
  return [{ what: 'The demo, from a cold region to its matrix', ...timesOf(run), target: 'about 1 s' }];
}

export async function cornerFigures(): Promise<Figure[]> {
  const { pbf, bounds } = generateMap(10);
  const region = await openRegion(
    bytesSource(await buildRegion(bytesSource(pbf), { name: 'Generated', withoutMap: true })),
  );
  const random = seededRandom(1);
  const along = (axis: number): number =>
    bounds[axis] + random.next() * CORNER_SHARE * (bounds[axis + 2] - bounds[axis]);
  const router = createRouter(region);
  const run = await timed(() =>
    router.matrix(Array.from({ length: CORNER_STOPS }, (): LonLat => [along(0), along(1)])),
  );
  const total = region.info.tiles.reduce((sum, tile) => sum + tile.segmentCount, 0);
  const loaded = `${((100 * router.statistics().segments) / total).toFixed(1)}%`;
  return [
    { what: `Ten times Porto, ${CORNER_STOPS} stops in a corner`, ...timesOf(run) },
    {
      what: `Streets loaded; the stops cover ${(100 * CORNER_SHARE ** 2).toFixed(1)}%`,
      measured: loaded,
      target: 'the corner',
    },
    { what: 'Its longest wait to hear Stop', measured: duration(run.deafSeconds), target: '200 ms' },
  ];
}
