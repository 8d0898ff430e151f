// Every position for one order in a plan, with what it would add or the rules that bar it.
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import { oneByOne, relationsOf, rivalClashes } from '../model/relations.ts';
import { codesOf, type Scheduler } from '../model/scheduler.ts';
import type { Position } from '../model/solution.ts';
import { type Assignment, type Instance, Rule } from '../model/types.ts';
import { type AttemptQuery, bestAttempt } from './best-attempt.ts';
import { Companions } from './companions.ts';
import { holdsPartOf, jobOf, visitsWithout } from './job.ts';
import { hasMargins, pastMargins } from './lateness.ts';
import { RouteBounds } from './route-bounds.ts';
import { scanSlots } from './scan.ts';
import { betterSlot, compareSlots, type Slot, visitsWith } from './slot.ts';

/** How many positions for a reload or for a pair's other half are tried in all. A small plan has fewer than this. */
const ALTERNATIVES = 2000;
/** In a plan with more positions, those that are sure to be barred are not timed. */
const MOST_TIMED_IN_FULL = 500;

interface PositionQuery extends AttemptQuery {
  /** Whether the order asked about is its pair's second. */
  isSecond: boolean;
  companions: Companions;
  /** Judges a route once the companions are on it. `scheduler` does not mind that they are missing. */
  strict: Scheduler;
}

/** Unless `timesAll`, a position that is sure to be barred is timed only if it is the route's most promising. */
function positionsOn(query: PositionQuery, route: RouteBounds, timesAll: boolean): Position[] {
  const { scheduler, strict, job, isSecond, companions } = query;
  const { vehicle, vehicleIndex, visits, instance } = route;
  const lacksCompanions = companions.missingOn(vehicleIndex).length > 0;
  const saved = companions.savedElsewhere(vehicleIndex);
  const slotsByIndex: Slot[][] = Array.from({ length: visits.length + 1 }, () => []);
  scanSlots(route, job, (slot) => slotsByIndex[isSecond ? slot.secondIndex : slot.index].push(slot));
  const bestSlots = slotsByIndex.map((slots) => slots.reduce(betterSlot));
  const bestOfRoute = bestSlots.reduce(betterSlot);
  const without = scheduler.judge(route.vehicleIndex, visits);
  return bestSlots.map((bestSlot, index) => {
    const isTimed = timesAll || bestSlot.barred === 0 || bestSlot === bestOfRoute;
    const best = isTimed ? bestAttempt(query, route, slotsByIndex[index].sort(compareSlots)) : null;
    const slot = best?.slot ?? bestSlot;
    const placed = best?.visits ?? (lacksCompanions ? visitsWith(visits, job, slot) : []);
    const gathered = lacksCompanions ? companions[best ? 'gather' : 'gatherBeside'](vehicleIndex, placed) : placed;
    const verdict = best && (lacksCompanions || strict !== scheduler ? strict.judge(vehicleIndex, gathered) : best);
    const position: Position = {
      routeId: vehicle.id,
      index,
      partnerIndex: job.length === 1 ? null : isSecond ? slot.index : slot.secondIndex,
      addedCost: verdict ? verdict.cost - without.cost - saved : Infinity,
      addedLateSeconds: verdict ? (verdict.late - without.late) / TICKS_PER_SECOND : Infinity,
      codes: verdict?.broken ?? codesOf(bestSlot.barred),
    };
    if (best && best.reloadIndex !== null) {
      const { depot } = vehicle.renewals[best.visits[best.reloadIndex].index];
      position.renewal = { depotId: instance.problem.depots[depot].id, index: best.reloadIndex };
    }
    if (lacksCompanions) position.companions = companions.insertions(vehicleIndex, placed, gathered);
    return position;
  });
}

/** The order and its pair are taken out of the plan first, and its group follows it. A locked route has no positions. */
export function positionsFor(instance: Instance, given: Scheduler, assignment: Assignment, order: number): Position[] {
  const job = jobOf(instance.problem, order);
  const positionCount = assignment.reduce((count, visits) => count + visits.length + 1, 0);
  const scheduler = hasMargins(instance.problem) ? pastMargins(given, instance.problem) : given;
  const isRelated = job.some((half) => relationsOf(instance.problem, half).length > 0);
  const loose = isRelated ? scheduler.under(oneByOne(instance.problem)) : scheduler;
  const companions = new Companions(instance, loose, assignment, job);
  const query = {
    scheduler: loose,
    strict: scheduler,
    companions,
    job,
    isSecond: job[1] === order,
    breadth: Math.ceil(ALTERNATIVES / positionCount),
  };
  const positions = instance.problem.vehicles.flatMap(({ locked }, vehicle) => {
    if (locked) return [];
    const isOwnRoute = holdsPartOf(assignment[vehicle], job);
    const route = new RouteBounds(
      instance,
      vehicle,
      isOwnRoute ? visitsWithout(assignment[vehicle], job) : assignment[vehicle],
    );
    return positionsOn(query, route, isOwnRoute || positionCount <= MOST_TIMED_IN_FULL);
  });
  const isServed = (other: number): boolean => assignment.some((visits) => holdsPartOf(visits, [other]));
  const hasRival = job.some((half) => rivalClashes(instance.problem, half, isServed).length > 0);
  const companionCost = companions.savedWithoutAny();
  if (!hasRival && companionCost === 0) return positions;
  return positions.map((position) => ({
    ...position,
    ...(hasRival && { codes: [...position.codes, Rule.oneOf] }),
    ...(companionCost !== 0 && { companionCost }),
  }));
}
