// From legs to speeds, and a check of them on legs that they were not learned from.
import type { ModeGraph } from '../roads/graph/mode-graph.ts';
import type { LearnedSpeeds } from '../scenario/speeds/format.ts';
import { fitTerms } from './fit.ts';
import type { Gathered } from './gather.ts';
import type { Ground, PlannedTrip } from './ground.ts';
import type { Accuracy, Check, Leg, Trip } from './types.ts';

const FEWEST_CHECKED = 10;
const CHECK_EVERY = 5;

export const FEWEST_FOR_CHECK = FEWEST_CHECKED * CHECK_EVERY;

export interface Lesson {
  ground: Ground;
  /** Under typical traffic. */
  graph: ModeGraph;
  prior: LearnedSpeeds;
  direct: Gathered['direct'];
}

/** First the streets. Then, on the paths that their new speeds give, what a whole leg takes beyond its streets. */
export async function speedsFrom(legs: Leg[], { ground, graph, prior, direct }: Lesson): Promise<LearnedSpeeds> {
  const options = { graph, pacer: ground.pacer };
  const drives = legs.map((leg) => (leg.drives.length > 0 ? leg.drives : [(direct.get(leg) as PlannedTrip).drive]));
  const ofStreets = await fitTerms(drives, { ...options, prior, isFree: (term) => !term.endsWith('.path') });
  const plans = await ground.plan(
    legs.filter((leg) => direct.has(leg)),
    ofStreets,
  );
  const paths = plans.flatMap((plan) => (plan ? [[plan.drive]] : []));
  return fitTerms(paths, { ...options, prior: ofStreets, isFree: (term) => term.endsWith('.path') });
}

async function accuracyOn(legs: Trip[], speeds: LearnedSpeeds, ground: Ground): Promise<Accuracy> {
  const plans = await ground.plan(legs, speeds);
  const pairs = plans.flatMap((plan, at) => (plan ? { planned: plan.seconds, driven: legs[at].seconds } : []));
  const errors = pairs.map(({ planned, driven }) => Math.abs(planned / driven - 1)).sort((a, b) => a - b);
  const total = (key: 'planned' | 'driven'): number => pairs.reduce((sum, pair) => sum + pair[key], 0);
  return { medianError: errors[errors.length >> 1], drivenOverPlanned: total('driven') / total('planned') };
}

export async function checkOf(legs: Leg[], lesson: Lesson): Promise<Check | null> {
  const heldOut = new Set([...lesson.direct.keys()].filter((_, at) => at % CHECK_EVERY === CHECK_EVERY - 1));
  if (heldOut.size < FEWEST_CHECKED) return null;
  const before = await accuracyOn([...heldOut], lesson.prior, lesson.ground);
  const speeds = await speedsFrom(
    legs.filter((leg) => !heldOut.has(leg)),
    lesson,
  );
  return { legs: heldOut.size, before, after: await accuracyOn([...heldOut], speeds, lesson.ground) };
}
