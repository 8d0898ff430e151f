import type { LonLat } from '../geo/types.ts';
import type { Router } from '../roads/router.ts';
import { NO_WAY } from '../roads/travel.ts';
import { LIMITS } from '../scenario/limits.ts';
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import type { PointMatrix } from './types.ts';

/** As many as the largest scenario may have orders, and a depot for each of its routes. */
export const MOST_MATRIX_POINTS: number = LIMITS.orders + LIMITS.routes;

export function isLonLat(point: unknown): point is LonLat {
  return (
    Array.isArray(point) && [180, 90].every((most, at) => Number.isFinite(point[at]) && Math.abs(point[at]) <= most)
  );
}

/** Row by row, with `null` for no way. */
export function* matrixRows(values: Float64Array): Generator<(number | null)[]> {
  const size = Math.sqrt(values.length);
  for (let row = 0; row < size; row++) {
    yield Array.from(values.subarray(row * size, (row + 1) * size), (value) => (Number.isNaN(value) ? null : value));
  }
}

function inUnits(steps: Int32Array, stepsPerUnit: number): Float64Array {
  const values = new Float64Array(steps.length);
  for (let leg = 0; leg < steps.length; leg++) values[leg] = steps[leg] < NO_WAY ? steps[leg] / stepsPerUnit : NaN;
  return values;
}

export async function pointMatrix(router: Router, points: LonLat[]): Promise<PointMatrix> {
  const { matrices, metresPerStep, locations } = await router.matrix(points);
  return {
    times: inUnits(matrices[0].times, TICKS_PER_SECOND),
    distances: inUnits(matrices[0].distances, 1 / metresPerStep),
    unlocated: locations[0].flatMap(({ snapped }, index) => (snapped ? [] : index)),
    stageSeconds: router.statistics().stageSeconds,
  };
}
