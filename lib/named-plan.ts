// Callers know their routes and orders by name, and the planner knows them by row.

import { compileScenario } from '../core/scenario/compile.ts';
import { quoted } from '../core/scenario/faults/wording.ts';
import { nameKey } from '../core/scenario/names.ts';
import type { Plan, PlanVisit } from '../core/scenario/plan.ts';
import type { Problem, Source } from '../core/scenario/problem.ts';
import { isSpare } from '../core/scenario/shares.ts';
import type { Fault, RowId, Scenario } from '../core/scenario/types.ts';
import type { NamedPlan } from './types.ts';

function planOfOrders({ orders, vehicles }: Problem): Plan {
  const inSequence = orders
    .filter((order) => !isSpare(order))
    .toSorted((a, b) => (a.sequence ?? Number.MAX_VALUE) - (b.sequence ?? Number.MAX_VALUE));
  const routes = vehicles.map(({ id }) => ({ routeId: id, visits: [] as PlanVisit[] }));
  for (const { id, vehicle } of inSequence) if (vehicle !== null) routes[vehicle].visits.push({ kind: 'order', id });
  return { routes };
}

function planOfNames({ orders, vehicles, depots }: Problem, named: NamedPlan, faults: Fault[]): Plan {
  const byName = <Row extends Source>(rows: Row[]): Map<string, Row> =>
    new Map(rows.map((row) => [nameKey(row.name), row]));
  const [ordersByName, vehiclesByName] = [byName(orders.filter((order) => !isSpare(order))), byName(vehicles)];
  const seen = new Set<RowId>();
  const refuse = (cause: string): [] => {
    faults.push({ severity: 'error', code: 'bad-plan', field: 'plan', message: `plan: ${cause}` });
    return [];
  };
  const routes = Object.entries(named).flatMap(([routeName, names]) => {
    const vehicle = vehiclesByName.get(nameKey(routeName));
    if (!vehicle) return refuse(`${quoted(routeName)} is not among the included routes.`);
    if (seen.has(vehicle.id)) return refuse(`the route ${quoted(routeName)} is named twice.`);
    if (!Array.isArray(names)) return refuse(`the route ${quoted(routeName)} needs a list of names.`);
    seen.add(vehicle.id);
    const renewalsByName = byName(vehicle.renewals.map(({ depot }) => depots[depot]));
    const visits = names.flatMap((name): PlanVisit[] => {
      const [order, depot] = [ordersByName, renewalsByName].map((rows) => rows.get(nameKey(name)));
      if (!order && depot) return [{ kind: 'renewal', id: depot.id }];
      if (!order)
        return refuse(`${quoted(name)} is neither an included order nor a depot where ${quoted(routeName)} may renew.`);
      if (seen.has(order.id)) return refuse(`the order ${quoted(name)} is named twice.`);
      seen.add(order.id);
      return [{ kind: 'order', id: order.id }];
    });
    return { routeId: vehicle.id, visits };
  });
  return { routes };
}

/** A scenario with faults of its own is left as it is, for the planner to refuse. */
export function withPlan(scenario: Scenario, named: NamedPlan | undefined): { scenario: Scenario; faults: Fault[] } {
  const faults: Fault[] = [];
  const problem = named || !scenario.plan ? compileScenario(scenario).problem : null;
  if (!problem) return { scenario, faults };
  const plan = named ? planOfNames(problem, named, faults) : planOfOrders(problem);
  return { scenario: { ...scenario, plan }, faults };
}
