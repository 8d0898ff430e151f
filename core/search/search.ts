// The state of one search: its budget, its kernel and crew, and the best plan so far.
import { compareScores } from '../plan/model/objective.ts';
import type { Score } from '../plan/model/types.ts';
import type { Crew } from './crew.ts';
import { type Measures, type SearchKernel, TRUE_TERMS } from './kernel.ts';
import type { Routing } from './routing.ts';
import type { Scope } from './scope.ts';
import type { Length } from './stint.ts';
import { breathe, now } from './time.ts';
import type { SearchListeners } from './types.ts';

export interface Champion {
  routing: Routing;
  measures: Measures;
  score: Score;
}

export interface Budget extends Length {
  began: number;
  /** The time does not run out before so many trials are made. */
  leastTrials: number;
}

const SLICE_SECONDS = 0.04;
/** Where the budget is counted in trials, so must a slice be, or the plan would depend on the clock. */
const SLICE_TRIALS = 2048;

export class Search {
  champion: Champion;
  trials = 0;

  private seenVersion = 0;

  constructor(
    readonly scope: Scope,
    readonly kernel: SearchKernel,
    readonly crew: Crew,
    readonly budget: Budget,
    private readonly listeners: SearchListeners,
  ) {
    kernel.read(scope.start);
    const measures = kernel.measureBest();
    this.champion = { routing: kernel.present(), measures, score: scope.toScore(measures) };
  }

  get orderCount(): number {
    return this.scope.part.instance.problem.orders.length;
  }

  /** The share of the budget that is spent. */
  get done(): number {
    const { began, seconds, trials, leastTrials } = this.budget;
    const byClock = Math.min(
      (now() - began) / seconds,
      this.trials < leastTrials ? this.trials / leastTrials : Infinity,
    );
    return Math.max(this.trials >= trials ? 1 : this.trials / trials, byClock);
  }

  get stopped(): boolean {
    return this.listeners.signal?.aborted === true;
  }

  goesOnUntil(share: number): boolean {
    return !this.stopped && this.done < Math.min(1, share);
  }

  /** The next stint of each of so many threads, ending by `until`, and the share of the budget spent after it. */
  nextSlice(until: number, threads = 1, slices = 1): Length & { endsAt: number } {
    const { seconds, trials } = this.budget;
    const done = this.done;
    const counted = Number.isFinite(trials);
    const length = {
      seconds: Math.max(1e-4, Math.min(counted ? Infinity : SLICE_SECONDS * slices, (until - done) * seconds)),
      trials: counted
        ? Math.max(1, Math.min(SLICE_TRIALS * slices, Math.ceil(((until - done) * trials) / threads)))
        : Infinity,
    };
    return { ...length, endsAt: done + (counted ? (length.trials * threads) / trials : length.seconds / seconds) };
  }

  /** Takes the kernel's best plan if it is the best so far. The kernel must hold the whole plan. */
  noteBest(): void {
    const version = this.kernel.calls.bestVersion();
    if (version === 0 || version === this.seenVersion) return;
    this.seenVersion = version;
    const measures = this.kernel.measureBest();
    const score = this.scope.toScore(measures);
    const routing = compareScores(score, this.champion.score) < 0 ? this.kernel.best() : null;
    if (!routing) return;
    this.champion = { routing, measures, score };
    this.announce();
  }

  announce(): void {
    const { onBetter } = this.listeners;
    onBetter?.({ assignment: this.scope.toAssignment(this.champion.routing), score: this.champion.score });
  }

  /** Goes on from the best plan or the one given, on the true terms. */
  resume(routing: Routing = this.champion.routing): void {
    this.kernel.setTerms(TRUE_TERMS);
    this.kernel.read(routing);
  }

  async pause(): Promise<void> {
    this.listeners.onProgress?.(Math.min(1, this.done));
    await breathe();
  }
}
