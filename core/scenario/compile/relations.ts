import { listedNames } from '../names.ts';
import type { Order, Pair, Relation } from '../problem.ts';
import { checkRelations, type RelationRow } from './contradictions.ts';
import type { CheckedRow } from './rows.ts';
import type { Survey } from './survey.ts';

function ordersOf(row: RelationRow, { orders }: Survey): number[] {
  const names = listedNames(row.values.OrderNames);
  const listed = new Set<CheckedRow<'orders'>>();
  for (const value of names) {
    const order = orders.named(value, row, 'OrderNames');
    if (!order) continue;
    if (listed.has(order)) row.fail('OrderNames', 'relation-names-twice', { value });
    else if (order.excluded) row.warn('OrderNames', 'relation-order-excluded', { value });
    listed.add(order);
  }
  if (names.length < 2 && !row.isFaulty('OrderNames')) row.warn('OrderNames', 'relation-of-one');
  return [...listed].flatMap((order) => orders.position(order) ?? []);
}

export function compileRelations(survey: Survey, orders: Order[], pairs: Pair[]): Relation[] {
  const rows = new Map<Relation, RelationRow>();
  for (const row of survey.tables.order_relations) {
    const members = ordersOf(row, survey);
    if (members.length < 2 || row.isFaulty('Rule')) continue;
    const rule = String(row.values.Rule) as Relation['rule'];
    const isAllOrNone = rule === 'SameRoute' || rule === 'InSequence';
    rows.set({ ...row.source, rule, orders: members, fixed: [], isAllOrNone }, row);
  }
  if (rows.size > 0) checkRelations(rows, orders, pairs);
  return [...rows.keys()];
}
