// The scheduler's kernel. It holds no matrix, and is handed only the legs of the route being timed.
import build, { type Calls, type Draft, FIRST_VISIT, type Report } from '#kernels/schedule';
import type { LegMatrix, ProblemInput } from './input.ts';
import { instantiate } from './instantiate.ts';
import { encodeProblem } from './problem.ts';
import { NEVER, NONE } from './units.ts';

export type { Report };
export type ScheduleInput = ProblemInput & { travel: { matrices: LegMatrix[] } };

interface DraftVisit {
  kind: 'order' | 'renewal';
  index: number;
  node: number;
}

/** A stop or a break as it happens. */
export interface RouteEvent {
  /** The visit that it is, or is on the way to. The start is -1, and the end follows the last visit. */
  visit: number;
  /** Among the vehicle's breaks, or -1 for a stop. */
  breakIndex: number;
  /** From the event before, in ticks and in steps. */
  travelTime: number;
  distance: number;
  arrive: number;
  begin: number;
  late: number;
  depart: number;
}

export class ScheduleKernel {
  private words: Int32Array;
  /** The addresses of its arrays. */
  private readonly draft: Draft;
  /** Per order: its pair's first order if it is a second, or else NONE. */
  private readonly firstOf: Int32Array;
  /** Per order, the node of its last visit. */
  private readonly nodeOf: Int32Array;

  private constructor(
    private readonly input: ScheduleInput,
    private readonly calls: Calls,
  ) {
    const { depots, orders, pairs } = input.problem;
    encodeProblem(calls, input);
    this.draft = calls.openDraft();
    this.words = new Int32Array(calls.memory.buffer);
    this.nodeOf = Int32Array.from(orders, (_, order) => depots.length + order);
    this.firstOf = new Int32Array(orders.length).fill(NONE);
    for (const { first, second } of pairs) this.firstOf[second] = first;
  }

  static async start(input: ScheduleInput): Promise<ScheduleKernel> {
    return new ScheduleKernel(input, await instantiate(build));
  }

  /** Cost plus penalty; Infinity if a rule is broken or `cutoff` is reached. */
  price(vehicle: number, visits: DraftVisit[], cutoff: number): number {
    this.writeDraft(vehicle, visits);
    return this.calls.priceDraft({ vehicle, visits: visits.length, cutoff });
  }

  /** Times any sequence, whatever it breaks. */
  time(vehicle: number, visits: DraftVisit[]): Report {
    this.writeDraft(vehicle, visits);
    return this.calls.timeDraft({ vehicle, visits: visits.length });
  }

  /** Of the route last timed, whose report this must be. */
  events({ eventCount }: Report): RouteEvent[] {
    const words = this.view();
    const [times, steps] = [this.draft.legTimes >>> 2, this.draft.legSteps >>> 2];
    const events: RouteEvent[] = [];
    let stepsDone = 0;
    for (let index = 0; index < eventCount; index++) {
      const { stop, breakIndex, shareLeft, travelTime, arrive, begin, late, depart } = this.calls.eventAt(index);
      const visit = stop - FIRST_VISIT;
      const legSteps = visit < 0 || words[times + visit] >= NEVER ? 0 : words[steps + visit];
      const distance = Math.round(legSteps * (1 - shareLeft)) - stepsDone;
      stepsDone = breakIndex < 0 ? 0 : stepsDone + distance;
      events.push({ visit, breakIndex, travelTime, distance, arrive, begin, late, depart });
    }
    return events;
  }

  /** Growing the kernel's memory empties every view of it. */
  private view(): Int32Array {
    if (this.words.length === 0) this.words = new Int32Array(this.calls.memory.buffer);
    return this.words;
  }

  private writeDraft(vehicle: number, visits: DraftVisit[]): void {
    const words = this.view();
    const { draft, firstOf, nodeOf } = this;
    const { problem, travel } = this.input;
    const { start, end, mode, name } = problem.vehicles[vehicle];
    const { times, distances } = travel.matrices[mode];
    const maxVisits = 2 * (problem.depots.length + problem.orders.length) + 2;
    if (visits.length > maxVisits) throw new RangeError(`Route ${name} has more reloads than its orders can need.`);
    let from = start;
    for (let at = 0; at <= visits.length; at++) {
      const to = at < visits.length ? visits[at].node : end;
      const leg = from === null || to === null ? NONE : from * travel.size + to;
      words[(draft.nodes >>> 2) + at] = to ?? 0;
      words[(draft.legTimes >>> 2) + at] = leg === NONE ? 0 : times[leg];
      words[(draft.legSteps >>> 2) + at] = leg === NONE ? 0 : distances[leg];
      from = to;
    }
    if (problem.pairs.length === 0) return;
    for (const { kind, index, node } of visits) {
      if (kind !== 'order') continue;
      nodeOf[index] = node;
      if (firstOf[index] === NONE) continue;
      const direct = nodeOf[firstOf[index]] * travel.size + node;
      const place = problem.depots.length + index;
      words[(draft.directTimes >>> 2) + place] = times[direct];
      words[(draft.directSteps >>> 2) + place] = distances[direct];
    }
  }
}
