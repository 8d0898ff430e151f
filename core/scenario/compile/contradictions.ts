// Relations that no plan can keep together with the pins, the pairs and each other.
import { bundlesOf } from '../bundles.ts';
import type { FaultCode } from '../faults/index.ts';
import type { Order, Pair, Relation } from '../problem.ts';
import type { CheckedRow } from './rows.ts';

export type RelationRow = CheckedRow<'order_relations'>;
type Couple = [number, number];

const isPinned = ({ rule, vehicle }: Order): boolean => (rule === 'route' || rule === 'sequence') && vehicle !== null;

/** The first two items with one key. A key of `null` matches none. */
function firstAlike(items: number[], keyOf: (item: number) => unknown): Couple | null {
  const seen = new Map<unknown, number>();
  for (const item of items) {
    const key = keyOf(item);
    const earlier = seen.get(key);
    if (key !== null && earlier !== undefined) return [earlier, item];
    seen.set(key, item);
  }
  return null;
}

/** Which order must come before which. */
class Precedence {
  private readonly later = new Map<number, number[]>();

  constructor(
    private readonly orders: Order[],
    pairs: Pair[],
  ) {
    for (const { first, second } of pairs) this.add(first, second);
    const kept = [...orders.keys()].filter((order) => orders[order].rule === 'sequence' && isPinned(orders[order]));
    kept.sort((a, b) => Number(orders[a].sequence) - Number(orders[b].sequence));
    const lastOn = new Map<number | null, number>();
    for (const order of kept) {
      const before = lastOn.get(orders[order].vehicle);
      if (before !== undefined) this.add(before, order);
      lastOn.set(orders[order].vehicle, order);
    }
  }

  /** Adds the sequence as far as it can be kept, and gives the step that cannot. */
  extend(sequence: number[]): Couple | null {
    for (let at = 1; at < sequence.length; at++) {
      const [before, after] = [sequence[at - 1], sequence[at]];
      const isAnchored = this.orders[before].rule === 'last' || this.orders[after].rule === 'first';
      if (isAnchored || this.leads(after, before)) return [before, after];
      this.add(before, after);
    }
    return null;
  }

  private add(before: number, after: number): void {
    if (!this.later.get(before)?.push(after)) this.later.set(before, [after]);
  }

  private leads(from: number, to: number): boolean {
    const reached = new Set([from]);
    for (const order of reached) for (const next of this.later.get(order) ?? []) reached.add(next);
    return reached.has(to);
  }
}

export function checkRelations(rows: Map<Relation, RelationRow>, orders: Order[], pairs: Pair[]): void {
  const bundles = bundlesOf({ pairs, relations: [...rows.keys()] });
  const pinsWith = (order: number): number[] => (bundles.get(order) ?? []).filter((each) => isPinned(orders[each]));
  const routeOf = (order: number): number | null => orders[pinsWith(order)[0]]?.vehicle ?? null;
  const precedence = new Precedence(orders, pairs);
  for (const [{ rule, orders: members, isAllOrNone }, row] of rows) {
    const report = (code: FaultCode, couple: Couple | null): boolean => {
      if (couple) row.fail('OrderNames', code, { first: orders[couple[0]].name, second: orders[couple[1]].name });
      return couple !== null;
    };
    if (isAllOrNone) {
      const [pin, ...others] = pinsWith(members[0]);
      const elsewhere = others.find((other) => orders[other].vehicle !== orders[pin].vehicle);
      report('relation-pinned-apart', elsewhere === undefined ? null : [pin, elsewhere]);
      const anchorOf = (order: number): string | null =>
        ['first', 'last'].includes(orders[order].rule) ? orders[order].rule : null;
      report('relation-anchored-alike', firstAlike(bundles.get(members[0]) ?? [], anchorOf));
      if (rule === 'InSequence') report('relation-in-circle', precedence.extend(members));
      continue;
    }
    const tied = firstAlike(members, (order) => bundles.get(order));
    if (report('relation-tied', tied)) continue;
    if (rule === 'SeparateRoutes') report('relation-pinned-together', firstAlike(members, routeOf));
    else
      report(
        'relation-both-pinned',
        firstAlike(members, (order) => (routeOf(order) === null ? null : true)),
      );
  }
}
