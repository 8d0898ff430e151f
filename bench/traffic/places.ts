// Maps with no measured trips: what typical traffic makes of them, and what it costs.
import type { LonLat } from '../../core/geo/types.ts';
import { Pacer } from '../../core/roads/pacer.ts';
import type { Region } from '../../core/roads/region/types.ts';
import { createRouter } from '../../core/roads/router.ts';
import { pointAlong } from '../../core/roads/streets/streets.ts';
import { loadTiles, streetTiles } from '../../core/roads/streets/tiles.ts';
import { NO_WAY } from '../../core/roads/travel.ts';
import { congestibleShare } from '../../core/scenario/leg-class.ts';
import { TICKS_PER_SECOND } from '../../core/scenario/problem.ts';
import { readTraffic } from '../../core/scenario/traffic.ts';
import { portoPoints, quantile, regionFromExtract, timed } from '../roads/measure.ts';
import { seededRandom } from '../search/random.ts';

export const UNMEASURED = [
  'liechtenstein',
  'imperial-county-ca-timezone',
  'heidelberg',
  'baltimore-tolls-hazmat',
  'london-centre-left-hand',
  'san-francisco-downtown',
];
const POINTS = 60;
const RUNS = 3;

async function pointsOn(region: Region): Promise<LonLat[]> {
  const { streets } = await loadTiles(region, streetTiles(region), new Pacer());
  const homes = [...streets.tags.keys()].filter((segment) =>
    /^(residential|tertiary)$/.test(streets.tags[segment].highway),
  );
  const random = seededRandom(1);
  return Array.from({ length: POINTS }, () => pointAlong(streets, random.pick(homes), 5));
}

/** Over all legs between random points on side streets. */
export async function speedsOn(region: Region): Promise<Record<string, number>> {
  const [points, router] = [await pointsOn(region), createRouter(region)];
  const kph = async (level: string, isNight: boolean): Promise<number> => {
    const { matrices, metresPerStep } = await router.matrix(points, { traffic: readTraffic(level) });
    let [metres, ticks] = [0, 0];
    matrices[0].times.forEach((time, leg) => {
      if (time >= NO_WAY) return;
      metres += matrices[0].distances[leg] * metresPerStep;
      ticks += time * (isNight ? 1 - congestibleShare(time) : 1);
    });
    return Math.round((3.6 * metres * TICKS_PER_SECOND) / ticks);
  };
  return {
    'free flow km/h': await kph('none', false),
    night: await kph('typical', true),
    day: await kph('typical', false),
  };
}

/** Processor seconds from a cold region to Porto's 2,000 x 2,000, and then for the table alone: medians of runs in turn. */
export async function matrixSeconds(): Promise<Record<string, Record<string, number>>> {
  const [region, points] = [await regionFromExtract('porto-region'), portoPoints()];
  const runs = { none: [] as number[][], typical: [] as number[][] };
  for (let run = 0; run < RUNS; run++) {
    for (const [level, seconds] of Object.entries(runs)) {
      const [router, options] = [createRouter(region), { traffic: readTraffic(level) }];
      const cold = await timed(() => router.matrix(points, options));
      await router.matrix(points.slice(0, 2), options);
      seconds.push([cold.cpuSeconds, (await timed(() => router.matrix(points, options))).cpuSeconds]);
    }
  }
  const median = (seconds: number[][], at: number): number =>
    Number(
      quantile(
        seconds.map((run) => run[at]),
        0.5,
      ).toFixed(2),
    );
  return Object.fromEntries(
    Object.entries(runs).map(([level, seconds]) => [
      level,
      { 'from cold': median(seconds, 0), 'table alone': median(seconds, 1) },
    ]),
  );
}
