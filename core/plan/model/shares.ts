// Gives the visits of split orders the sizes that a plan has for them. From there on they are orders like any other.
import type { Order, Problem, Share } from '../../scenario/problem.ts';
import { inProportion, isOpen, type SharedOrder, visitsByRow } from '../../scenario/shares.ts';

/** By index into the orders, for the visits that are made. `null` is all that the order's other visits leave. */
export type Sizes = ReadonlyMap<number, number | null>;

/** The visits whose sizes are no longer the search's to decide. */
export type Held = ReadonlyMap<number, 'fixed' | 'over'>;

function divideOrder(orders: Order[], visits: number[], sizes: Sizes, held: Held, unit: number): void {
  const all = orders as SharedOrder[];
  const { whole, revenue } = all[visits[0]].share;
  const made = new Map<number, number | null>();
  for (const visit of visits) {
    if (!isOpen(all[visit])) made.set(visit, all[visit].delivery[0]);
    else if (sizes.has(visit)) made.set(visit, sizes.get(visit) ?? null);
  }
  let missing = [...made.values()].reduce<number>((left, size) => left - (size ?? 0), whole[0]);
  for (const [visit, size] of made) {
    if (size !== null) continue;
    made.set(visit, Math.max(0, missing));
    missing = Math.min(0, missing);
  }
  const free = visits.filter((visit) => isOpen(all[visit]) && !held.has(visit));
  const taken = visits.filter((visit) => !free.includes(visit));
  const open = Math.max(0, whole[0] - taken.reduce((sum, visit) => sum + (made.get(visit) ?? 0), 0));
  // The order's own entry has the pickup, so it leads while it can.
  const lead = open === 0 ? undefined : (free.find((visit) => visit === visits[0] || made.has(visit)) ?? free[0]);
  const earner = lead ?? taken.find((visit) => (held.get(visit) ?? all[visit].share.role) === 'fixed');
  for (const visit of visits) {
    const { share } = all[visit];
    const freeRole = visit === lead ? 'lead' : 'spare';
    const role: Share['role'] = free.includes(visit) ? freeRole : (held.get(visit) ?? share.role);
    const size = made.get(visit) ?? (visit === lead ? (missing > 0 ? missing : open) : unit);
    orders[visit] = {
      ...all[visit],
      delivery: inProportion(whole, size),
      revenue: visit === earner ? revenue : 0,
      share: { ...share, role, open },
    };
  }
}

/** A lead that is not made gets what is missing, and a spare visit one unit. What was held before stays as it is. */
export function divide(problem: Problem, sizes: Sizes, held: Held = new Map()): Problem {
  const splits = visitsByRow(problem);
  if (splits.size === 0) return problem;
  const orders = [...problem.orders];
  for (const visits of splits.values()) divideOrder(orders, visits, sizes, held, problem.quantityScale[0]);
  return { ...problem, orders };
}

/** What a visit brings of its order's first dimension, as a plain amount; `undefined` if it brings all. */
export function plainShare({ quantityScale }: Problem, { share, delivery }: Order): number | undefined {
  return share && delivery[0] !== share.whole[0] ? delivery[0] / quantityScale[0] : undefined;
}
