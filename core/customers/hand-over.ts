// Equal vehicles can trade whole routes for nothing, so each route goes to the driver who knows most of its customers.
import { fieldOf } from '../scenario/fields/index.ts';
import { nameKey } from '../scenario/names.ts';
import type { Plan } from '../scenario/plan.ts';
import { dayMarkOf, routeRowId, withDayMark } from '../scenario/route-ids.ts';
import { type Row, type RowId, type Scenario, TABLE_NAMES, type TableName } from '../scenario/types.ts';
import { isEmpty } from '../scenario/values/cells.ts';
import { ByRowId, rowIdOf } from '../scenario/visit-id.ts';

const LABELS = ['Name', 'Description', 'RouteName'];

function rulesOf(table: TableName, { attributes, geometry }: Row): unknown {
  const cells = Object.entries(attributes).filter(
    ([name, cell]) => fieldOf(table, name) && !LABELS.includes(name) && !isEmpty(cell),
  );
  return [table, cells.sort(([a], [b]) => a.localeCompare(b)), geometry];
}

/** Vehicles with the same fields, breaks, reloads and zone. One that an order or a lock holds on to is in no group. */
function equalVehicles({ tables, locks }: Scenario, plan: Plan): Row[][] {
  const lockedOrders = new Set(locks.orders.map(rowIdOf));
  const holding = plan.routes.filter(({ visits }) => visits.some(({ id }) => lockedOrders.has(rowIdOf(id))));
  const locked = new Set([...locks.routes, ...holding.map(({ routeId }) => routeId)].map(routeRowId));
  const tied = TABLE_NAMES.flatMap((table) =>
    tables[table].flatMap((row) =>
      row.attributes.RouteName ? { table, row, to: nameKey(row.attributes.RouteName) } : [],
    ),
  );
  const groups = new Map<string, Row[]>();
  for (const vehicle of tables.routes) {
    const name = nameKey(vehicle.attributes.Name);
    const own = tied.filter(({ to }) => to === name);
    if (locked.has(vehicle.id) || own.some(({ table }) => table === 'orders')) continue;
    const key = JSON.stringify([rulesOf('routes', vehicle), own.map(({ table, row }) => rulesOf(table, row))]);
    groups.set(key, [...(groups.get(key) ?? []), vehicle]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** The strongest tie is served first. Empty unless more orders get their usual driver than have it now. */
function trade(routes: Plan['routes'], vehicles: Row[], orders: ReadonlyMap<RowId, Row>): Map<RowId, RowId> {
  const named = new Map(vehicles.map(({ id, attributes }) => [nameKey(attributes.Name), id]));
  const ties = routes.flatMap(({ routeId, visits }) => {
    const counts = new Map<RowId, number>();
    for (const { id } of visits) {
      const usual = orders.get(id)?.attributes.UsualRoute;
      const vehicle = usual ? named.get(nameKey(usual)) : undefined;
      if (vehicle) counts.set(vehicle, (counts.get(vehicle) ?? 0) + 1);
    }
    return [...counts].map(([vehicle, count]) => ({ routeId, vehicle, count }));
  });
  const [given, free] = [new Map<RowId, RowId>(), new Set(vehicles.map(({ id }) => id))];
  const give = (routeId: RowId, vehicle: RowId): unknown =>
    !given.has(routeId) && free.delete(vehicle) && given.set(routeId, vehicle);
  for (const { routeId, vehicle } of ties.toSorted((a, b) => b.count - a.count)) give(routeId, vehicle);
  for (const { routeId } of routes) give(routeId, routeRowId(routeId));
  for (const { routeId } of routes) give(routeId, [...free][0]);
  const kept = (vehicleOf: (routeId: RowId) => RowId | undefined): number =>
    ties.reduce((sum, { routeId, vehicle, count }) => sum + (vehicleOf(routeId) === vehicle ? count : 0), 0);
  return kept((routeId) => given.get(routeId)) > kept(routeRowId) ? given : new Map();
}

/** `null` where no trade helps. In a week, routes are traded within their day. */
export function withUsualDrivers(scenario: Scenario, plan: Plan): Plan | null {
  if (scenario.progress) return null;
  const orders = new ByRowId(scenario.tables.orders.map((row) => [row.id, row]));
  const renamed = new Map<RowId, RowId>();
  for (const vehicles of equalVehicles(scenario, plan)) {
    const ids = new Set(vehicles.map(({ id }) => id));
    const routes = plan.routes.filter(({ routeId }) => ids.has(routeRowId(routeId)));
    for (const mark of new Set(routes.map(({ routeId }) => dayMarkOf(routeId)))) {
      const ofDay = routes.filter(({ routeId }) => dayMarkOf(routeId) === mark);
      for (const [routeId, vehicle] of trade(ofDay, vehicles, orders))
        renamed.set(routeId, mark === null ? vehicle : withDayMark(vehicle, mark));
    }
  }
  if (renamed.size === 0) return null;
  return { routes: plan.routes.map((route) => ({ ...route, routeId: renamed.get(route.routeId) ?? route.routeId })) };
}
