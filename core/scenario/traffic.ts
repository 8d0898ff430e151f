// The `traffic` setting.

import { resolveTravelMode } from './modes/resolve.ts';
import type { TravelMode } from './road-settings.ts';
import { learnedWeek } from './speeds/corrections.ts';
import { claimsSpeeds, idOf, type LearnedSpeeds, speedsFault } from './speeds/format.ts';
import { mentionedSpeeds } from './speeds/mention.ts';
import type { Json, Row, Scenario } from './types.ts';
import { TYPICAL_WEEK } from './typical-week.ts';
import { isEmpty } from './values/cells.ts';

export interface Traffic {
  /** Equal where the streets have equal speeds, whatever the week. */
  key: string;
  /** The congestion of each hour, from Monday at 0:00 by the local clock. */
  week: readonly number[];
  learned?: LearnedSpeeds;
}

/** The factor on the congestion of a typical week. */
const LEVELS = { light: 0.6, typical: 1, heavy: 1.4 };

export const TRAFFIC_LEVELS = ['none', 'light', 'typical', 'heavy'] as const;
export type TrafficLevel = (typeof TRAFFIC_LEVELS)[number];

export function trafficLevelOf(given: unknown): TrafficLevel | undefined {
  return TRAFFIC_LEVELS.find((level) => typeof given === 'string' && given.trim().toLowerCase() === level);
}

/** Every edit reads the setting again, and learned speeds are long. */
const learnedTraffic = new WeakMap<LearnedSpeeds, Traffic>();

function readLearned(learned: LearnedSpeeds): Traffic | undefined {
  if (!learnedTraffic.has(learned) && !speedsFault(learned))
    learnedTraffic.set(learned, { key: idOf(learned), week: learnedWeek(learned), learned });
  return learnedTraffic.get(learned);
}

/** `null` is free flow, and `undefined` a value that cannot be read. */
export function readTraffic(given: unknown): Traffic | null | undefined {
  if (claimsSpeeds(given)) return readLearned(given as LearnedSpeeds);
  if (mentionedSpeeds(given) !== undefined) return readTraffic('typical');
  const level = isEmpty(given) ? 'none' : trafficLevelOf(given);
  if (level === 'none') return null;
  return level && { key: 'typical', week: TYPICAL_WEEK.map((congestion) => congestion * LEVELS[level]) };
}

/** A vehicle whose impedance says "without traffic". */
export function ignoresTraffic({ time }: TravelMode): boolean {
  return time === 'Minutes' || time === 'TruckMinutes';
}

/** Whether some route drives on empty streets only because nobody has chosen a `traffic`. */
export function isFreeFlow(scenario: Pick<Scenario, 'settings' | 'travelMatrix'>, routes: Row[]): boolean {
  if (!isEmpty(scenario.settings.traffic) || scenario.travelMatrix) return false;
  const modes = new Set(routes.map(({ attributes }) => attributes.TravelMode));
  return [...modes].some((own) => resolveTravelMode(scenario, own).mode.followsTraffic);
}

export function plansInTraffic({ settings: { traffic }, travelMatrix }: Scenario): boolean {
  return !travelMatrix && !isEmpty(traffic) && trafficLevelOf(traffic) !== 'none';
}

/** The same scenario where `traffic` is `undefined`. */
export function withTraffic(scenario: Scenario, traffic: Json | undefined): Scenario {
  return traffic === undefined ? scenario : { ...scenario, settings: { ...scenario.settings, traffic } };
}
