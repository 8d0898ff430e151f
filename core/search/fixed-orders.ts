// The search sees neither finished stops nor locked routes, so what their orders demand of related ones is put into those.
import { confine } from '../plan/model/confine.ts';
import { mutableCopy } from '../plan/model/locks.ts';
import type { Assignment } from '../plan/model/types.ts';
import { sharesRoute, withFixed } from '../scenario/bundles.ts';
import type { Problem } from '../scenario/problem.ts';

export function underFixedOrders(problem: Problem, start: Assignment): Problem {
  if (problem.relations.length === 0) return problem;
  const copy = mutableCopy(problem);
  const lockedOn = new Map<number, number>();
  problem.vehicles.forEach(({ locked }, vehicle) => {
    for (const { kind, index } of locked ? start[vehicle] : []) if (kind === 'order') lockedOn.set(index, vehicle);
  });
  copy.relations = problem.relations.map((relation) => withFixed(relation, lockedOn));
  for (const relation of copy.relations.filter(({ rule }) => rule !== 'OneOf')) {
    const isWith = sharesRoute(relation);
    for (const vehicle of new Set(relation.fixed.map((each) => each.vehicle))) {
      const allowed = copy.vehicles.filter((_, index) => (index === vehicle) === isWith);
      for (const order of relation.orders) confine(copy.orders[order], allowed, `${isWith ? 'on' : 'off'} ${vehicle}`);
    }
  }
  return copy;
}
