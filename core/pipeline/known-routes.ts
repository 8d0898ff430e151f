// An edit, or a better plan, leaves most routes as they were. Those need not be timed, audited and described again.
import isEqual from 'fast-deep-equal/es6/index.js';
import type { Assignment, Instance } from '../plan/model/types.ts';
import type { AuditedRoute } from '../plan/solution/describe.ts';
import type { Travel } from '../roads/travel.ts';

interface Known {
  instance: Instance;
  assignment: Assignment;
  routes: AuditedRoute[];
}

/** The last plan on each matrix, for as long as that matrix is in use. */
const known = new WeakMap<Travel, Known>();

/** All that is not one order's or one vehicle's own. */
function common({ problem, weights }: Instance): unknown {
  return [{ ...problem, orders: null, vehicles: null }, weights.layout];
}

/** All else that a route is worked out from. */
function own({ problem, weights }: Instance, assignment: Assignment, vehicle: number): unknown {
  const visits = assignment[vehicle];
  const orders = visits?.map(({ kind, index }) => kind === 'order' && problem.orders[index]);
  return [visits, problem.vehicles[vehicle], weights.vehicles[vehicle], orders];
}

export function rememberRoutes(instance: Instance, assignment: Assignment, routes: AuditedRoute[]): void {
  known.set(instance.travel, { instance, assignment, routes });
}

/** Per vehicle, the route last remembered, if everything that it was worked out from is still the same. */
export function knownRoutes(instance: Instance, assignment: Assignment): (AuditedRoute | null)[] {
  const last = known.get(instance.travel);
  if (!last || !isEqual(common(last.instance), common(instance))) return assignment.map(() => null);
  return assignment.map((_, vehicle) =>
    isEqual(own(last.instance, last.assignment, vehicle), own(instance, assignment, vehicle))
      ? last.routes[vehicle]
      : null,
  );
}
