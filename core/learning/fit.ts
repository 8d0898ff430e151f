// Fits the corrections to typical traffic, at all levels at once. Each is held back towards what was known before, so
// a street with little data takes after its neighbourhood, that after its class, and all of them after typical traffic.
import type { ModeGraph } from '../roads/graph/mode-graph.ts';
import type { Pacer } from '../roads/pacer.ts';
import { placeKeys } from '../roads/traffic/learned.ts';
import { columnsOf, correctionsOf, hourKey } from '../scenario/speeds/corrections.ts';
import { type HourLevel, type LearnedSpeeds, type PlaceLevel, TERMS, type Term } from '../scenario/speeds/format.ts';
import { DriveTable } from './drive-table.ts';
import type { Drive } from './types.ts';
import { Unknowns } from './unknowns.ts';

/** The weight of evidence at which a correction goes half the way. From `npm run bench:learning -- restraints`. */
export const RESTRAINTS: Record<Term, number> = {
  'pace.path': 3000,
  'share.path': 3000,
  'pace.region': 2000,
  'share.region': 2000,
  'pace.class': 2000,
  'share.class': 4000,
  'pace.district': 3000,
  'share.district': 8000,
  'pace.neighbourhood': 400,
  'share.neighbourhood': 4000,
  'pace.street': 50,
  'share.street': 800,
  'congestion.hourOfDay': 2000,
  'congestion.hourOfWeek': 8000,
};

const NEWTON_STEPS = 6;
/** A street or a cell that fewer legs went through gets no correction of its own, which would give their way away. */
const FEWEST_LEGS = 3;

export interface FitOptions {
  /** Under typical traffic. */
  graph: ModeGraph;
  /** What was known before. Its weights hold the fit back too. */
  prior: LearnedSpeeds;
  /** The terms to fit. The others stay as in `prior`. */
  isFree(term: Term): boolean;
  pacer: Pacer;
}

/** The keys that enough legs have. */
function commonKeys(legs: Drive[][], keysOf: (drive: Drive) => (number | null)[]): Set<number | null> {
  const counts = new Map<number | null, number>();
  for (const drives of legs)
    for (const key of new Set(drives.flatMap(keysOf))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return new Set([...counts.keys()].filter((key) => (counts.get(key) as number) >= FEWEST_LEGS));
}

/** `legs` holds the drives of each leg. */
export async function fitTerms(legs: Drive[][], { graph, prior, isFree, pacer }: FitOptions): Promise<LearnedSpeeds> {
  const table = new DriveTable(legs.flat(), graph);
  const placeKey = placeKeys(graph.streets, graph.congestible);
  const common = new Map<string, Set<number | null>>();
  const unknowns = new Unknowns(table);
  await pacer.each(TERMS, (term) => {
    const [quantity, level] = term.split('.');
    const isHourly = quantity === 'congestion';
    const keyOf = (at: number): number | null =>
      isHourly ? hourKey(level as HourLevel, at) : placeKey(level as PlaceLevel, at);
    if (isFree(term) && !common.has(level))
      common.set(
        level,
        commonKeys(legs, ({ halves, hourOfWeek }) => (isHourly ? [hourOfWeek] : halves).map(keyOf)),
      );
    const known = correctionsOf(prior, term);
    const keys = isHourly
      ? [...table.sums.congestion.keys()].map(keyOf)
      : table.places.map(({ half, isPlanned }) => (level === 'path' && !isPlanned ? null : keyOf(half)));
    const kept = keys.map((key) => (known.has(key as number) || common.get(level)?.has(key) ? key : null));
    unknowns.add(term, known, kept, isFree(term) ? RESTRAINTS[term] : null);
  });
  for (let step = 0; step < NEWTON_STEPS; step++) await unknowns.improve(pacer);
  const fitted = unknowns.results().map(([term, corrections]) => [term, columnsOf(corrections)]);
  return { ...prior, terms: { ...prior.terms, ...Object.fromEntries(fitted) } };
}
