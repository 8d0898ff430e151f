// What the library does, whatever runs its threads.
import type { LonLat } from '../core/geo/types.ts';
import { answer } from '../core/pipeline/answer.ts';
import { isLonLat, MOST_MATRIX_POINTS, matrixRows, matrixTrafficFault } from '../core/pipeline/point-matrix.ts';
import { openRequest } from '../core/pipeline/request.ts';
import type { SolveEvent } from '../core/pipeline/types.ts';
import type { Region, SizedSource } from '../core/roads/region/types.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { hasErrors } from '../core/scenario/faults/index.ts';
import type { RemotePlanner } from '../workers/planner/client.ts';
import type { Lend } from './lending.ts';
import { withPlan } from './named-plan.ts';
import type { MapFile, Progress, SolveOptions, WholeLibrary } from './types.ts';

const RANGES = {
  seconds: [0, 86_400],
  iterations: [0, 2 ** 31 - 1],
  seed: [0, 2 ** 32 - 1],
  threads: [1, 64],
} as const;

function checkNumbers(options: SolveOptions): void {
  for (const [name, [min, max]] of Object.entries(RANGES)) {
    const value = options[name as keyof typeof RANGES];
    const isNumber = name === 'seconds' ? Number.isFinite : Number.isInteger;
    if (value === undefined || (isNumber(value) && value >= min && value <= max)) continue;
    throw new RangeError(
      `${name} is ${value}; expected a ${name === 'seconds' ? '' : 'whole '}number from ${min} to ${max}.`,
    );
  }
}

function checkPoints(points: LonLat[]): void {
  if (!Array.isArray(points) || points.length === 0 || points.length > MOST_MATRIX_POINTS) {
    throw new RangeError(`Expected a list of 1 to ${MOST_MATRIX_POINTS} points.`);
  }
  const faulty = points.findIndex((point) => !isLonLat(point));
  if (faulty >= 0) throw new RangeError(`points[${faulty}] is not a longitude and a latitude in degrees.`);
}

function progressListener(onProgress: (progress: Progress) => void): (event: SolveEvent) => void {
  let progress: Progress = { stage: 'validating', done: 0, best: null };
  return (event) => {
    if (event.type === 'stage') progress = { ...progress, stage: event.stage, done: event.done };
    else {
      const { cost, orderCount: ordersServed, routesUsed } = event.solution.totals;
      progress = { ...progress, best: { cost, ordersServed, routesUsed } };
    }
    onProgress(progress);
  };
}

/** For work that has nothing to show when it is cut short. */
async function unlessAborted<Result>(
  planner: RemotePlanner,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  signal?.addEventListener('abort', planner.dispose);
  try {
    return await work();
  } finally {
    signal?.removeEventListener('abort', planner.dispose);
    signal?.throwIfAborted();
  }
}

export function createLibrary(
  lend: Lend,
  sourceOf: (file: MapFile) => Promise<SizedSource>,
  openMap: (file?: MapFile) => Promise<Region>,
): WholeLibrary {
  return {
    async validate(request) {
      const { scenario, faults } = await openRequest(request);
      const all = hasErrors(faults) ? faults : [...faults, ...compileScenario(scenario).faults];
      return all.map(({ code, values, rowId, ...fault }) => fault);
    },

    async solve(request, options = {}) {
      checkNumbers(options);
      const { seconds, iterations, seed, signal, onProgress } = options;
      const [input, onEvent] = [await openRequest(request), onProgress && progressListener(onProgress)];
      const bounds = { seconds, iterations, seed, streamLines: false };
      const { result } = await lend(options, (planner) =>
        answer(planner, input, (scenario) => planner.solve(scenario, bounds, onEvent, signal)),
      );
      return result;
    },

    async evaluate(request, options = {}) {
      checkNumbers(options);
      const read = await openRequest(request);
      const { scenario, faults } = withPlan(read.scenario, options.plan);
      const input = { scenario, faults: [...read.faults, ...faults] };
      const { result } = await lend(options, (planner) =>
        unlessAborted(planner, options.signal, () => answer(planner, input, planner.evaluate)),
      );
      return result;
    },

    async learnSpeeds(files, options = {}) {
      const { learnSpeeds } = await import('./learning.ts');
      return learnSpeeds(files, options, { sourceOf, openMap });
    },

    async buildRegion(extract, { name = 'Region', bbox, onProgress, signal } = {}) {
      const { buildRegion } = await import('../core/roads/region/build.ts');
      const fileName = typeof extract === 'string' ? extract : 'The extract';
      const options = { name, fileName, bbox, signal };
      return buildRegion(await sourceOf(extract), { ...options, onProgress: ({ done }) => onProgress?.(done) });
    },

    async geocode(addresses, { region, signal } = {}) {
      return (await import('./geocoding.ts')).geocode(addresses, () => openMap(region), signal);
    },

    async computeMatrix(points, options = {}) {
      checkNumbers(options);
      checkPoints(points);
      const { traffic, departure } = options;
      const when = { traffic, departure: departure instanceof Date ? departure.getTime() : (departure ?? undefined) };
      const fault = matrixTrafficFault(when, points);
      if (fault) throw new RangeError(fault);
      const { times, distances } = await lend(options, (planner) =>
        unlessAborted(planner, options.signal, () => planner.matrix(points, when)),
      );
      return { times: [...matrixRows(times)], distances: [...matrixRows(distances)] };
    },
  };
}
