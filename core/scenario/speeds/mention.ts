// Learned speeds stay on their device. A day that leaves it only mentions them, and is timed in typical traffic.
import type { Scenario } from '../types.ts';
import { property } from '../values/json.ts';
import { claimsSpeeds, idOf, type LearnedSpeeds, speedsFault } from './format.ts';

/** The id of the speeds that a value of `traffic` stands in for. */
export function mentionedSpeeds(traffic: unknown): string | undefined {
  const id = property(traffic, 'learnedElsewhere');
  return typeof id === 'string' ? id : undefined;
}

export function withoutSpeeds(scenario: Scenario): Scenario {
  const { traffic } = scenario.settings;
  if (!claimsSpeeds(traffic)) return scenario;
  const learnedElsewhere = speedsFault(traffic) ? '' : idOf(traffic as LearnedSpeeds);
  return { ...scenario, settings: { ...scenario.settings, traffic: { learnedElsewhere } } };
}

/** Puts the speeds back, where they are the ones that it mentions. */
export function withSpeedsAgain(scenario: Scenario, known: LearnedSpeeds[]): Scenario {
  const id = mentionedSpeeds(scenario.settings.traffic);
  const traffic = id && known.find((speeds) => idOf(speeds) === id);
  return traffic ? { ...scenario, settings: { ...scenario.settings, traffic } } : scenario;
}
