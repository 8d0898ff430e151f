// Puts an errand into a slot and has the scheduler judge it, with a reload where that makes it fit.

import type { Scheduler, Verdict } from '../model/scheduler.ts';
import { Rule, type Visit } from '../model/types.ts';
import { countRules, type Errand } from './errand.ts';
import type { RouteGauge, Slot } from './gauge.ts';

export interface Attempt extends Verdict {
  slot: Slot;
  visits: Visit[];
  /** Where in `visits` a reload was added. */
  reloadIndex: number | null;
}

/** The slot that is sure to break fewer rules first, and then the one that may cost less. */
export function compareSlots(a: Slot, b: Slot): number {
  return (a.barred === b.barred ? 0 : countRules(a.barred) - countRules(b.barred)) || a.floor - b.floor;
}

export function holdsPartOf(visits: Visit[], errand: Errand): boolean {
  return visits.some(({ kind, index }) => kind === 'order' && errand.includes(index));
}

export function visitsWith(visits: Visit[], [first, second]: Errand, slot: Slot): Visit[] {
  const placed = visits.toSpliced(slot.index, 0, { kind: 'order', index: first, node: slot.node });
  if (second !== undefined)
    placed.splice(slot.secondIndex + 1, 0, { kind: 'order', index: second, node: slot.secondNode });
  return placed;
}

/** Without an errand's orders. Reloads with no order left between them are no route. */
export function visitsWithout(visits: Visit[], errand: Errand): Visit[] {
  const left = visits.filter(({ kind, index }) => kind !== 'order' || !errand.includes(index));
  return left.some(({ kind }) => kind === 'order') ? left : [];
}

/** The vehicle's reload that adds the least time in one position. */
function quickestReload(gauge: RouteGauge, visits: Visit[], index: number): { visit: Visit; ticks: number } {
  const [from, to] = [gauge.legs.nodeBefore(visits, index), gauge.legs.nodeBefore(visits, index + 1)];
  let quickest = { visit: { kind: 'renewal', index: 0, node: 0 } as Visit, ticks: Number.NaN };
  gauge.vehicle.renewals.forEach(({ depot, serviceTime }, renewal) => {
    const { node, ticks } = gauge.legs.detour(from, depot, to);
    const added = gauge.legs.hasWay(from, node) && gauge.legs.hasWay(node, to) ? ticks + serviceTime : Infinity;
    if (!(added >= quickest.ticks)) quickest = { visit: { kind: 'renewal', index: renewal, node }, ticks: added };
  });
  return quickest;
}

/** A reload does nothing beside another, at the end, or at the start of a vehicle that has yet to leave. */
function splitsTrip(gauge: RouteGauge, visits: Visit[], index: number): boolean {
  const follows = index === 0 ? gauge.vehicle.underway !== null : visits[index - 1].kind === 'order';
  return follows && visits[index]?.kind === 'order';
}

const quickestSplits = new WeakMap<RouteGauge, number[]>();

/** Positions for a reload among the visits with the errand put in: beside its orders, and the route's quickest. */
function reloadIndices(gauge: RouteGauge, errand: Errand, slot: Slot, breadth: number): Set<number> {
  let splits = quickestSplits.get(gauge);
  if (!splits) {
    const added = gauge.visits.map((_, index) => quickestReload(gauge, gauge.visits, index).ticks);
    splits = [...added.keys()].filter((index) => splitsTrip(gauge, gauge.visits, index));
    splits.sort((a, b) => added[a] - added[b] || 0);
    quickestSplits.set(gauge, splits);
  }
  const extra = errand.length - 1;
  const moved = splits
    .slice(0, breadth)
    .map((at) => at + Number(at > slot.index) + (at > slot.secondIndex ? extra : 0));
  return new Set([...moved, slot.index, slot.index + 1, slot.secondIndex + extra, slot.secondIndex + extra + 1]);
}

function withReload(scheduler: Scheduler, gauge: RouteGauge, errand: Errand, bare: Attempt, breadth: number): Attempt {
  let [cheapest, visits, reloadIndex] = [Infinity, bare.visits, -1];
  for (const index of reloadIndices(gauge, errand, bare.slot, breadth)) {
    if (!splitsTrip(gauge, bare.visits, index)) continue;
    const reloading = bare.visits.toSpliced(index, 0, quickestReload(gauge, bare.visits, index).visit);
    const price = scheduler.price(gauge.vehicleIndex, reloading, cheapest);
    if (price < cheapest) [cheapest, visits, reloadIndex] = [price, reloading, index];
  }
  return reloadIndex < 0
    ? bare
    : { ...scheduler.judge(gauge.vehicleIndex, visits), slot: bare.slot, visits, reloadIndex };
}

/** `breadth` is how many places for a reload are tried, besides those next to the errand's orders. */
export function attempt(scheduler: Scheduler, gauge: RouteGauge, errand: Errand, slot: Slot, breadth: number): Attempt {
  const visits = visitsWith(gauge.visits, errand, slot);
  const { broken, cost, penalty, late } = scheduler.judge(gauge.vehicleIndex, visits);
  const bare = { broken, cost, penalty, late, slot, visits, reloadIndex: null };
  const lacksReload = broken.length > 0 && broken.every((code) => code === Rule.capacity || code === Rule.renewal);
  const mayReload = lacksReload && slot.barred === 0 && gauge.vehicle.renewals.length > 0;
  return mayReload ? withReload(scheduler, gauge, errand, bare, breadth) : bare;
}
