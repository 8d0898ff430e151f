// Every position for one order in a plan, with what it would add or the rules that bar it.
import { TICKS_PER_SECOND, type Ticks } from '../../scenario/problem.ts';
import { sumOver } from '../audit/totals.ts';
import { lateness } from '../audit/windows.ts';
import { rivalClashes } from '../model/relations.ts';
import { codesOf, type Scheduler } from '../model/scheduler.ts';
import type { Position } from '../model/solution.ts';
import { type Assignment, type Instance, Rule, type Visit } from '../model/types.ts';
import { type Attempt, attempt } from './attempt.ts';
import { holdsPartOf, type Job, jobOf, visitsWithout } from './job.ts';
import { RouteBounds } from './route-bounds.ts';
import { scanSlots } from './scan.ts';
import { compareSlots, countRules, type Slot, visitsWith } from './slot.ts';

/** How many positions for a reload or for a pair's other half are tried in all. A small plan has fewer than this. */
const ALTERNATIVES = 2000;
/** In a plan with more positions, those that are sure to be barred are not timed. */
const MOST_TIMED_IN_FULL = 500;

interface PositionQuery {
  scheduler: Scheduler;
  job: Job;
  /** Whether the order asked about is its pair's second. */
  isSecond: boolean;
  /** Alternatives per position. */
  breadth: number;
  /** The scheduler's lateness then includes the use of safety margins. */
  hasMargins: boolean;
}

/** The cheapest slot that fits, or else the one that breaks fewest rules. The slots are sorted, and share one position. */
function bestAttempt({ scheduler, job, breadth }: PositionQuery, route: RouteBounds, slots: Slot[]): Attempt {
  let best = attempt(scheduler, route, job, slots[0], breadth);
  for (let rank = 1; rank < slots.length; rank++) {
    const slot = slots[rank];
    const fits = best.broken.length === 0;
    const cutoff = fits ? best.cost + best.penalty : Infinity;
    const mayBeCheaper = slot.barred === 0 && slot.leastCost < cutoff && rank <= breadth;
    const mayBreakFewer = countRules(slot.barred) < (rank < breadth ? best.broken.length : 1);
    if (!(fits ? mayBeCheaper : mayBreakFewer)) break;
    // Where only a slot that fits will do, `price` rejects the others much sooner than `judge` would.
    const mustFit = fits || rank >= breadth;
    if (mustFit && scheduler.price(route.vehicleIndex, visitsWith(route.visits, job, slot), cutoff) === Infinity)
      continue;
    const other = attempt(scheduler, route, job, slot, breadth);
    if (mustFit || other.broken.length < best.broken.length) best = other;
  }
  return best;
}

/** Unless `timesAll`, a position that is sure to be barred is timed only if it is the route's most promising. */
function positionsOn(query: PositionQuery, route: RouteBounds, timesAll: boolean): Position[] {
  const { scheduler, job, isSecond } = query;
  const { vehicle, visits, instance } = route;
  const slotsByIndex: Slot[][] = Array.from({ length: visits.length + 1 }, () => []);
  scanSlots(route, job, (slot) => slotsByIndex[isSecond ? slot.secondIndex : slot.index].push(slot));
  const bestSlots = slotsByIndex.map((slots) => slots.sort(compareSlots)[0]);
  const bestOfRoute = bestSlots.reduce((best, slot) => (compareSlots(slot, best) < 0 ? slot : best));
  const without = scheduler.judge(route.vehicleIndex, visits);
  const lateOf = (tried: Visit[], late: Ticks): Ticks =>
    late > 0 && query.hasMargins
      ? sumOver(scheduler.time(route.vehicleIndex, tried).stops, (stop) =>
          lateness(instance.problem, route.vehicle, stop),
        )
      : late;
  const lateWithout = lateOf(visits, without.late);
  return bestSlots.map((bestSlot, index) => {
    const isTimed = timesAll || bestSlot.barred === 0 || bestSlot === bestOfRoute;
    const best = isTimed ? bestAttempt(query, route, slotsByIndex[index]) : null;
    const slot = best?.slot ?? bestSlot;
    const position: Position = {
      routeId: vehicle.id,
      index,
      partnerIndex: job.length === 1 ? null : isSecond ? slot.index : slot.secondIndex,
      addedCost: best ? best.cost - without.cost : Infinity,
      addedLateSeconds: best ? (lateOf(best.visits, best.late) - lateWithout) / TICKS_PER_SECOND : Infinity,
      codes: best?.broken ?? codesOf(bestSlot.barred),
    };
    if (best && best.reloadIndex !== null) {
      const { depot } = vehicle.renewals[best.visits[best.reloadIndex].index];
      position.renewal = { depotId: instance.problem.depots[depot].id, index: best.reloadIndex };
    }
    return position;
  });
}

/** The order and its pair are taken out of the plan first. A locked route has no positions. */
export function positionsFor(
  instance: Instance,
  scheduler: Scheduler,
  assignment: Assignment,
  order: number,
): Position[] {
  const job = jobOf(instance.problem, order);
  const positionCount = assignment.reduce((count, visits) => count + visits.length + 1, 0);
  const hasMargins = instance.problem.orders.some(({ windows }) =>
    windows.some(({ margin, isShut }) => margin || isShut),
  );
  const query = {
    scheduler,
    job,
    hasMargins,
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
  return hasRival ? positions.map((position) => ({ ...position, codes: [...position.codes, Rule.oneOf] })) : positions;
}
