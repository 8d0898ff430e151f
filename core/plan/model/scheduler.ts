// The kernel's scheduler, for reports and hand edits. It is handed only the legs of the route being timed.
import base64 from '#kernels/schedule';
import { instantiateKernel } from '../../kernel.ts';
import { NO_WAY } from '../../roads/travel.ts';
import type { Ticks, Vehicle } from '../../scenario/problem.ts';
import { encodeProblem, type ModelKernel } from '../../search/encode.ts';
import { isConfinement } from './confine.ts';
import { type Instance, Rule, type RuleCode, type TimedRoute, type TimedStop, type Visit } from './types.ts';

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
  /** The same, without the stops. */
  judge(vehicle: number, visits: Visit[]): Verdict;
  /** Cost plus penalty, as the search sees it: Infinity as soon as a rule is broken or `cutoff` is reached. */
  price(vehicle: number, visits: Visit[], cutoff?: number): number;
}

interface Kernel extends ModelKernel {
  openDraft(): number;
  reportAddress(): number;
  priceDraft(vehicle: number, cutoff: number): number;
  timeDraft(vehicle: number): number;
}

/** As in the kernel's day.ts and replay.ts. */
const START_STOP = 1;
const FIRST_VISIT_STOP = 2;
const EVENT_LENGTH = 8;
const RULE_CODES = Object.values(Rule);

/** The rules whose bits are set, in rising order. */
export function codesOf(bits: number): RuleCode[] {
  return bits === 0 ? [] : RULE_CODES.filter((code) => bits & (1 << code));
}

function isIdle(vehicle: Vehicle, visits: Visit[]): boolean {
  return !vehicle.underway && !visits.some(({ kind }) => kind === 'order');
}

