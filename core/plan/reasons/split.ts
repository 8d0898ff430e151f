// Reasons for an order that may be split. Its size alone is none, so a spare visit tries a single unit of it.
import type { Problem } from '../../scenario/problem.ts';
import { isSpare, visitsOfOrder } from '../../scenario/shares.ts';
import { Rule } from '../model/types.ts';
import type { Reason } from './evident.ts';

/** `explain` tries one visit as it is. */
export function whenSplit(
  problem: Problem,
  planned: ReadonlyMap<number, number>,
  order: number,
  explain: (visit: number) => Reason,
): Reason {
  const { id, share, pickup } = problem.orders[order];
  const whole = explain(order);
  if (share?.role !== 'lead' || !whole.codes.includes(Rule.capacity)) return whole;
  const spare = visitsOfOrder(problem, order).find((visit) => isSpare(problem.orders[visit]) && !planned.has(visit));
  const holdsPickup = problem.vehicles.some(({ capacity }) => pickup.every((amount, at) => amount <= capacity[at]));
  if (spare === undefined || !holdsPickup) return whole;
  const unit = explain(spare);
  if (unit.alone || unit.codes.some((code) => code !== Rule.capacity)) {
    const spareId = problem.orders[spare].id;
    const breaches = unit.breaches.map((breach) => (breach.stopId === spareId ? { ...breach, stopId: id } : breach));
    return { ...unit, breaches };
  }
  const figures = { unit: null, needed: null, allowed: null };
  const breach = { code: Rule.capacity, routeId: null, stopId: id, field: 'MaySplit', ...figures };
  return { codes: [Rule.capacity], breaches: [breach], alone: false, routeId: null };
}
