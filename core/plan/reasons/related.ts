// Reasons for an order that must share a route with others. It is tried without them, and they are then named.

import { sharesRoute } from '../../scenario/bundles.ts';
import type { Problem } from '../../scenario/problem.ts';
import { isSpare } from '../../scenario/shares.ts';
import { clashBreach, relationsOf } from '../model/relations.ts';
import { type Assignment, Rule } from '../model/types.ts';
import type { Job } from '../positions/job.ts';
import type { Reason } from './evident.ts';

export function vehiclesOfOrders(assignment: Assignment): Map<number, number> {
  return new Map(
    assignment.flatMap((visits, vehicle) =>
      visits.filter(({ kind }) => kind === 'order').map(({ index }) => [index, vehicle] as const),
    ),
  );
}

/** `explain` tries the job by itself, on one vehicle or on any. */
export function withCompanions(
  problem: Problem,
  vehicleOf: Map<number, number>,
  job: Job,
  explain: (vehicle?: number) => Reason,
): Reason {
  const relations = job.flatMap((order) => relationsOf(problem, order)).filter(sharesRoute);
  const rows = job.map((order) => problem.orders[order].row);
  const companions = [...new Set(relations.flatMap(({ orders }) => orders))].filter(
    (order) => !rows.includes(problem.orders[order].row) && !isSpare(problem.orders[order]),
  );
  const placed = [
    ...relations.flatMap(({ fixed }) => fixed),
    ...companions.flatMap((order) => (vehicleOf.has(order) ? { order, vehicle: vehicleOf.get(order) as number } : [])),
  ];
  const own = explain(placed[0]?.vehicle);
  const fits = own.codes.length === 0;
  // With a companion on a route, that route is the trouble. With none, either this order is, or the whole of them.
  if (placed.length > 0 ? fits : !fits || companions.length === 0) return own;
  const others = placed.length > 0 ? placed.map(({ order }) => order) : companions;
  const routeId = problem.vehicles[placed[0]?.vehicle]?.id ?? null;
  const breach = clashBreach(problem, routeId, { code: Rule.sameRoute, order: job[0], others });
  if (fits) return { codes: [Rule.sameRoute], breaches: [breach], alone: false, routeId: null };
  const codes = [...new Set([...own.codes, Rule.sameRoute])].sort((a, b) => a - b);
  return { ...own, codes, breaches: [...own.breaches, breach] };
}
