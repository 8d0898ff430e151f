// The kernel's scheduler in the plan's own terms, for reports and hand edits.
import { type Report, type RouteEvent, ScheduleKernel } from '../../kernel/schedule.ts';
import type { Relation, Ticks, Vehicle } from '../../scenario/problem.ts';
import { isConfinement } from './confine.ts';
import { routeClashes } from './relations.ts';
import {
  type Instance,
  RULE_CODES,
  Rule,
  type RuleCode,
  type TimedRoute,
  type TimedStop,
  type Visit,
} from './types.ts';

export interface Verdict {
  /** In rising order; as few as will let the route be timed. */
  broken: RuleCode[];
  /** The route's TotalCost. */
  cost: number;
  /** For lateness and excess transit. */
  penalty: number;
  late: Ticks;
}

export interface Timing extends Verdict {
  stops: TimedRoute;
}

export interface Scheduler {
  /** The cheapest timing of any sequence. A vehicle that has no order and is not under way has no stops. */
  time(vehicle: number, visits: Visit[]): Timing;
  /** The same, without the stops. `lateOf` says how much of a stop's lateness is to count. */
  judge(vehicle: number, visits: Visit[], lateOf?: (stop: TimedStop) => Ticks): Verdict;
  /** Cost plus penalty, as the search sees it: Infinity as soon as a rule is broken or `cutoff` is reached. */
  price(vehicle: number, visits: Visit[], cutoff?: number): number;
  /** The same scheduler, with these in place of the problem's relations. */
  under(relations: Relation[]): Scheduler;
}

/** The rules whose bits are set, in rising order. */
export function codesOf(bits: number): RuleCode[] {
  return bits === 0 ? [] : RULE_CODES.filter((code) => bits & (1 << code));
}

function isIdle(vehicle: Vehicle, visits: Visit[]): boolean {
  return !vehicle.underway && !visits.some(({ kind }) => kind === 'order');
}

class KernelScheduler implements Scheduler {
  constructor(
    private readonly instance: Instance,
    private readonly kernel: ScheduleKernel,
  ) {}

  under(relations: Relation[]): Scheduler {
    return new KernelScheduler({ ...this.instance, problem: { ...this.instance.problem, relations } }, this.kernel);
  }

  price(vehicle: number, visits: Visit[], cutoff = Infinity): number {
    if (routeClashes(this.instance.problem, vehicle, visits).length > 0) return Infinity;
    return this.kernel.price(vehicle, isIdle(this.instance.problem.vehicles[vehicle], visits) ? [] : visits, cutoff);
  }

  judge(vehicleIndex: number, visits: Visit[], lateOf?: (stop: TimedStop) => Ticks): Verdict {
    const vehicle = this.instance.problem.vehicles[vehicleIndex];
    if (isIdle(vehicle, visits)) return { broken: [], cost: 0, penalty: 0, late: 0 };
    const report = this.kernel.time(vehicleIndex, visits);
    const verdict = this.verdictOf(vehicleIndex, visits, report);
    if (lateOf && verdict.late > 0)
      verdict.late = stopsOf(vehicle, visits, this.kernel.events(report)).reduce((sum, stop) => sum + lateOf(stop), 0);
    return verdict;
  }

  time(vehicleIndex: number, visits: Visit[]): Timing {
    const vehicle = this.instance.problem.vehicles[vehicleIndex];
    if (isIdle(vehicle, visits)) return { ...this.judge(vehicleIndex, visits), stops: [] };
    const report = this.kernel.time(vehicleIndex, visits);
    const stops = stopsOf(vehicle, visits, this.kernel.events(report));
    const { broken, cost, penalty, late } = this.verdictOf(vehicleIndex, visits, report);
    return { broken, cost, penalty, late, stops };
  }

  private verdictOf(vehicle: number, visits: Visit[], { broken, cost, penalty, late }: Report): Verdict {
    let bits = broken & (1 << Rule.specialty) ? this.sortOutConfinements(vehicle, visits, broken) : broken;
    for (const { code } of routeClashes(this.instance.problem, vehicle, visits)) bits |= 1 << code;
    return { broken: codesOf(bits), cost, penalty, late };
  }

  /** To the kernel, an anchored order that is kept to other vehicles merely lacks a specialty. */
  private sortOutConfinements(vehicle: number, visits: Visit[], bits: number): number {
    const { orders, vehicles } = this.instance.problem;
    let sorted = bits & ~(1 << Rule.specialty);
    for (const { kind, index } of visits) {
      for (const name of kind === 'order' ? orders[index].specialties : []) {
        if (!vehicles[vehicle].specialties.includes(name))
          sorted |= 1 << Rule[isConfinement(name) ? 'anchor' : 'specialty'];
      }
    }
    return sorted;
  }
}

/** `null` for an open start or end. */
function identify(
  vehicle: Vehicle,
  visits: Visit[],
  { visit, breakIndex }: RouteEvent,
): Pick<TimedStop, 'kind' | 'index' | 'node'> | null {
  if (breakIndex >= 0) return { kind: 'break', index: breakIndex, node: -1 };
  if (visit >= 0 && visit < visits.length) return visits[visit];
  const kind = visit < 0 ? 'start' : 'end';
  const place = vehicle[kind];
  return place === null ? null : { kind, index: place, node: place };
}

function stopsOf(vehicle: Vehicle, visits: Visit[], events: RouteEvent[]): TimedRoute {
  const stops: TimedRoute = [];
  for (const event of events) {
    const identity = identify(vehicle, visits, event);
    if (!identity) continue;
    // Spelt out: a spread gives the stops many shapes, which slows everything that reads them.
    const { kind, index, node } = identity;
    const { travelTime, distance, arrive, begin, late, depart } = event;
    stops.push({ kind, index, node, travelTime, distance, arrive, wait: begin - arrive, late, depart });
  }
  return stops;
}

export async function createScheduler(instance: Instance): Promise<Scheduler> {
  return new KernelScheduler(instance, await ScheduleKernel.start(instance));
}
