// Puts a job into a slot and has the scheduler judge it, with a reload where that makes it fit.

import type { Scheduler, Verdict } from '../model/scheduler.ts';
import { Rule, type Visit } from '../model/types.ts';
import type { Job } from './job.ts';
import type { RouteBounds } from './route-bounds.ts';
import { type Slot, visitsWith } from './slot.ts';

export interface Attempt extends Verdict {
  slot: Slot;
  visits: Visit[];
  /** Where in `visits` a reload was added. */
  reloadIndex: number | null;
}

/** The vehicle's reload that adds the least time in one position. */
function quickestReload(route: RouteBounds, visits: Visit[], index: number): { visit: Visit; ticks: number } {
  const [from, to] = [route.legs.nodeBefore(visits, index), route.legs.nodeBefore(visits, index + 1)];
  let quickest = { visit: { kind: 'renewal', index: 0, node: 0 } as Visit, ticks: Number.NaN };
  route.vehicle.renewals.forEach(({ depot, serviceTime }, renewal) => {
    const { node, ticks } = route.legs.detour(from, depot, to);
    const added = route.legs.hasWay(from, node) && route.legs.hasWay(node, to) ? ticks + serviceTime : Infinity;
    if (!(added >= quickest.ticks)) quickest = { visit: { kind: 'renewal', index: renewal, node }, ticks: added };
  });
  return quickest;
}

/** A reload is of use only before an order, and after another order or where a vehicle under way stands. */
function splitsTrip(route: RouteBounds, visits: Visit[], index: number): boolean {
  const follows = index === 0 ? route.vehicle.underway !== null : visits[index - 1].kind === 'order';
  return follows && visits[index]?.kind === 'order';
}

const quickestSplits = new WeakMap<RouteBounds, number[]>();

/** Where to try a reload once the job is in: beside its orders, and at the `breadth` positions that add least time. */
function reloadIndices(route: RouteBounds, job: Job, slot: Slot, breadth: number): Set<number> {
  let splits = quickestSplits.get(route);
  if (!splits) {
    const added = route.visits.map((_, index) => quickestReload(route, route.visits, index).ticks);
    splits = [...added.keys()].filter((index) => splitsTrip(route, route.visits, index));
    splits.sort((a, b) => added[a] - added[b] || 0);
    quickestSplits.set(route, splits);
  }
  const extra = job.length - 1;
  const moved = splits
    .slice(0, breadth)
    .map((at) => at + Number(at > slot.index) + (at > slot.secondIndex ? extra : 0));
  return new Set([...moved, slot.index, slot.index + 1, slot.secondIndex + extra, slot.secondIndex + extra + 1]);
}

function withReload(scheduler: Scheduler, route: RouteBounds, job: Job, bare: Attempt, breadth: number): Attempt {
  let [cheapest, visits, reloadIndex] = [Infinity, bare.visits, -1];
  for (const index of reloadIndices(route, job, bare.slot, breadth)) {
    if (!splitsTrip(route, bare.visits, index)) continue;
    const reloading = bare.visits.toSpliced(index, 0, quickestReload(route, bare.visits, index).visit);
    const price = scheduler.price(route.vehicleIndex, reloading, cheapest);
    if (price < cheapest) [cheapest, visits, reloadIndex] = [price, reloading, index];
  }
  return reloadIndex < 0
    ? bare
    : { ...scheduler.judge(route.vehicleIndex, visits), slot: bare.slot, visits, reloadIndex };
}

/** `breadth` is how many positions for a reload are tried, besides those next to the job's orders. */
export function attempt(scheduler: Scheduler, route: RouteBounds, job: Job, slot: Slot, breadth: number): Attempt {
  const visits = visitsWith(route.visits, job, slot);
  const { broken, cost, penalty, late } = scheduler.judge(route.vehicleIndex, visits);
  const bare = { broken, cost, penalty, late, slot, visits, reloadIndex: null };
  const lacksReload = broken.length > 0 && broken.every((code) => code === Rule.capacity || code === Rule.renewal);
  const mayReload = lacksReload && slot.barred === 0 && route.vehicle.renewals.length > 0;
  return mayReload ? withReload(scheduler, route, job, bare, breadth) : bare;
}
