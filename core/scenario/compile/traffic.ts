// The settings `traffic` and `traffic_profile`, laid out over a problem's horizon.

import { makeFault } from '../faults/index.ts';
import { LIMITS } from '../limits.ts';
import type { Ticks, TrafficStep } from '../problem.ts';
import type { TravelMode } from '../road-settings.ts';
import { mentionedSpeeds } from '../speeds/mention.ts';
import { instantOf } from '../time-zone.ts';
import { ignoresTraffic, readTraffic, type Traffic } from '../traffic.ts';
import { readTrafficProfile } from '../traffic-profile.ts';
import { hourOfWeek } from '../typical-week.ts';
import { MS_PER_DAY, MS_PER_HOUR } from '../units.ts';
import { parseTime } from '../values/times.ts';
import type { Survey } from './survey.ts';
import type { Timing } from './timing.ts';

/** Warns where the setting is given and has no effect. `modes` are those of the routes. */
export function compileTraffic({ scenario, faults }: Survey, modes: TravelMode[]): Traffic | null {
  const traffic = readTraffic(scenario.settings.traffic);
  if (!traffic) return null;
  if (scenario.travelMatrix) {
    faults.push(makeFault('warning', 'traffic-with-matrix', { field: 'traffic' }));
    return null;
  }
  if (mentionedSpeeds(scenario.settings.traffic) !== undefined)
    faults.push(makeFault('warning', 'speeds-elsewhere', { field: 'traffic' }));
  const count = modes.filter(ignoresTraffic).length;
  if (count > 0) faults.push(makeFault('warning', 'traffic-ignored', { field: 'traffic' }, { count }));
  return traffic;
}

type Change = { from: Ticks } & Partial<TrafficStep>;

/** For as long as a route that starts at the last given time may go on. */
function daysOf({ calendar, days }: Survey): number[] {
  // Two days back, since tick 0 may fall on the day before in the main zone.
  return Array.from({ length: Math.floor(days) + LIMITS.horizonDays + 3 }, (_, index) => calendar.day - 2 + index);
}

function profileChanges(survey: Survey, timing: Timing): Change[] {
  const profile = readTrafficProfile(survey.scenario.settings.traffic_profile) ?? [];
  if (profile.every(({ factor }) => factor === 1)) return [];
  const clockTimes = profile.map(({ from }) => parseTime(from)?.ms ?? 0);
  return daysOf(survey).flatMap((day) =>
    profile.map(({ factor }, at) => ({
      from: timing.at({ day, ms: clockTimes[at] }, survey.mainZone, 0),
      speedFactor: factor,
    })),
  );
}

/** By the local clock, also where the scenario gives its times in UTC. */
function weekChanges(survey: Survey, timing: Timing, { week }: Traffic): Change[] {
  const hours = daysOf(survey).flatMap((day) =>
    Array.from({ length: MS_PER_DAY / MS_PER_HOUR }, (_, hour) => (day * MS_PER_DAY) / MS_PER_HOUR + hour),
  );
  return hours
    .filter((hour, at) => at === 0 || week[hourOfWeek(hour)] !== week[hourOfWeek(hour - 1)])
    .map((hour) => ({
      from: timing.ticksOf(instantOf(hour * MS_PER_HOUR, survey.mainZone)),
      congestion: week[hourOfWeek(hour)],
    }));
}

/** In the hour that summer time skips, a change may be overtaken by a later one. */
function withoutOvertaken(changes: Change[]): Change[] {
  const kept: Change[] = [];
  for (const change of changes) {
    while (kept.length > 0 && kept[kept.length - 1].from >= change.from) kept.pop();
    kept.push(change);
  }
  return kept;
}

export function trafficSteps(survey: Survey, timing: Timing, traffic: Traffic | null): TrafficStep[] {
  const changes = [profileChanges(survey, timing), traffic ? weekChanges(survey, timing, traffic) : []];
  const steps: TrafficStep[] = [];
  let now: TrafficStep = { from: 0, speedFactor: 1, congestion: 1 };
  for (const change of changes.flatMap(withoutOvertaken).sort((a, b) => a.from - b.from)) {
    now = { ...now, ...change, from: Math.max(0, change.from) };
    if (steps.at(-1)?.from === now.from) steps.pop();
    const last = steps.at(-1);
    if (last?.speedFactor !== now.speedFactor || last.congestion !== now.congestion) steps.push(now);
  }
  return steps;
}
