// The state of one search: its budget, its kernel and workers, and the best plan so far.

import type { Routing } from '../kernel/routing.ts';
import { type Measures, NO_RELAXATION, type SearchKernel } from '../kernel/search.ts';
import { compareScores } from '../plan/model/objective.ts';
import type { Score } from '../plan/model/types.ts';
import type { Length } from './epoch.ts';
import { fewestRoutesPossible } from './fewest-routes.ts';
import type { Scope } from './scope.ts';
import { now, yieldToEvents } from './time.ts';
import type { SearchListeners } from './types.ts';
import type { Workers } from './workers.ts';

/** The best valid plan so far. */
export interface Incumbent {
  routing: Routing;
  measures: Measures;
  score: Score;
}

export interface Budget extends Length {
  began: number;
  /** The time does not run out before so many iterations are made. */
  leastIterations: number;
}

const SLICE_SECONDS = 0.04;
/** Where the budget is counted in iterations, so must a slice be, or the plan would depend on the clock. */
const SLICE_ITERATIONS = 2048;

export class Search {
  incumbent: Incumbent;
  iterations = 0;
  /** The places of left-out orders that no vehicle could serve even alone, as far as that has been tried. */
  hopeless: number[] = [];
  /** No plan serves all orders with fewer. */
  readonly fewestRoutes: number;

  private seenVersion = 0;
  private pausedAt = 0;

  constructor(
    readonly scope: Scope,
    readonly kernel: SearchKernel,
    readonly workers: Workers,
    readonly budget: Budget,
    private readonly listeners: SearchListeners,
  ) {
    this.fewestRoutes = fewestRoutesPossible(scope.part.instance.problem);
    kernel.read(scope.start);
    const measures = kernel.measureBest();
    this.incumbent = { routing: kernel.current(), measures, score: scope.toScore(measures) };
  }

  get orderCount(): number {
    return this.scope.orderCount;
  }

  /** The orders that the incumbent leaves out, with no alternative served. */
  get ordersMissing(): number {
    return this.incumbent.measures.ordersOut - this.scope.sparedIn(this.incumbent.routing).size;
  }

  /** The share of the budget that is spent. */
  get done(): number {
    const { began, seconds, iterations, leastIterations } = this.budget;
    const byClock = Math.min(
      (now() - began) / seconds,
      this.iterations < leastIterations ? this.iterations / leastIterations : Infinity,
    );
    return Math.max(this.iterations >= iterations ? 1 : this.iterations / iterations, byClock);
  }

  get stopped(): boolean {
    return this.listeners.signal?.aborted === true;
  }

  goesOnUntil(share: number): boolean {
    return !this.stopped && this.done < Math.min(1, share);
  }

  /** The length of each thread's next epoch, which ends by `until`. `endsAt` is the share of the budget spent by then. */
  nextSlice(until: number, threads = 1, slices = 1): Length & { endsAt: number } {
    const { seconds, iterations } = this.budget;
    const done = this.done;
    const counted = Number.isFinite(iterations);
    const length = {
      seconds: Math.max(1e-4, Math.min(counted ? Infinity : SLICE_SECONDS * slices, (until - done) * seconds)),
      iterations: counted
        ? Math.max(1, Math.min(SLICE_ITERATIONS * slices, Math.ceil(((until - done) * iterations) / threads)))
        : Infinity,
    };
    return {
      ...length,
      endsAt: done + (counted ? (length.iterations * threads) / iterations : length.seconds / seconds),
    };
  }

  /** Takes the kernel's best plan if it is the best so far. The kernel must hold the whole plan. */
  noteBest(): void {
    const version = this.kernel.calls.bestVersion();
    if (version === 0 || version === this.seenVersion) return;
    this.seenVersion = version;
    const measures = this.kernel.measureBest();
    const score = this.scope.toScore(measures);
    const routing = compareScores(score, this.incumbent.score) < 0 ? this.kernel.best() : null;
    if (!routing) return;
    this.incumbent = { routing, measures, score };
    this.announce();
  }

  announce(): void {
    const { onBetter } = this.listeners;
    onBetter?.({ assignment: this.scope.toAssignment(this.incumbent.routing), score: this.incumbent.score });
  }

  /** Goes on from the best plan or the one given, with no rule relaxed. */
  resume(routing: Routing = this.incumbent.routing): void {
    this.kernel.relax(NO_RELAXATION);
    this.kernel.read(routing);
  }

  /** For steps much shorter than a slice. */
  async pauseNowAndThen(): Promise<void> {
    if (now() - this.pausedAt >= SLICE_SECONDS) await this.pause();
  }

  async pause(): Promise<void> {
    this.pausedAt = now();
    this.listeners.onProgress?.(Math.min(1, this.done));
    await yieldToEvents();
  }
}
