// What can be asked about a scenario's plan without searching.
import type { Direction } from '../directions/types.ts';
import { outputSettings } from '../formats/service/outputs.ts';
import type { Outcome, Position } from '../plan/model/solution.ts';
import { positionsFor } from '../plan/positions/index.ts';
import { withShutDays } from '../plan/positions/shut-days.ts';
import { finish, finishPositions } from '../plan/replanning/resume.ts';
import { describePlan } from '../plan/solution/describe.ts';
import { findStretches, withLines } from '../plan/solution/lines.ts';
import { unitsOf } from '../scenario/settings.ts';
import type { RowId, Scenario } from '../scenario/types.ts';
import { present } from './present.ts';
import type { Workbench } from './workbench.ts';

export async function evaluate(workbench: Workbench, scenario: Scenario): Promise<Outcome> {
  const { network, faults } = await workbench.survey(scenario);
  if (!network) return { solution: null, faults, search: null };
  const day = await workbench.day(scenario, network);
  const solution = await present(day, day.start, { router: network.streets?.router, reasons: true, warnings: faults });
  return { solution, faults: solution.warnings, search: null };
}

export async function positions(workbench: Workbench, scenario: Scenario, orderId: RowId): Promise<Position[]> {
  const { network } = await workbench.survey(scenario);
  const order = network?.problem.orders.findIndex(({ id }) => id === orderId) ?? -1;
  if (!network || order < 0) return [];
  const day = await workbench.day(scenario, network);
  const found = positionsFor(day.instance, day.scheduler, day.start, order);
  return finishPositions(day, order, withShutDays(day.instance.problem, order, found));
}

/** After a re-plan, directions begin where each vehicle stands. */
export async function directions(workbench: Workbench, scenario: Scenario, routeIds?: RowId[]): Promise<Direction[]> {
  const { network } = await workbench.survey(scenario);
  if (!network) return [];
  const day = await workbench.day(scenario, network);
  const isWanted = (routeId: RowId): boolean => routeIds?.includes(routeId) ?? true;
  const { vehicles } = day.instance.problem;
  const timed = vehicles.map(
    ({ id }, vehicle) => day.scheduler.time(vehicle, isWanted(id) ? day.start[vehicle] : []).stops,
  );
  const solution = describePlan(day.instance, timed, day.settled);
  const stretches = await findStretches(vehicles, timed, (mode, legs) => network.streets?.router.paths(mode, legs));
  const driven = solution.routes.map((route, at) => ({
    route: withLines(route, stretches[at]),
    stretches: stretches[at],
  }));
  const { directionsLanguage: language, directionsStyle: style } = outputSettings(scenario);
  const drivesOnLeft = network.streets?.region.info.drivesOnLeft ?? false;
  const wanted = driven.filter(({ route }) => route.stops.length > 0 && isWanted(route.routeId));
  // The phrases of forty languages load only when they are wanted.
  const { describeRoutes } = await import('../directions/index.ts');
  const lines = await describeRoutes(wanted, { language, style, units: unitsOf(scenario), drivesOnLeft });
  const stopsOver = new Map(
    finish(day, solution).routes.map(({ routeId, stops }, at) => [
      routeId,
      stops.length - driven[at].route.stops.length,
    ]),
  );
  return lines.map((line) => ({ ...line, stopIndex: line.stopIndex + (stopsOver.get(line.routeId) ?? 0) }));
}
