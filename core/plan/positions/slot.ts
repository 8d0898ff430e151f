// A way to put a job into a route, with what is known of it before it is timed.
import type { NodeIndex } from '../../roads/travel.ts';
import type { Visit } from '../model/types.ts';
import type { Job } from './job.ts';

/** With one order, the second index and node repeat the first. */
export interface Slot {
  index: number;
  node: NodeIndex;
  secondIndex: number;
  secondNode: NodeIndex;
  /** One bit per rule that is sure to be broken, whatever the timing and with any reload. */
  barred: number;
  /** A lower bound on the route's cost, penalties included. */
  leastCost: number;
}

export function countRules(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Sorts by the number of rules that are sure to be broken, and then by the lower bound on cost. */
export function compareSlots(a: Slot, b: Slot): number {
  return (a.barred === b.barred ? 0 : countRules(a.barred) - countRules(b.barred)) || a.leastCost - b.leastCost;
}

export function visitsWith(visits: Visit[], [first, second]: Job, slot: Slot): Visit[] {
  const placed = visits.toSpliced(slot.index, 0, { kind: 'order', index: first, node: slot.node });
  if (second !== undefined)
    placed.splice(slot.secondIndex + 1, 0, { kind: 'order', index: second, node: slot.secondNode });
  return placed;
}
