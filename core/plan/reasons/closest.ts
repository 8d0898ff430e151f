// Tries a job alone on each route, or within the plan, and keeps the attempts that break the fewest rules.
import type { Scheduler } from '../model/scheduler.ts';
import type { Instance } from '../model/types.ts';
import { type Attempt, attempt } from '../positions/attempt.ts';
import { overload } from '../positions/barred.ts';
import { holdsPartOf, type Job, visitsWithout } from '../positions/job.ts';
import { RouteBounds } from '../positions/route-bounds.ts';
import { scanSlots } from '../positions/scan.ts';
import { compareSlots, countRules, type Slot } from '../positions/slot.ts';

export interface ReasonQuery {
  instance: Instance;
  scheduler: Scheduler;
  /** Per vehicle, with nothing on it and as planned. */
  emptyRoutes: RouteBounds[];
  plannedRoutes: RouteBounds[];
  /** The vehicles that are not locked, and one of each type among them. */
  open: number[];
  oneOfEachType: number[];
  /** Per job: how many slots of the plan are timed, and how many of those that tie are kept. */
  attempts: number;
  comparisons: number;
}

interface RouteAttempt extends Attempt {
  vehicle: number;
}

/** Keeps up to `room` attempts, all of which break the fewest rules seen so far. */
export class Closest {
  kept: RouteAttempt[] = [];
  fewest = Infinity;

  constructor(private readonly room: number) {}

  /** Whether an attempt that is sure to break these rules could still be kept. */
  admits(barred: number): boolean {
    const count = countRules(barred);
    return this.fewest > 0 && (count < this.fewest || (count === this.fewest && this.kept.length < this.room));
  }

  add(vehicle: number, tried: Attempt): void {
    if (tried.broken.length < this.fewest) [this.kept, this.fewest] = [[], tried.broken.length];
    if (tried.broken.length === this.fewest && this.kept.length < this.room) this.kept.push({ ...tried, vehicle });
  }
}

export function tryAlone(
  { instance, scheduler, emptyRoutes, comparisons }: ReasonQuery,
  job: Job,
  vehicles: number[],
): Closest {
  const { problem } = instance;
  const ranked = vehicles.map((vehicle) => {
    const barred = emptyRoutes[vehicle].barredAlone(job);
    return {
      vehicle,
      barred,
      rank: countRules(barred) + overload(problem.vehicles[vehicle], problem.orders[job[0]]) / 2,
    };
  });
  const closest = new Closest(comparisons);
  for (const { vehicle, barred } of ranked.sort((a, b) => a.rank - b.rank)) {
    if (!closest.admits(barred)) break;
    scanSlots(emptyRoutes[vehicle], job, (slot) => {
      if (closest.admits(slot.barred)) closest.add(vehicle, attempt(scheduler, emptyRoutes[vehicle], job, slot, 0));
    });
  }
  return closest;
}

interface Candidate {
  route: RouteBounds;
  slot: Slot;
  /** The vehicle could not take the job even if empty. A suitable route that is full is the more useful reason. */
  isUnsuited: boolean;
}

function compareCandidates(a: Candidate, b: Candidate): number {
  const unsuited = Number(a.isUnsuited) - Number(b.isUnsuited);
  return countRules(a.slot.barred) - countRules(b.slot.barred) || unsuited || compareSlots(a.slot, b.slot);
}

/** The most promising slots of the plan, best first. Their `leastCost` is what they add to their route's. */
function shortlist({ instance, plannedRoutes, attempts }: ReasonQuery, job: Job, vehicles: number[]): Candidate[] {
  const routes = vehicles.map((vehicle) => {
    const planned = plannedRoutes[vehicle];
    const holdsHalf = job.length > 1 && holdsPartOf(planned.visits, job);
    const route = holdsHalf ? new RouteBounds(instance, vehicle, visitsWithout(planned.visits, job)) : planned;
    return {
      route,
      fewest: countRules(route.barredEverywhere(job)),
      isUnsuited: route.barredAlone(job) !== 0,
    };
  });
  routes.sort((a, b) => a.fewest - b.fewest || Number(a.isUnsuited) - Number(b.isUnsuited));
  let kept: Candidate[] = [];
  let worst: Candidate | undefined;
  for (const { route, fewest, isUnsuited } of routes) {
    if (worst && fewest > 0 && fewest >= countRules(worst.slot.barred)) break;
    const { leastCost } = route;
    scanSlots(route, job, (slot) => {
      slot.leastCost -= leastCost;
      const candidate = { route, slot, isUnsuited };
      if (worst && compareCandidates(candidate, worst) >= 0) return;
      if (kept.push(candidate) < 2 * attempts) return;
      kept = kept.sort(compareCandidates).slice(0, attempts);
      worst = kept.at(-1);
    });
  }
  return kept.sort(compareCandidates).slice(0, attempts);
}

export function tryInPlan(query: ReasonQuery, job: Job, vehicles: number[]): Closest {
  const closest = new Closest(query.comparisons);
  const candidates = shortlist(query, job, vehicles);
  const breadth = Math.ceil(query.attempts / candidates.length);
  for (const { route, slot } of candidates) {
    if (!closest.admits(slot.barred)) break;
    closest.add(route.vehicleIndex, attempt(query.scheduler, route, job, slot, breadth));
  }
  return closest;
}
