// What became of each order of a day. Only a driver's word makes one done.

import type { Solution } from '../plan/model/solution.ts';
import type { DriverMark } from '../plan/replanning/mark.ts';
import { standingMarks } from '../plan/replanning/standing.ts';
import { listedNames, nameKey } from '../scenario/names.ts';
import type { Row, RowId, Scenario } from '../scenario/types.ts';
import { parseAmounts, tidy } from '../scenario/values/numbers.ts';
import { rowIdOf } from '../scenario/visit-id.ts';

/** `unserved` was on no route, and `unreported` was on one whose driver said nothing of it. */
export const LEFTOVERS = ['failed', 'unserved', 'unreported'] as const;
export type Leftover = (typeof LEFTOVERS)[number];
export type Outcome = Leftover | 'done' | 'excluded';

export interface PastDay {
  scenario: Scenario;
  solution: Solution | null;
  marks: DriverMark[];
}

/** One call at an order. A split order has several, each with its `share` of the goods. */
export interface Call {
  outcome: Outcome;
  share: number;
}

/** An order is what the first of these says of any of its calls. */
const PRECEDENCE: Outcome[] = [...LEFTOVERS, 'done', 'excluded'];

export function outcomeOf(calls: readonly Call[]): Outcome {
  return PRECEDENCE.find((outcome) => calls.some((call) => call.outcome === outcome)) ?? 'unserved';
}

function plannedCalls({ scenario, solution, marks }: PastDay): Map<RowId, Call[]> {
  const marked = (wanted: DriverMark['state']): RowId[] =>
    standingMarks(marks)
      .filter(({ state }) => state === wanted)
      .map(({ orderId }) => orderId);
  const done = new Set(marked('done'));
  const failed = new Set([...marked('failed'), ...(scenario.progress?.failed ?? [])]);
  const unassigned = new Set(solution?.unassigned.map(({ orderId }) => orderId));
  const shares = new Map<RowId, number>([...done, ...failed].map((id) => [id, 1]));
  const visits = scenario.plan?.routes.flatMap((route) => route.visits) ?? [];
  for (const { kind, id, share = 1 } of visits) if (kind === 'order') shares.set(id, share);
  const calls = new Map<RowId, Call[]>();
  for (const [id, share] of shares) {
    const open = unassigned.has(id) ? 'unserved' : 'unreported';
    const outcome = done.has(id) ? 'done' : failed.has(id) ? 'failed' : open;
    calls.set(rowIdOf(id), [...(calls.get(rowIdOf(id)) ?? []), { outcome, share }]);
  }
  // What no visit of a split order was to bring is still owed.
  const split = new Set(visits.flatMap(({ id, share }) => (share === undefined ? [] : rowIdOf(id))));
  for (const { id, attributes } of scenario.tables.orders.filter((row) => split.has(row.id))) {
    const whole = parseAmounts(String(attributes.DeliveryQuantities ?? ''))?.[0] ?? 0;
    const share = tidy(whole - tidy((calls.get(id) ?? []).reduce((sum, call) => sum + call.share, 0)));
    if (share > 0) calls.get(id)?.push({ outcome: 'unserved', share });
  }
  return calls;
}

/** By the order's id, with no order left out. */
export function callsOf(day: PastDay): Map<RowId, Call[]> {
  const { orders, order_pairs, order_relations } = day.scenario.tables;
  const planned = plannedCalls(day);
  const unplanned = ({ attributes }: Row): Call[] => [
    { outcome: attributes.AssignmentRule === 0 ? 'excluded' : 'unserved', share: 1 },
  ];
  const calls = new Map(orders.map((order) => [order.id, planned.get(order.id) ?? unplanned(order)]));
  const ids = new Map(orders.map(({ id, attributes }) => [nameKey(attributes.Name), id]));
  const outcome = (id: RowId): Outcome => outcomeOf(calls.get(id) ?? []);
  // The alternatives that were not chosen are owed only as long as the chosen one is.
  for (const { attributes } of order_relations.filter((row) => row.attributes.Rule === 'OneOf')) {
    const members = listedNames(attributes.OrderNames).flatMap((name) => ids.get(nameKey(name)) ?? []);
    const chosen = members.find((id) => planned.has(id));
    for (const id of members)
      if (chosen && outcome(id) === 'unserved') calls.set(id, [{ outcome: outcome(chosen), share: 1 }]);
  }
  // What was never fetched cannot have been delivered.
  for (const { attributes } of order_pairs) {
    const [first, second] = [attributes.FirstOrderName, attributes.SecondOrderName].map((name) =>
      ids.get(nameKey(name)),
    );
    if (first && second && outcome(first) === 'failed' && outcome(second) !== 'done')
      calls.set(second, [{ outcome: 'failed', share: 1 }]);
  }
  return calls;
}
