// The times and factors that rows ask for. A value that cannot be read counts as absent, and validation names it.
import type { Route } from '../plan/model/solution.ts';
import { beginMs, endMs } from '../plan/solution/stop-times.ts';
import type { Stop } from '../scenario/plan.ts';
import { routeRowId } from '../scenario/route-ids.ts';
import { unitsOf } from '../scenario/settings.ts';
import type { Row, Scenario } from '../scenario/types.ts';
import { SECONDS_PER_UNIT } from '../scenario/units.ts';

export function factorOf(route: Row | undefined, field: 'ServiceTimeFactor' | 'TravelTimeFactor'): number {
  return Number(route?.attributes[field]) || 1;
}

export function secondsOf(scenario: Scenario, order: Row | undefined, field: 'ServiceTime' | 'SetupTime'): number {
  return (Number(order?.attributes[field]) || 0) * SECONDS_PER_UNIT[unitsOf(scenario).time];
}

export function routeRow({ tables }: Scenario, { routeId }: Route): Row | undefined {
  return tables.routes.find(({ id }) => id === routeRowId(routeId));
}

/** The planned time at stop. A re-plan may have given a finished stop other times, so that one's comes from its row. */
export function stopSecondsOf(scenario: Scenario, stop: Stop, order: Row | undefined, route: Row | undefined): number {
  if (!stop.finished || stop.share || !order) return (endMs(stop) - beginMs(stop)) / 1000;
  const setup = stop.travelSeconds > 0 ? secondsOf(scenario, order, 'SetupTime') : 0;
  return (secondsOf(scenario, order, 'ServiceTime') + setup) * factorOf(route, 'ServiceTimeFactor');
}
