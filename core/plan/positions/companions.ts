// The orders that must share a route with one that is moved by hand, and so go with it.
import { bundlesOf } from '../../scenario/bundles.ts';
import type { Problem } from '../../scenario/problem.ts';
import { isSpare, visitsOfOrder } from '../../scenario/shares.ts';
import type { Scheduler } from '../model/scheduler.ts';
import type { Insertion } from '../model/solution.ts';
import type { Assignment, Instance, Visit } from '../model/types.ts';
import { placeOf } from '../solution/assignment.ts';
import { bestAttempt } from './best-attempt.ts';
import { holdsPartOf, type Job, jobOf, visitsWithout } from './job.ts';
import { RouteBounds } from './route-bounds.ts';
import { scanSlots } from './scan.ts';
import { compareSlots, type Slot } from './slot.ts';

/** Places tried for each companion, once one fits. */
const BREADTH = 3;

export class Companions {
  /** In the order of their relations. Those on a locked route stay there. */
  private readonly jobs: Job[];
  /** The order's further visits, which leave the plan with it. */
  private readonly siblings: Job[];
  /** Per vehicle, what its route without the moved order saves if the companions leave too. */
  private readonly savings: number[];

  /** `loose` must not mind that a route has only some orders of a group. */
  constructor(
    private readonly instance: Instance,
    private readonly loose: Scheduler,
    private readonly assignment: Assignment,
    private readonly job: Job,
  ) {
    const { problem } = instance;
    const vehicleOf = (order: number): number => assignment.findIndex((visits) => holdsPartOf(visits, [order]));
    const mayMove = (order: number): boolean =>
      !job.includes(order) &&
      problem.orders[order].share?.role !== 'over' &&
      (vehicleOf(order) < 0 ? !isSpare(problem.orders[order]) : !problem.vehicles[vehicleOf(order)].locked);
    const jobsOf = (orders: number[]): Job[] =>
      orders.filter(mayMove).flatMap((order) => (jobOf(problem, order)[0] === order ? [jobOf(problem, order)] : []));
    this.jobs = jobsOf(groupOf(problem, job[0]));
    this.siblings = jobsOf(visitsOfOrder(problem, job[0]));
    this.savings = assignment.map((_, vehicle) => this.savingOn(vehicle, this.jobs));
  }

  /** Those that the vehicle's route lacks. */
  missingOn(vehicle: number): Job[] {
    return this.jobs.filter((job) => !job.some((half) => holdsPartOf(this.assignment[vehicle], [half])));
  }

  /** What the other routes save when all gather on this one. */
  savedElsewhere(vehicle: number): number {
    return this.savings.reduce((sum, saving, other) => sum + (other === vehicle ? 0 : saving), 0);
  }

  /** What the plan without the order saves if it is taken off with all that must go with it. */
  savedWithoutAny(): number {
    const all = [...this.jobs, ...this.siblings];
    return this.assignment.reduce((sum, _, vehicle) => sum + this.savingOn(vehicle, all), 0);
  }

  /** Puts each missing one where it breaks fewest rules and costs least. */
  gather(vehicle: number, given: Visit[]): Visit[] {
    return this.missingOn(vehicle).reduce((visits, job) => {
      const route = new RouteBounds(this.instance, vehicle, visits);
      const slots: Slot[] = [];
      scanSlots(route, job, (slot) => slots.push(slot));
      return bestAttempt({ scheduler: this.loose, job, breadth: BREADTH }, route, slots.sort(compareSlots)).visits;
    }, given);
  }

  /** For a position that is barred anyway: they stand around the order, as the relation lists them. */
  gatherBeside(vehicle: number, given: Visit[]): Visit[] {
    const { problem } = this.instance;
    const group = groupOf(problem, this.job[0]);
    const at = given.findIndex((visit) => holdsPartOf([visit], this.job));
    const visits = this.missingOn(vehicle)
      .flat()
      .map((index): Visit => ({ kind: 'order', index, node: problem.depots.length + index }));
    const before = visits.filter(({ index }) => group.indexOf(index) < group.indexOf(this.job[0]));
    return given.toSpliced(at, 1, ...before, given[at], ...visits.filter((visit) => !before.includes(visit)));
  }

  /** What `gathered` has beyond `given`. */
  insertions(vehicle: number, given: Visit[], gathered: Visit[]): Insertion[] {
    const { problem } = this.instance;
    return gathered.flatMap((visit, index) => {
      if (given.includes(visit)) return [];
      const place = placeOf(problem, problem.vehicles[vehicle], visit);
      return { kind: visit.kind, id: (problem.depots[place] ?? problem.orders[visit.index]).id, index };
    });
  }

  private savingOn(vehicle: number, jobs: Job[]): number {
    if (!jobs.some((job) => holdsPartOf(this.assignment[vehicle], job))) return 0;
    const visits = visitsWithout(this.assignment[vehicle], this.job);
    return this.loose.judge(vehicle, visits).cost - this.loose.judge(vehicle, jobs.reduce(visitsWithout, visits)).cost;
  }
}

/** With every visit of a split order. Empty unless the order is tied to others. */
function groupOf(problem: Problem, order: number): number[] {
  const bundle = bundlesOf(problem).get(visitsOfOrder(problem, order)[0]) ?? [];
  return bundle.length > 1 ? bundle.flatMap((member) => visitsOfOrder(problem, member)) : [];
}
