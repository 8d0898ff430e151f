// From traces and trips to learned speeds, with a check of what they are worth. See docs/learning.md.
import { Pacer } from '../roads/pacer.ts';
import type { Region } from '../roads/region/types.ts';
import { makeFault } from '../scenario/faults/index.ts';
import { type LearnedSpeeds, noSpeeds, regionFault, speedsFault } from '../scenario/speeds/format.ts';
import type { Fault } from '../scenario/types.ts';
import { type Gathered, gatherer, pointsOf } from './gather.ts';
import { areaAround, Ground } from './ground.ts';
import { checkOf, FEWEST_FOR_CHECK, speedsFrom } from './lesson.ts';
import { countLeftOut, sourceFaults } from './source-faults.ts';
import type { Learning, LearningProgress, Source } from './types.ts';

export interface LearningOptions {
  /** Speeds to add to. They are never changed. */
  earlier?: LearnedSpeeds | null;
  onProgress?(progress: LearningProgress): void;
  signal?: AbortSignal;
}

const FEWEST_LEGS = 10;

/** Without those that were learned before or are given twice. */
function freshSources(sources: Source[], known: string[], faults: Fault[]): Source[] {
  const seen = new Set(known);
  return sources.filter(({ name: file, fingerprint }) => {
    if (fingerprint === undefined) return true;
    if (seen.has(fingerprint)) faults.push(makeFault('warning', 'learn-known', {}, { file }));
    return seen.size < seen.add(fingerprint).size;
  });
}

/** Rejects with the signal's reason when aborted. Bad data resolves, with its faults. */
export async function learn(region: Region, given: Source[], options: LearningOptions = {}): Promise<Learning> {
  const { earlier, signal, onProgress = () => {} } = options;
  const refusal = earlier && (speedsFault(earlier) ?? regionFault(earlier, region.info));
  if (refusal) return { speeds: null, check: null, tallies: [], faults: [refusal] };
  const prior = earlier ?? noSpeeds(region.info);
  const faults: Fault[] = [];
  const sources = freshSources(given, prior.sources, faults);

  onProgress({ stage: 'loading', done: 0.05 });
  const pacer = new Pacer(signal);
  const ground = new Ground(await areaAround(region, sources.flatMap(pointsOf), pacer), pacer);
  const fixCount = sources.flatMap(({ traces = [] }) => traces).reduce((sum, trace) => sum + trace.length, 1);
  let fixesDone = 0;
  const gather = await gatherer(ground, (count) => {
    fixesDone += count;
    onProgress({ stage: 'matching', done: 0.25 + (0.35 * fixesDone) / fixCount });
  });
  const gathered: Gathered[] = [];
  for (const source of sources) gathered.push(await gather(source));
  faults.push(...gathered.flatMap((one) => sourceFaults(one, region.info)));

  const [tallies, legs] = [gathered.map(({ tally }) => tally), gathered.flatMap((one) => one.legs)];
  const counts = {
    legs: legs.length,
    used: tallies.reduce((sum, { used }) => sum + used, 0),
    left: tallies.reduce((sum, tally) => sum + countLeftOut(tally), 0),
  };
  if (legs.length < FEWEST_LEGS) {
    faults.push(makeFault('error', 'learn-too-few', {}, { ...counts, least: FEWEST_LEGS }));
    return { speeds: null, check: null, tallies, faults };
  }

  onProgress({ stage: 'fitting', done: 0.6 });
  const direct = new Map(gathered.flatMap((one) => [...one.direct]));
  const lesson = { ground, graph: await ground.typicalGraph(), prior, direct };
  const check = await checkOf(legs, lesson);
  if (!check) faults.push(makeFault('warning', 'learn-unchecked', {}, { ...counts, least: FEWEST_FOR_CHECK }));
  else if (check.after.medianError >= check.before.medianError)
    faults.push(makeFault('warning', 'learn-no-better', {}));
  onProgress({ stage: 'fitting', done: 0.8 });
  const fingerprints = gathered.flatMap(({ source, tally }) => (tally.used > 0 && source.fingerprint) || []);
  const learned = await speedsFrom(legs, lesson);
  const speeds = { ...learned, legs: prior.legs + legs.length, sources: [...prior.sources, ...fingerprints] };
  return { speeds, check, tallies, faults };
}