class KernelScheduler implements Scheduler {
  private words: Int32Array;
  private doubles: Float64Array;
  /** Indices into `words`: the draft's count, and then its arrays. */
  private readonly draft: Record<'count' | 'nodes' | 'times' | 'steps' | 'directTimes' | 'directSteps', number>;
  private readonly report: number;
  /** Per order: its pair's first order if it is a second, or else -1. */
  private readonly firstOf: Int32Array;
  /** Per order, the node of its last visit. */
  private readonly nodeOf: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly kernel: Kernel,
  ) {
    const { depots, orders, pairs } = instance.problem;
    encodeProblem(kernel, instance);
    const count = kernel.openDraft() >>> 2;
    this.words = new Int32Array(kernel.memory.buffer);
    this.doubles = new Float64Array(kernel.memory.buffer);
    const [nodes, times, steps, directTimes, directSteps] = this.words
      .slice(count + 1, count + 6)
      .map((at) => at >>> 2);
    this.draft = { count, nodes, times, steps, directTimes, directSteps };
    this.report = kernel.reportAddress() >>> 3;
    this.nodeOf = Int32Array.from(orders, (_, order) => depots.length + order);
    this.firstOf = new Int32Array(orders.length).fill(-1);
    for (const { first, second } of pairs) this.firstOf[second] = first;
  }

  price(vehicle: number, visits: Visit[], cutoff = Infinity): number {
    this.writeDraft(vehicle, isIdle(this.instance.problem.vehicles[vehicle], visits) ? [] : visits);
    return this.kernel.priceDraft(vehicle, cutoff);
  }

  judge(vehicle: number, visits: Visit[]): Verdict {
    if (isIdle(this.instance.problem.vehicles[vehicle], visits)) return { broken: [], cost: 0, penalty: 0, late: 0 };
    this.writeDraft(vehicle, visits);
    let bits = this.kernel.timeDraft(vehicle);
    if (bits & (1 << Rule.specialty)) bits = this.sortOutConfinements(vehicle, visits, bits);
    this.followMemory();
    const { doubles, report } = this;
    const broken = codesOf(bits);
    return { broken, cost: doubles[report], penalty: doubles[report + 1], late: doubles[report + 2] };
  }

  time(vehicleIndex: number, visits: Visit[]): Timing {
    const vehicle = this.instance.problem.vehicles[vehicleIndex];
    const verdict = this.judge(vehicleIndex, visits);
    return { ...verdict, stops: isIdle(vehicle, visits) ? [] : this.readStops(vehicle, visits) };
  }

  /** Growing the kernel's memory empties every view of it. */
  private followMemory(): void {
    if (this.words.length > 0) return;
    this.words = new Int32Array(this.kernel.memory.buffer);
    this.doubles = new Float64Array(this.kernel.memory.buffer);
  }

  private writeDraft(vehicleIndex: number, visits: Visit[]): void {
    this.followMemory();
    const { words, draft, firstOf, nodeOf } = this;
    const { problem, travel } = this.instance;
    const { start, end, mode, name } = problem.vehicles[vehicleIndex];
    const { times, distances } = travel.matrices[mode];
    const maxVisits = 2 * (problem.depots.length + problem.orders.length) + 2;
    if (visits.length > maxVisits) throw new RangeError(`Route ${name} has more reloads than its orders can need.`);
    words[draft.count] = visits.length;
    let from = start;
    for (let at = 0; at <= visits.length; at++) {
      const to = at < visits.length ? visits[at].node : end;
      const leg = from === null || to === null ? -1 : from * travel.size + to;
      words[draft.nodes + at] = to ?? 0;
      words[draft.times + at] = leg < 0 ? 0 : times[leg];
      words[draft.steps + at] = leg < 0 ? 0 : distances[leg];
      from = to;
    }
    if (problem.pairs.length === 0) return;
    for (const { kind, index, node } of visits) {
      if (kind !== 'order') continue;
      nodeOf[index] = node;
      if (firstOf[index] < 0) continue;
      const direct = nodeOf[firstOf[index]] * travel.size + node;
      words[draft.directTimes + problem.depots.length + index] = times[direct];
      words[draft.directSteps + problem.depots.length + index] = distances[direct];
    }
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

  private readStops(vehicle: Vehicle, visits: Visit[]): TimedRoute {
    const { doubles, words, draft, report } = this;
    const stops: TimedRoute = [];
    let stepsDone = 0;
    for (let event = 0; event < doubles[report + 3]; event++) {
      const at = doubles[report + 4] / 8 + event * EVENT_LENGTH;
      const [stop, breakIndex, shareLeft, travelTime, arrive, begin, late, depart] = doubles.subarray(
        at,
        at + EVENT_LENGTH,
      );
      const leg = stop - FIRST_VISIT_STOP;
      const legSteps = leg < 0 || words[draft.times + leg] >= NO_WAY ? 0 : words[draft.steps + leg];
      const distance = Math.round(legSteps * (1 - shareLeft)) - stepsDone;
      stepsDone = breakIndex < 0 ? 0 : stepsDone + distance;
      const identity =
        breakIndex < 0 ? identify(vehicle, visits, stop) : { kind: 'break' as const, index: breakIndex, node: -1 };
      if (!identity) continue;
      // Spelt out: a spread gives the stops many shapes, which slows everything that reads them.
      const { kind, index, node } = identity;
      stops.push({ kind, index, node, travelTime, distance, arrive, wait: begin - arrive, late, depart });
    }
    return stops;
  }
}

/** `null` for an open start or end. */
function identify(vehicle: Vehicle, visits: Visit[], stop: number): Pick<TimedStop, 'kind' | 'index' | 'node'> | null {
  const visit = visits[stop - FIRST_VISIT_STOP];
  if (visit) return visit;
  const kind = stop === START_STOP ? 'start' : 'end';
  const place = vehicle[kind];
  return place === null ? null : { kind, index: place, node: place };
}

export async function createScheduler(instance: Instance): Promise<Scheduler> {
  return new KernelScheduler(instance, await instantiateKernel<Kernel>(base64));
}
