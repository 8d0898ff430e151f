// That breaks are taken, and in time. The windows of those that are taken are checked with all other windows.
import type { Break, Ticks } from '../../scenario/problem.ts';
import type { Breach } from '../model/solution.ts';
import { Rule, type TimedRoute } from '../model/types.ts';
import { breach, durations, instants, type RouteView, serviceStart } from './route-view.ts';

const KINDS = {
  window: { code: Rule.windowBreak, field: 'TimeWindowEnd' },
  travel: { code: Rule.travelBreak, field: 'MaxTravelTimeBetweenBreaks' },
  work: { code: Rule.workBreak, field: 'MaxCumulWorkTime' },
} as const;

/** Driving and work since the route's start. */
export interface Clocks {
  driving: Ticks;
  work: Ticks;
}

/** The clocks as each break begins, by its index, and at the end of the stops. */
export function readClocks(stops: TimedRoute): { atBreak: Map<number, Clocks>; atEnd: Clocks } {
  const atBreak = new Map<number, Clocks>();
  const clocks = { driving: 0, work: 0 };
  for (const stop of stops) {
    clocks.driving += stop.travelTime;
    clocks.work += stop.travelTime;
    if (stop.kind === 'break') atBreak.set(stop.index, { ...clocks });
    clocks.work += stop.depart - serviceStart(stop);
  }
  return { atBreak, atEnd: clocks };
}

export function breakBreaches(view: RouteView): Breach[] {
  const { vehicle, stops, problem } = view;
  const { code, field } = KINDS[problem.breakKind];
  const { atBreak, atEnd } = readClocks(stops);
  const end = stops[stops.length - 1].depart;
  const breaches: Breach[] = [];
  const limit = (rest: Break | undefined, needed: Ticks, allowed: Ticks): void => {
    if (needed > allowed) breaches.push(breach(view, code, field, rest?.id ?? null, durations(needed, allowed)));
  };

  let drivingAtLastBreak = 0;
  let lastWasTaken = true;
  vehicle.breaks.forEach((rest, index) => {
    const taken = atBreak.get(index);
    const clocks = taken ?? atEnd;
    if (!taken && !rest.skipIfFinished) breaches.push(breach(view, code, field, rest.id));
    else if (problem.breakKind === 'work') limit(rest, clocks.work, rest.limit);
    else if (problem.breakKind === 'travel') {
      // After a skipped break, the clock of the next one never starts.
      if (taken || lastWasTaken) limit(rest, clocks.driving - drivingAtLastBreak, rest.limit);
    } else if (!taken && end > rest.window.end) {
      breaches.push(breach(view, code, field, rest.id, instants(view, end, rest.window.end)));
    }
    if (taken) drivingAtLastBreak = taken.driving;
    lastWasTaken = taken !== undefined;
  });
  if (lastWasTaken) limit(vehicle.breaks.at(-1), atEnd.driving - drivingAtLastBreak, vehicle.maxTravelAfterLastBreak);
  return breaches;
}
