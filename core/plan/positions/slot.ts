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

/** The first of equals. */
export function betterSlot(a: Slot, b: Slot): Slot {
  return compareSlots(b, a) < 0 ? b : a;
}

export function visitsWith(visits: Visit[], [first, second]: Job, slot: Slot): Visit[] {
  // In one pass, since this runs thousands of times a drag and splicing is slow.
  const placed = new Array<Visit>(visits.length + (second === undefined ? 1 : 2));
  for (let from = 0, to = 0; from <= visits.length; from++) {
    if (from === slot.index) placed[to++] = { kind: 'order', index: first, node: slot.node };
    if (from === slot.secondIndex && second !== undefined)
      placed[to++] = { kind: 'order', index: second, node: slot.secondNode };
    if (from < visits.length) placed[to++] = visits[from];
  }
  return placed;
}
