import { readFileSync } from 'node:fs';
import type { LonLat } from '../../core/geo/types.ts';
import { createRouter } from '../../core/roads/router.ts';
import { TICKS_PER_SECOND } from '../../core/scenario/problem.ts';
import { DATA, type Figure, quantile, regionFromExtract } from './measure.ts';

interface OsrmTable {
  points: LonLat[];
  times: (number | null)[][];
  distances: (number | null)[][];
}

/** As shares of OSRM's figures, over all legs that it has. A leg that we lack counts as far off. */
function differences(theirs: OsrmTable['times'], ours: Int32Array, scale: number): number[] {
  return theirs.flat().flatMap((value, cell) => (value ? [Math.abs((ours[cell] * scale) / value - 1)] : []));
}

export async function agreementFigures(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const name of ['porto-region', 'heidelberg', 'san-francisco-downtown']) {
    const osrm: OsrmTable = JSON.parse(readFileSync(`${DATA}osrm-tables/${name}.json`, 'utf8'));
    const { matrices, metresPerStep } = await createRouter(await regionFromExtract(name)).matrix(osrm.points);
    const distances = differences(osrm.distances, matrices[0].distances, metresPerStep);
    const times = differences(osrm.times, matrices[0].times, 1 / TICKS_PER_SECOND);
    const shares = [quantile(distances, 0.5), quantile(distances, 0.9), quantile(times, 0.5)];
    figures.push({
      what: `Off OSRM, ${name}: distance, its p90, time`,
      measured: shares.map((share) => `${(100 * share).toFixed(1)}%`).join(', '),
      target: '5%, 20%, 25%',
    });
  }
  return figures;
}
