// Each half of Porto's traces, from first fix to last, under speeds learned from the other half. No trip of
// porto-trips.csv is seen here, so constants can be chosen on these figures.

import { readFileSync } from 'node:fs';
import type { InputFile } from '../../core/formats/import/types.ts';
import { readDriven } from '../../core/formats/traces/read.ts';
import { metresBetween } from '../../core/geo/distance.ts';
import { RESTRAINTS } from '../../core/learning/fit.ts';
import { gatherer, pointsOf } from '../../core/learning/gather.ts';
import { areaAround, Ground } from '../../core/learning/ground.ts';
import { speedsFrom } from '../../core/learning/lesson.ts';
import { TOP_METRES_PER_SECOND } from '../../core/learning/runs.ts';
import type { Fix, Source, Trip } from '../../core/learning/types.ts';
import { Pacer } from '../../core/roads/pacer.ts';
import { noSpeeds, TERMS } from '../../core/scenario/speeds/format.ts';
import { DATA, quantile, regionFromExtract } from '../roads/measure.ts';

const SECONDS_BETWEEN_FIXES = 15;

export const tracesFile = (): InputFile => ({
  name: 'porto-traces.csv',
  bytes: readFileSync(`${DATA}trips/porto-traces.csv`),
});

function tripOf(trace: Fix[]): Trip {
  const [first, last] = [trace[0], trace[trace.length - 1]];
  return { from: first.point, to: last.point, departMs: first.ms, seconds: (last.ms - first.ms) / 1000 };
}

/** Measured trips leave out short rides, jumps and long detours, and so must the traces that stand in for them. */
function isDirect(trace: Fix[]): boolean {
  const steps = trace.slice(1).map(({ point }, at) => metresBetween(trace[at].point, point));
  const straight = metresBetween(trace[0].point, trace[trace.length - 1].point);
  const driven = steps.reduce((sum, metres) => sum + metres, 0);
  return driven >= 1000 && driven < 2 * straight && Math.max(...steps) < TOP_METRES_PER_SECOND * SECONDS_BETWEEN_FIXES;
}

/** `teach` says what is kept of the traces to learn from. The result measures under the restraints as they then stand. */
async function trials(): Promise<(teach: (traces: Fix[][]) => Omit<Source, 'name'>) => Promise<() => Promise<object>>> {
  const { source } = readDriven(tracesFile(), { regionZone: 'Europe/Lisbon' }) as { source: Source };
  const [region, pacer] = [await regionFromExtract('porto-region'), new Pacer()];
  const ground = new Ground(await areaAround(region, pointsOf(source), pacer), pacer);
  const [graph, gather] = [await ground.typicalGraph(), await gatherer(ground, () => {})];
  const halves = [0, 1].map((half) => (source.traces ?? []).filter((_, at) => at % 2 === half));
  return async (teach) => {
    const lessons = [await gather({ name: '', ...teach(halves[1]) }), await gather({ name: '', ...teach(halves[0]) })];
    return async () => {
      const pairs: [planned: number, driven: number][] = [];
      for (const [half, { legs, direct }] of lessons.entries()) {
        const trips = halves[half].filter(isDirect).map(tripOf);
        const plans = await ground.plan(
          trips,
          await speedsFrom(legs, { ground, graph, direct, prior: noSpeeds(region.info) }),
        );
        for (const [at, plan] of plans.entries()) if (plan?.seconds) pairs.push([plan.seconds, trips[at].seconds]);
      }
      const mean = (of: (pair: [number, number]) => number): number =>
        pairs.reduce((sum, pair) => sum + of(pair), 0) / pairs.length;
      const percent = (share: number): number => Number((100 * share).toFixed(2));
      return {
        'median error %': percent(
          quantile(
            pairs.map(([planned, driven]) => Math.abs(planned / driven - 1)),
            0.5,
          ),
        ),
        'mean log error %': percent(mean(([planned, driven]) => Math.abs(Math.log(planned / driven)))),
        'driven over planned': Number((mean(([, driven]) => driven) / mean(([planned]) => planned)).toFixed(3)),
      };
    };
  };
}

export async function tryIntervals(): Promise<void> {
  const trial = await trials();
  const rows: Record<string, object> = { 'nothing learned': await (await trial(() => ({ trips: [] })))() };
  for (const seconds of [15, 60, 120]) {
    const thinned = (trace: Fix[]): Fix[] => trace.filter((_, at) => at % (seconds / SECONDS_BETWEEN_FIXES) === 0);
    rows[`a fix every ${seconds} s`] = await (await trial((traces) => ({ traces: traces.map(thinned) })))();
  }
  rows['trips alone'] = await (await trial((traces) => ({ trips: traces.filter(isDirect).map(tripOf) })))();
  console.table(rows);
}

export async function tryRestraints(): Promise<void> {
  const measure = await (await trials())((traces) => ({ traces }));
  const rows: Record<string, object> = { 'as they stand': await measure() };
  for (const group of [
    /pace.street/,
    /pace.neighbourhood/,
    /pace.district/,
    /share.(street|neighbourhood|district)/,
    /congestion/,
  ]) {
    for (const factor of [1 / 4, 4]) {
      const terms = TERMS.filter((term) => group.test(term));
      for (const term of terms) RESTRAINTS[term] *= factor;
      rows[`${group.source} x ${factor}`] = await measure();
      for (const term of terms) RESTRAINTS[term] /= factor;
    }
  }
  console.table(rows);
}
