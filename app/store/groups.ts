// The orders and visits that leave the plan together.
import { joinLists } from '../../core/scenario/bundles.ts';
import { listedNames, nameKey } from '../../core/scenario/names.ts';
import type { RowId, Scenario } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { plain } from './draft.ts';

/** The rows of these orders, and of those that a pair or a relation keeps on one route with them. */
export function withGroups({ tables }: Scenario, orderIds: Iterable<RowId>): Set<RowId> {
  const rowIds = [...orderIds].map(rowIdOf);
  const lists = [
    ...plain(tables.order_pairs).map(({ attributes }) => [attributes.FirstOrderName, attributes.SecondOrderName]),
    ...plain(tables.order_relations)
      .filter(({ attributes }) => attributes.Rule === 'SameRoute' || attributes.Rule === 'InSequence')
      .map(({ attributes }) => listedNames(attributes.OrderNames)),
  ];
  if (lists.length === 0) return new Set(rowIds);
  const included = plain(tables.orders).filter(({ attributes }) => attributes.AssignmentRule !== 0);
  const ids = new Map(included.map(({ id, attributes }) => [nameKey(attributes.Name), id]));
  const groups = joinLists(lists.map((names) => names.flatMap((name) => ids.get(nameKey(name)) ?? [])));
  return new Set(rowIds.flatMap((id) => groups.get(id) ?? id));
}
