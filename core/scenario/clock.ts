import { surveyScenario } from './compile/survey.ts';
import type { Scenario } from './types.ts';
import { formatDay } from './values/times.ts';

export interface ScenarioClock {
  /** "YYYY-MM-DD": the day on which clock times fall. */
  day: string;
  /** The zone of the first depot, or else of the first order; UTC where nothing has a location. */
  timeZone: string;
}

/** Works on a scenario with faults too. It brings in the time-zone map, so the page loads it on demand. */
export function scenarioClock(scenario: Scenario, nowMs = Date.now()): ScenarioClock {
  const { calendar, mainZone } = surveyScenario(scenario, nowMs);
  return { day: formatDay(calendar.day), timeZone: mainZone };
}
