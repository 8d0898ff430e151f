// Every position for one order in a plan, with what it would add or the rules that bar it.
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import { codesOf, type Scheduler } from '../model/scheduler.ts';
import type { Position } from '../model/solution.ts';
import type { Assignment, Instance } from '../model/types.ts';
import { type Attempt, attempt, compareSlots, holdsPartOf, visitsWith, visitsWithout } from './attempt.ts';
import { countRules, type Errand, errandOf } from './errand.ts';
import { RouteGauge, type Slot } from './gauge.ts';

/** Alternatives for a reload or for a pair's other half, shared among all positions. A small plan has them all tried. */
const ALTERNATIVES = 2000;
/** In a plan with more positions, those that are sure to be barred are not timed. */
const MOST_TIMED_IN_FULL = 500;

interface Survey {
  scheduler: Scheduler;
  errand: Errand;
  /** Whether the order asked about is its pair's second. */
  isSecond: boolean;
  /** Alternatives per position. */
  breadth: number;
}

/** Among sorted slots that agree on one half of a pair: the cheapest that fits, or else the one that breaks least. */
function bestAttempt({ scheduler, errand, breadth }: Survey, gauge: RouteGauge, slots: Slot[]): Attempt {
  let best = attempt(scheduler, gauge, errand, slots[0], breadth);
  for (let rank = 1; rank < slots.length; rank++) {
    const slot = slots[rank];
    const fits = best.broken.length === 0;
    const cutoff = fits ? best.cost + best.penalty : Infinity;
    const mayBeCheaper = slot.barred === 0 && slot.floor < cutoff && rank <= breadth;
    const mayBreakFewer = countRules(slot.barred) < (rank < breadth ? best.broken.length : 1);
    if (!(fits ? mayBeCheaper : mayBreakFewer)) break;
    // Past the breadth only a slot that fits is of interest, and a refusal is much quicker than a verdict.
    const mustFit = fits || rank >= breadth;
    if (mustFit && scheduler.price(gauge.vehicleIndex, visitsWith(gauge.visits, errand, slot), cutoff) === Infinity)
      continue;
    const other = attempt(scheduler, gauge, errand, slot, breadth);
    if (mustFit || other.broken.length < best.broken.length) best = other;
  }
  return best;
}

/** Unless `timesAll`, a position that is sure to be barred is timed only if it is the route's most promising. */
function positionsOn(survey: Survey, gauge: RouteGauge, timesAll: boolean): Position[] {
  const { scheduler, errand, isSecond } = survey;
  const { vehicle, visits, instance } = gauge;
  const slotsByIndex: Slot[][] = Array.from({ length: visits.length + 1 }, () => []);
  gauge.scan(errand, (slot) => slotsByIndex[isSecond ? slot.secondIndex : slot.index].push(slot));
  const leaders = slotsByIndex.map((slots) => slots.sort(compareSlots)[0]);
  const favourite = leaders.reduce((best, slot) => (compareSlots(slot, best) < 0 ? slot : best));
  const without = scheduler.judge(gauge.vehicleIndex, visits);
  return leaders.map((leader, index) => {
    const isTimed = timesAll || leader.barred === 0 || leader === favourite;
    const best = isTimed ? bestAttempt(survey, gauge, slotsByIndex[index]) : null;
    const slot = best?.slot ?? leader;
    const position: Position = {
      routeId: vehicle.id,
      index,
      partnerIndex: errand.length === 1 ? null : isSecond ? slot.index : slot.secondIndex,
      addedCost: best ? best.cost - without.cost : Infinity,
      addedLateSeconds: best ? (best.late - without.late) / TICKS_PER_SECOND : Infinity,
      codes: best?.broken ?? codesOf(leader.barred),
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
  const errand = errandOf(instance.problem, order);
  const positionCount = assignment.reduce((count, visits) => count + visits.length + 1, 0);
  const survey = { scheduler, errand, isSecond: errand[1] === order, breadth: Math.ceil(ALTERNATIVES / positionCount) };
  return instance.problem.vehicles.flatMap(({ locked }, vehicle) => {
    if (locked) return [];
    const isHome = holdsPartOf(assignment[vehicle], errand);
    const gauge = new RouteGauge(
      instance,
      vehicle,
      isHome ? visitsWithout(assignment[vehicle], errand) : assignment[vehicle],
    );
    return positionsOn(survey, gauge, isHome || positionCount <= MOST_TIMED_IN_FULL);
  });
}
