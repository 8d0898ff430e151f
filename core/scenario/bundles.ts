// Orders that pairs and relations tie together.
import type { Problem, Relation } from './problem.ts';

type Ties = Pick<Problem, 'pairs' | 'relations'>;

export function sharesRoute({ rule }: Relation): boolean {
  return rule === 'SameRoute' || rule === 'InSequence';
}

/** Joins the lists that overlap. Gives each item its joined list, in the order in which the items first came. */
export function joinLists<Item>(lists: Item[][]): Map<Item, Item[]> {
  const joined = new Map<Item, Item[]>();
  for (const list of lists) {
    const [whole, ...others] = new Set(list.map((item) => joined.get(item) ?? [item]));
    for (const item of others.flat()) {
      whole.push(item);
      joined.set(item, whole);
    }
    if (whole) joined.set(whole[0], whole);
  }
  return joined;
}

const known = new WeakMap<Relation[], Map<number, number[]>>();

/** Per order in a pair or a relation, its bundle: the orders, itself among them, that one route serves all or none of. */
export function bundlesOf({ pairs, relations }: Ties): Map<number, number[]> {
  const bundles =
    known.get(relations) ??
    joinLists([
      ...relations.flatMap(({ orders, isAllOrNone }) => (isAllOrNone ? [orders] : orders.map((order) => [order]))),
      ...pairs.map(({ first, second }) => [first, second]),
    ]);
  known.set(relations, bundles);
  return bundles;
}

/** The orders that are not needed, since an alternative to them or to one in their bundle is served. */
export function sparedOrders(ties: Ties, isServed: (order: number) => boolean): Set<number> {
  const spared = new Set<number>();
  for (const { rule, orders, fixed } of ties.relations) {
    if (rule !== 'OneOf' || (fixed.length === 0 && !orders.some(isServed))) continue;
    for (const order of orders.filter((each) => !isServed(each))) {
      for (const member of bundlesOf(ties).get(order) ?? []) if (!isServed(member)) spared.add(member);
    }
  }
  return spared;
}

/** Moves the orders that have a vehicle in `vehicleOf` to `fixed`. */
export function withFixed(relation: Relation, vehicleOf: ReadonlyMap<number, number>): Relation {
  const fixed = relation.orders.flatMap((order) => {
    const vehicle = vehicleOf.get(order);
    return vehicle === undefined ? [] : { order, vehicle };
  });
  if (fixed.length === 0) return relation;
  const orders = relation.orders.filter((order) => !vehicleOf.has(order));
  return { ...relation, orders, fixed: [...relation.fixed, ...fixed], isAllOrNone: false };
}
