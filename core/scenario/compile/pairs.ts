import type { Order, Pair } from '../problem.ts';
import type { CheckedRow } from './rows.ts';
import type { Survey } from './survey.ts';
import type { Timing } from './timing.ts';

type PairRow = CheckedRow<'order_pairs'>;
type OrderRow = CheckedRow<'orders'>;

const HALVES = ['FirstOrderName', 'SecondOrderName'] as const;

function checkLoads(row: PairRow, [firstRow, secondRow]: OrderRow[], first: Order, second: Order): void {
  if (first.delivery.some(Boolean)) firstRow.fail('DeliveryQuantities', 'pair-first-delivers', { other: second.name });
  if (second.pickup.some(Boolean)) secondRow.fail('PickupQuantities', 'pair-second-picks-up', { other: first.name });
  if (firstRow.isFaulty('PickupQuantities') || secondRow.isFaulty('DeliveryQuantities')) return;
  if (first.pickup.every((amount, dimension) => amount === second.delivery[dimension])) return;
  row.fail('SecondOrderName', 'pair-amounts-differ', {
    first: first.name,
    second: second.name,
    pickup: firstRow.text('PickupQuantities') || '0',
    delivery: secondRow.text('DeliveryQuantities') || '0',
  });
}

/** Also marks the orders with their pair. */
export function compilePairs(survey: Survey, timing: Timing, orders: Order[]): Pair[] {
  const pairs: Pair[] = [];
  const pairedIn = new Map<OrderRow, PairRow>();
  for (const row of survey.tables.order_pairs) {
    const halves = HALVES.flatMap((field) => {
      const half = survey.orders.find(row, field);
      const earlier = half && pairedIn.get(half);
      if (earlier) row.fail(field, 'paired-twice', { row: earlier.source.row + 1 });
      else if (half) pairedIn.set(half, row);
      return half && !earlier ? [half] : [];
    });
    if (halves.length < 2) continue;
    const [first, second] = halves.map((half) => survey.orders.position(half));
    if (first !== null && second !== null) {
      checkLoads(row, halves, orders[first], orders[second]);
      orders[first].pair = pairs.length;
      orders[second].pair = pairs.length;
      pairs.push({ ...row.source, first, second, maxTransit: timing.limit(row.values.MaxTransitTime) });
      continue;
    }
    const remaining = first ?? second;
    if (remaining === null) continue;
    // Both or neither: pinned to no vehicle, it comes out as unassigned.
    Object.assign(orders[remaining], { rule: 'route', vehicle: null, sequence: null, lacksPartner: true });
    row.warn(HALVES[first === null ? 1 : 0], 'pair-half-excluded');
  }
  return pairs;
}
