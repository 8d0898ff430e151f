// Every position for one order in a plan, with what it would add or the rules that bar it.
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import { type Attempt, attempt, compareSlots, visitsWith, visitsWithout } from './positions-attempt.ts';
import { countRules, type Errand, errandOf, RouteGauge, type Slot } from './positions-gauge.ts';
import type { Scheduler } from './scheduler.ts';
import type { Position } from './solution.ts';
import type { Assignment, Instance } from './types.ts';

/** Alternatives for a reload or for a pair's other half, shared among all positions. A small plan has them all tried. */
const ALTERNATIVES = 3000;

/** Among slots that agree on one half of a pair: the cheapest that fits, or else the one that breaks least. */
function bestAttempt(scheduler: Scheduler, gauge: RouteGauge, errand: Errand, slots: Slot[], breadth: number): Attempt {
  slots.sort(compareSlots);
  let best = attempt(scheduler, gauge, errand, slots[0], breadth);
  for (let rank = 1; rank < slots.length; rank++) {
    const slot = slots[rank];
    const fits = best.broken.length === 0;
    const cutoff = fits ? best.cost + best.penalty : Infinity;
    if (
      fits ? slot.barred !== 0 || slot.floor >= cutoff || rank > breadth : countRules(slot.barred) >= best.broken.length
    )
      break;
    // Past the breadth only a slot that fits is of interest, and a refusal is much quicker than a verdict.
    const isRefused =
      (fits || rank > breadth) &&
      scheduler.price(gauge.vehicleIndex, visitsWith(gauge.visits, errand, slot), cutoff) === Infinity;
    if (isRefused) continue;
    const other = attempt(scheduler, gauge, errand, slot, breadth);
    if (other.broken.length < best.broken.length || (fits && other.broken.length === 0)) best = other;
  }
  return best;
}

function positionsOn(scheduler: Scheduler, gauge: RouteGauge, order: number, breadth: number): Position[] {
  const { vehicle, visits, instance } = gauge;
  const errand = errandOf(instance.problem, order);
  const isSecond = errand[1] === order;
  const slotsByIndex: Slot[][] = Array.from({ length: visits.length + 1 }, () => []);
  gauge.scan(errand, (slot) => slotsByIndex[isSecond ? slot.secondIndex : slot.index].push(slot));
  const without = scheduler.judge(gauge.vehicleIndex, visits);
  return slotsByIndex.map((slots, index) => {
    const best = bestAttempt(scheduler, gauge, errand, slots, breadth);
    const position: Position = {
      routeId: vehicle.id,
      index,
      partnerIndex: errand.length === 1 ? null : best.slot[isSecond ? 'index' : 'secondIndex'],
      addedCost: best.cost - without.cost,
      addedLateSeconds: (best.late - without.late) / TICKS_PER_SECOND,
      codes: best.broken,
    };
    if (best.reloadIndex === null) return position;
    const { depot } = vehicle.renewals[best.visits[best.reloadIndex].index];
    return { ...position, renewal: { depotId: instance.problem.depots[depot].id, index: best.reloadIndex } };
  });
}

/** The order and its pair are taken out of the plan first. A locked route has no positions. */
export function positionsFor(
  instance: Instance,
  scheduler: Scheduler,
  assignment: Assignment,
  order: number,
): Position[] {
  const errand = errandOf(instance.problem, order);
  const positionCount = assignment.reduce((count, visits) => count + visits.length + 1, 0);
  const breadth = Math.ceil(ALTERNATIVES / positionCount);
  return instance.problem.vehicles.flatMap(({ locked }, vehicle) => {
    if (locked) return [];
    const gauge = new RouteGauge(instance, vehicle, visitsWithout(assignment[vehicle], errand));
    return positionsOn(scheduler, gauge, order, breadth);
  });
}
