// An edit, or a better plan, leaves most routes as they were. Those need not be timed, audited and described again.
import isEqual from 'fast-deep-equal/es6/index.js';
import type { Assignment, Instance, Visit } from '../plan/model/types.ts';
import type { AuditedRoute } from '../plan/solution/describe.ts';
import type { Travel } from '../roads/travel.ts';
import type { Order } from '../scenario/problem.ts';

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

/** Most of an unchanged order's parts are the very same objects, which is quicker to see than that they are equal. */
function isSameOrder(before: Order | undefined, after: Order): boolean {
  if (!before || before === after) return before === after;
  const [keys, was] = [Object.keys(before), Object.values(before)];
  let at = 0;
  for (const key in after) {
    const is = after[key as keyof Order];
    if (keys[at] !== key || (was[at] !== is && !isEqual(was[at], is))) return false;
    at++;
  }
  return at === keys.length;
}

/** All else that a route is worked out from, but for its orders. */
function own({ problem, weights }: Instance, assignment: Assignment, vehicle: number): unknown {
  return [assignment[vehicle], problem.vehicles[vehicle], weights.vehicles[vehicle]];
}

export function rememberRoutes(instance: Instance, assignment: Assignment, routes: AuditedRoute[]): void {
  known.set(instance.travel, { instance, assignment, routes });
}

/** Per vehicle, the route last remembered, if everything that it was worked out from is still the same. */
export function knownRoutes(instance: Instance, assignment: Assignment): (AuditedRoute | null)[] {
  const last = known.get(instance.travel);
  if (!last || !isEqual(common(last.instance), common(instance))) return assignment.map(() => null);
  const isSame = ({ kind, index }: Visit): boolean =>
    kind !== 'order' || isSameOrder(last.instance.problem.orders[index], instance.problem.orders[index]);
  return assignment.map((visits, vehicle) =>
    isEqual(own(last.instance, last.assignment, vehicle), own(instance, assignment, vehicle)) && visits.every(isSame)
      ? last.routes[vehicle]
      : null,
  );
}
