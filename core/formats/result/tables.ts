import type { Direction } from '../../directions/types.ts';
import type { Solution } from '../../plan/model/solution.ts';
import { resolveTravelMode } from '../../scenario/modes/resolve.ts';
import { routeRowId } from '../../scenario/route-ids.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { OutputSettings } from '../service/outputs.ts';
import { joinLegs, simplified } from './route-lines.ts';
import { type DrawLegs, directionsTable, routesTable } from './routes.ts';
import { stopsTable, unassignedTable } from './stops.ts';
import { type Converter, converterFor } from './table.ts';
import type { ResultTables } from './types.ts';

export type Shapes = Pick<OutputSettings, 'wkid' | 'routeLines' | 'stopShapes'>;

/** Each leg is simplified by itself, so that the line still passes through every stop. */
function legDrawer(scenario: Scenario, convert: Converter): DrawLegs {
  const tolerances = new Map(
    scenario.tables.routes.map(({ id, attributes }) => [
      id,
      resolveTravelMode(scenario, attributes.TravelMode ?? undefined).mode.simplificationMetres,
    ]),
  );
  return (routeId, legs) =>
    joinLegs(legs.map((leg) => leg && simplified(leg, tolerances.get(routeRowId(routeId)) ?? 0).map(convert.point)));
}

export async function buildTables(
  scenario: Scenario,
  solution: Solution | null,
  directions: Direction[],
  { wkid, routeLines, stopShapes }: Shapes,
): Promise<ResultTables> {
  const convert = await converterFor(scenario, wkid);
  const { routes = [], unassigned = [] } = solution ?? {};
  const draw: DrawLegs = routeLines && solution ? legDrawer(scenario, convert) : () => [];
  return {
    out_unassigned_stops: unassignedTable(scenario, unassigned, convert, stopShapes),
    out_stops: stopsTable(scenario, routes, convert, stopShapes),
    out_routes: routesTable(routes, convert, draw),
    out_directions: directionsTable(directions, convert, draw),
  };
}
