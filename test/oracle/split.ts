// The best score of a day with split orders: every way to cut them is tried as a day of ordinary orders.
import { compareScores } from '../../core/plan/model/objective.ts';
import type { Instance, Score } from '../../core/plan/model/types.ts';
import type { Order, Problem, Relation } from '../../core/scenario/problem.ts';
import { bestPlanServing } from './plan.ts';

/** The visits that an order is cut into, with the units that each brings. */
type Cut = { visit: number; units: number }[];

function fallingSums(units: number, most: number): number[][] {
  if (units === 0) return [[]];
  const firsts = Array.from({ length: Math.min(units, most) }, (_, at) => at + 1);
  return firsts.flatMap((first) => fallingSums(units - first, first).map((rest) => [first, ...rest]));
}

/** The first visit has the pickup, so it may be of any size. */
function cutsOf({ orders, quantityScale }: Problem, order: number): Cut[] {
  const visits = [...orders.keys()].filter((other) => orders[other].row === orders[order].row);
  const units = orders[order].delivery[0] / quantityScale[0];
  const sums = orders[order].pickup.some(Boolean)
    ? Array.from({ length: units }, (_, at) =>
        fallingSums(units - at - 1, units).map((rest) => [at + 1, ...rest]),
      ).flat()
    : fallingSums(units, units);
  return sums
    .filter((sizes) => sizes.length <= visits.length)
    .map((sizes) => sizes.map((size, at) => ({ visit: visits[at], units: size })));
}

/** Each as the user gave it, and again with any one visit in the place of each order. */
function relationsFor({ relations }: Problem, cuts: Cut[]): Relation[] {
  const given = relations.filter(({ id }, at) => relations.findIndex((other) => other.id === id) === at);
  const visitsOf = (order: number) => cuts.find((cut) => cut[0].visit === order)?.map(({ visit }) => visit) ?? [order];
  return given.flatMap((relation) =>
    relation.orders
      .reduce<number[][]>(
        (lists, order) => lists.flatMap((list) => visitsOf(order).map((visit) => [...list, visit])),
        [[]],
      )
      .map((orders) => ({ ...relation, orders })),
  );
}

function scoreWith(instance: Instance, cuts: Cut[]): Score[] {
  const { problem } = instance;
  const orders = problem.orders.map(
    (order): Order => (order.share?.role === 'spare' ? { ...order, rule: 'route', vehicle: null } : order),
  );
  for (const cut of cuts) {
    const whole = problem.orders[cut[0].visit].delivery;
    for (const { visit, units } of cut) {
      const size = units * problem.quantityScale[0];
      orders[visit] = { ...problem.orders[visit], delivery: whole.map((all) => Math.floor((all * size) / whole[0])) };
    }
  }
  const needed = cuts.flatMap((cut) => (cut.length > 1 ? cut.map(({ visit }) => visit) : []));
  const day = { ...instance, problem: { ...problem, orders, relations: relationsFor(problem, cuts) } };
  const score = bestPlanServing(day, needed)?.score;
  if (!score) return [];
  const further = cuts.flatMap((cut) => cut.slice(1).map(({ visit }) => orders[visit]));
  const pinnedServed = score.pinnedServed - further.filter(({ rule }) => rule === 'route').length;
  return [{ ...score, pinnedServed, ordersServed: Math.max(0, score.ordersServed - further.length) }];
}

export function bestScoreWithSplits(instance: Instance): Score {
  const { problem } = instance;
  return problem.orders
    .flatMap(({ share }, order) => (share?.role === 'lead' ? [cutsOf(problem, order)] : []))
    .reduce<Cut[][]>((days, cuts) => days.flatMap((day) => cuts.map((cut) => [...day, cut])), [[]])
    .flatMap((cuts) => scoreWith(instance, cuts))
    .reduce((best, score) => (compareScores(score, best) < 0 ? score : best));
}
