import { withFixed } from '../../scenario/bundles.ts';
import type { Served } from './orders.ts';
import type { Remainder } from './types.ts';

/**
 * An order that is over leaves its relations, but the others still keep to or away from its route. A failed order's
 * goods are on that route too, whereas its alternatives are wanted again. No order keeps to a broken vehicle.
 */
export function resolveRelations(remainder: Remainder, served: Served, visited: Map<number, number>): void {
  const { whole, problem, broken, settled, stranded } = remainder;
  const servedOn = new Map([...served].map(([order, { vehicle }]) => [order, vehicle]));
  problem.relations = whole.relations.map((relation) => {
    const rest = withFixed(relation, relation.rule === 'OneOf' ? servedOn : visited);
    const fixed = rest.fixed.filter(({ vehicle }) => relation.rule === 'OneOf' || !broken.has(vehicle));
    return { ...rest, fixed, orders: rest.orders.filter((order) => !settled.has(order) && !stranded.has(order)) };
  });
}
