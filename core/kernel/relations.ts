// Hands the relations to the search. See solver-as/search/constants/relations.ts.

import type { Calls } from '#kernels/search';
import { bundlesOf } from '../scenario/bundles.ts';
import type { Problem } from '../scenario/problem.ts';
import { openSplits } from '../scenario/shares.ts';
import { ints } from './lists.ts';

const BUNDLE = 0;
const KINDS = { InSequence: 1, SeparateRoutes: 2, OneOf: 3 };

/** What their fixed orders demand must already be in the other orders. */
export function encodeRelations(calls: Calls, problem: Problem): void {
  const add = (kind: number, orders: number[]): void => {
    const places = orders.map((order) => problem.depots.length + order);
    calls.addRelation({ kind, members: ints(calls, places), size: orders.length });
  };
  const related = [...problem.relations.flatMap(({ orders }) => orders), ...openSplits(problem).flat()];
  for (const bundle of new Set(related.map((order) => bundlesOf(problem).get(order) ?? [order]))) add(BUNDLE, bundle);
  for (const { rule, orders } of problem.relations) if (rule !== 'SameRoute') add(KINDS[rule], orders);
}
