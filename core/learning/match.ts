// Map matching with a hidden Markov model, after Newson and Krumm (2009): a fix lies off its street by a normal error,
// and a way grows exponentially less likely as it exceeds the straight line.
import { metresBetween } from '../geo/distance.ts';
import type { ModeGraph } from '../roads/graph/mode-graph.ts';
import { lengthOf } from '../roads/streets/streets.ts';
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import { hourOfWeek } from '../scenario/typical-week.ts';
import { MS_PER_HOUR } from '../scenario/units.ts';
import { type Candidate, candidatesFor } from './candidates.ts';
import { LONGEST_INTERVAL_SECONDS, secondsBetween, TOP_METRES_PER_SECOND } from './runs.ts';
import { type State, Transitions } from './transitions.ts';
import { type Drive, type Fix, type LeftOut, type Leg, leaveOut } from './types.ts';

const ERROR_METRES = 10;
/** The excess of a way that makes it e times less likely: this much, and more for each second between the fixes. */
const EXCESS_METRES = 15;
const EXCESS_PER_SECOND = 1;
/** States that are this many powers of e less likely than the best are given up. */
const BEAM = 8;
/** Fixes that are nearer to the last than this add noise and work, and nothing else. */
const LEAST_STEP = { metres: 2.5 * ERROR_METRES, seconds: 8 };
/** A longer run is cut, so that a vehicle that never stops still gives legs to check on. */
const LONGEST_LEG_MS = MS_PER_HOUR / 2;

/** The steps of a run that matched without a break. `at` is an index into the run. */
type Chain = { at: number; state: State }[];

export class Matcher {
  private readonly transitions: Transitions;

  constructor(private readonly graph: ModeGraph) {
    this.transitions = new Transitions(graph);
  }

  private step(states: State[], from: Fix, to: Fix, candidates: Candidate[]): State[] {
    const seconds = Math.min(LONGEST_INTERVAL_SECONDS, secondsBetween(from, to));
    const excess = EXCESS_METRES + EXCESS_PER_SECOND * seconds;
    const mostCost = 2.5 * metresBetween(from.point, to.point) + 300 + 8 * seconds;
    const next: State[] =
      states.length > 0
        ? this.transitions.advance(states, to.point, candidates, mostCost, BEAM * excess)
        : candidates.map((candidate) => ({ ...candidate, cost: 0, before: null, halves: [], turnTicks: 0 }));
    for (const state of next) state.cost += (excess * (state.metres / ERROR_METRES) ** 2) / 2;
    const least = Math.min(...next.map(({ cost }) => cost));
    return next.filter(({ cost }) => cost <= least + BEAM * excess);
  }

  private chainsOf(run: Fix[], isOffStreet: Uint8Array): Chain[] {
    const chains: Chain[] = [];
    let [states, steps] = [[] as State[], [] as number[]];
    const close = (): void => {
      let state = states.toSorted((a, b) => a.cost - b.cost)[0];
      const chain: Chain = [];
      for (const at of steps.toReversed()) {
        chain.push({ at, state });
        state = state.before as State;
      }
      if (chain.length > 1) chains.push(chain.reverse());
      [states, steps] = [[], []];
    };
    run.forEach((fix, at) => {
      const last = run[steps.at(-1) ?? at];
      const isNear =
        metresBetween(last.point, fix.point) < LEAST_STEP.metres || secondsBetween(last, fix) < LEAST_STEP.seconds;
      if (isNear && steps.length > 0 && at < run.length - 1) return;
      const candidates = candidatesFor(this.graph, fix.point);
      isOffStreet[at] = Number(candidates.length === 0);
      let next = isOffStreet[at] ? [] : this.step(states, last, fix, candidates);
      if (next.length === 0) {
        close();
        next = this.step([], fix, fix, candidates);
      }
      states = next;
      if (next.length > 0) steps.push(at);
    });
    close();
    return chains;
  }

  private driveTo({ before, halves, at, turnTicks }: State, from: Fix, to: Fix): Drive {
    const metres = halves.map((half) => lengthOf(this.graph.streets, half >> 1));
    metres[halves.length - 1] = at;
    metres[0] = Math.max(0, metres[0] - (before as State).at);
    return {
      halves,
      metres,
      turnSeconds: turnTicks / TICKS_PER_SECOND,
      seconds: secondsBetween(from, to),
      hourOfWeek: hourOfWeek((from.ms + to.ms) / 2 / MS_PER_HOUR),
      isPlanned: false,
    };
  }

  /** Every fix of the run is either within a leg or counted in `leftOut`. */
  match(run: Fix[], leftOut: LeftOut): Leg[] {
    const [isOffStreet, isUsed] = [new Uint8Array(run.length), new Uint8Array(run.length)];
    const legs: Leg[] = [];
    for (const chain of this.chainsOf(run, isOffStreet)) {
      let leg: Required<Leg> | null = null;
      for (let step = 1; step < chain.length; step++) {
        const [from, to] = [run[chain[step - 1].at], run[chain[step].at]];
        const drive = this.driveTo(chain[step].state, from, to);
        const metres = drive.metres.reduce((sum, part) => sum + part, 0);
        const isPossible = metres <= TOP_METRES_PER_SECOND * drive.seconds + LEAST_STEP.metres;
        if (!isPossible || (leg && to.ms - leg.departMs > LONGEST_LEG_MS)) leg = null;
        if (!isPossible) continue;
        leg ??= { from: from.point, to: to.point, departMs: from.ms, seconds: 0, metres: 0, drives: [] };
        if (leg.drives.push(drive) === 1) legs.push(leg);
        Object.assign(leg, { to: to.point, seconds: leg.seconds + drive.seconds, metres: leg.metres + metres });
        isUsed.fill(1, chain[step - 1].at, chain[step].at + 1);
      }
    }
    for (const [at, used] of isUsed.entries()) if (!used) leaveOut(leftOut, isOffStreet[at] ? 'off-map' : 'unmatched');
    return legs;
  }
}
