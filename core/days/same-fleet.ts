import { withoutIncidents } from '../plan/tracking/incidents.ts';
import { emptyScenario, rowName } from '../scenario/edit.ts';
import { tablesOwnedBy } from '../scenario/fields/owners.ts';
import { routeRowId } from '../scenario/route-ids.ts';
import type { Row, Scenario } from '../scenario/types.ts';
import { daysBetween, type IsoDate } from './dates.ts';
import { movedTo } from './move-dates.ts';

/** The fleet, depots, zones, barriers and settings of a day of date `from`, on the date `to` and with no orders. */
export function sameFleetOn(scenario: Scenario, from: IsoDate, to: IsoDate): Scenario {
  const { name, region, settings, tables } = withoutIncidents(scenario);
  const fleet = { ...tables, orders: [] as Row[] };
  for (const table of tablesOwnedBy('orders')) fleet[table] = [];
  return movedTo({ ...emptyScenario(), name, region, settings, tables: fleet }, to, daysBetween(from, to));
}

/** Names of vehicles: those that broke down and are back, those that came for the day only, and those still excluded. */
export function fleetNotes({ tables, progress }: Scenario): Record<'repaired' | 'joined' | 'idle', string[]> {
  const named = (holds: (row: Row) => boolean): string[] =>
    tables.routes.flatMap((row, at) => (holds(row) ? rowName('routes', row, at) : []));
  const isExtra = ({ id }: Row): boolean => progress?.extraRoutes?.includes(id) ?? false;
  const isBroken = ({ id }: Row): boolean =>
    progress?.breakdowns?.some(({ routeId }) => routeRowId(routeId) === id) ?? false;
  const isIdle = ({ attributes }: Row): boolean => attributes.AssignmentRule === 0;
  return {
    repaired: named((row) => isBroken(row) && !isExtra(row) && !isIdle(row)),
    joined: named(isExtra),
    idle: named((row) => isIdle(row) && !isExtra(row)),
  };
}
