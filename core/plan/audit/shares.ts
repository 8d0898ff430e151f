// Split orders, which only the whole plan shows: the shares add up, in whole units, and keep to one route if they must.
import type { Problem } from '../../scenario/problem.ts';
import { type SharedOrder, visitsByRow } from '../../scenario/shares.ts';
import { clashBreach, relationsOf } from '../model/relations.ts';
import type { Breach } from '../model/solution.ts';
import { Rule, type TimedRoute } from '../model/types.ts';

export interface ShareAudit {
  breaches: Breach[];
  /** The visits of the orders that are served only in part. */
  short: number[];
}

function auditOrder(problem: Problem, visits: number[], vehicleOf: Map<number, number>, audit: ShareAudit): void {
  const orders = problem.orders as SharedOrder[];
  const planned = visits.filter((visit) => vehicleOf.has(visit));
  if (planned.length === 0) return;
  const unit = problem.quantityScale[0];
  const { whole, keepsToOneRoute } = orders[visits[0]].share;
  const routeOf = (visit: number): string => problem.vehicles[vehicleOf.get(visit) as number].id;
  const report = (visit: number, field: string, needed: number): void => {
    const figures = { unit: 'amount', dimension: 0, needed: needed / unit, allowed: whole[0] / unit } as const;
    audit.breaches.push({ code: Rule.split, routeId: routeOf(visit), stopId: orders[visit].id, field, ...figures });
  };
  const sizeOf = (visit: number): number => orders[visit].delivery[0];
  const over = visits.filter((visit) => orders[visit].share.role === 'over');
  const made = [...over, ...planned];
  const sum = made.reduce((total, visit) => total + sizeOf(visit), 0);
  // What has left the depot cannot be called back, so the rest of such an order is merely unassigned.
  const isOwed = (visit: number): boolean =>
    !vehicleOf.has(visit) && ['lead', 'fixed'].includes(orders[visit].share.role);
  const isRestListed = (over.length > 0 || visits.some((visit) => orders[visit].aboard)) && visits.some(isOwed);
  if (sum > whole[0] || (sum < whole[0] && !isRestListed)) {
    for (const visit of planned) report(visit, 'DeliveryQuantities', sum);
    if (sum < whole[0]) audit.short.push(...planned);
  }
  const fraction = whole[0] % unit;
  const withFraction = made.find((visit) => fraction > 0 && sizeOf(visit) % unit === fraction);
  for (const visit of planned) {
    if (sizeOf(visit) <= 0 || (sizeOf(visit) % unit !== 0 && visit !== withFraction))
      report(visit, 'MaySplit', sizeOf(visit));
    if (!keepsToOneRoute || routeOf(visit) === routeOf(planned[0])) continue;
    const related = relationsOf(problem, visit).flatMap((relation) =>
      relation.rule === 'SameRoute' ? relation.orders : [],
    );
    const others = [...new Map(related.map((order) => [orders[order].row, order])).values()].filter(
      (order) => !visits.includes(order),
    );
    audit.breaches.push(clashBreach(problem, routeOf(visit), { code: Rule.sameRoute, order: visit, others }));
  }
}

export function auditShares(problem: Problem, routes: TimedRoute[]): ShareAudit {
  const audit: ShareAudit = { breaches: [], short: [] };
  const splits = visitsByRow(problem);
  if (splits.size === 0) return audit;
  const vehicleOf = new Map(
    routes.flatMap((stops, vehicle) =>
      stops.flatMap(({ kind, index }) => (kind === 'order' ? [[index, vehicle]] : [])),
    ),
  );
  for (const visits of splits.values()) auditOrder(problem, visits, vehicleOf, audit);
  return audit;
}
