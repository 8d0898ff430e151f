// One step of Viterbi's algorithm. The cost of a transition is linear in the length of its way, so a single search from
// all of one fix's candidates, each starting at its cost so far, finds the best predecessor of all of the next one's.
import FlatQueue from 'flatqueue';
import { RADIANS_PER_DEGREE } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { ModeGraph } from '../roads/graph/mode-graph.ts';
import { FORBIDDEN } from '../roads/graph/turn-delays.ts';
import { DEGREES_PER_UNIT } from '../roads/region/types.ts';
import { lengthOf, METRES_PER_TILE_UNIT } from '../roads/streets/streets.ts';
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import { type Candidate, REACH_METRES } from './candidates.ts';

/** A candidate with the likeliest way to it. Costs are in metres of way. */
export interface State extends Candidate {
  cost: number;
  before: State | null;
  /** From the half of `before` to this one. */
  halves: number[];
  turnTicks: number;
}

/** A second counts for this many metres, so that between far fixes the quicker of two like ways is taken. */
const METRES_PER_SECOND = 3;
const COST_PER_TICK = METRES_PER_SECOND / TICKS_PER_SECOND;
/** Noise can put a fix behind the one before it. */
const MOST_BACKWARDS_METRES = 30;
const NONE = -1;

export class Transitions {
  private readonly queue = new FlatQueue<number>();
  /** Per half, on entering it. They hold where `stamp` is that of the present search. */
  private readonly cost: Float64Array;
  private readonly turn: Int32Array;
  /** The half before, or for a first half the complement of its state's index. */
  private readonly parent: Int32Array;
  private readonly stamp: Int32Array;
  private readonly isSettled: Uint8Array;
  private searches = 0;

  constructor(private readonly graph: ModeGraph) {
    const halves = graph.factor.length;
    this.cost = new Float64Array(halves);
    [this.turn, this.parent, this.stamp] = [0, 1, 2].map(() => new Int32Array(halves));
    this.isSettled = new Uint8Array(halves);
  }

  private costAlong(half: number, metres: number): number {
    return metres * (1 + COST_PER_TICK * this.graph.ticksPerMetre[half]);
  }

  /** A* towards the point. It ends at `limit`, or `beam` past the first candidate that it reaches. */
  private search(states: State[], point: LonLat, targets: Candidate[], limit: number, beam: number): void {
    const { streets, firstTurn, turnHead, halfOf, delays } = this.graph;
    const { cost, parent, stamp, queue, isSettled } = this;
    const [x, y] = [point[0] / DEGREES_PER_UNIT, point[1] / DEGREES_PER_UNIT];
    const narrowing = Math.cos(point[1] * RADIANS_PER_DEGREE);
    const search = ++this.searches;
    const leave = (half: number, costAtEnd: number, from: number): void => {
      const end = half & 1 ? streets.firstPoint[half >> 1] : streets.firstPoint[(half >> 1) + 1] - 1;
      const units = Math.sqrt(((streets.lon[end] - x) * narrowing) ** 2 + (streets.lat[end] - y) ** 2);
      const ahead = Math.max(0, units * METRES_PER_TILE_UNIT - REACH_METRES);
      for (let turn = firstTurn[half]; turn < firstTurn[half + 1]; turn++) {
        const next = halfOf[turnHead[turn]];
        const entering = costAtEnd + COST_PER_TICK * delays[turn];
        if (delays[turn] === FORBIDDEN || (stamp[next] === search && cost[next] <= entering)) continue;
        stamp[next] = search;
        isSettled[next] = 0;
        cost[next] = entering;
        parent[next] = from;
        this.turn[next] = turn;
        queue.push(next, entering + ahead);
      }
    };
    queue.clear();
    states.forEach(({ half, at, cost: soFar }, index) => {
      leave(half, soFar + this.costAlong(half, lengthOf(streets, half >> 1) - at), ~index);
    });
    for (let bound = limit, open = targets.length; open > 0 && (queue.peekValue() ?? Infinity) <= bound; ) {
      const half = queue.pop() as number;
      if (isSettled[half]) continue;
      isSettled[half] = 1;
      const target = targets.find((candidate) => candidate.half === half);
      if (target) [open, bound] = [open - 1, Math.min(bound, cost[half] + this.costAlong(half, target.at) + beam)];
      leave(half, cost[half] + this.costAlong(half, lengthOf(streets, half >> 1)), half);
    }
  }

  private reach(states: State[], target: Candidate): State {
    const { half, at, metres } = target;
    const best: State = { half, at, metres, cost: Infinity, before: null, halves: [half], turnTicks: 0 };
    const same = states.find((state) => state.half === half && at > state.at - MOST_BACKWARDS_METRES);
    if (same) [best.cost, best.before] = [same.cost + this.costAlong(half, Math.abs(at - same.at)), same];
    const byTurns = this.stamp[half] === this.searches ? this.cost[half] + this.costAlong(half, at) : Infinity;
    if (byTurns >= best.cost) return best;
    best.cost = byTurns;
    for (let step = half; step > NONE; step = this.parent[step]) {
      const parent = this.parent[step];
      best.turnTicks += this.graph.delays[this.turn[step]];
      if (parent <= NONE) best.before = states[~parent];
      best.halves.push(parent > NONE ? parent : states[~parent].half);
    }
    best.halves.reverse();
    return best;
  }

  /** The candidates that some state leads to within `mostCost` of the best state. */
  advance(states: State[], point: LonLat, targets: Candidate[], mostCost: number, beam: number): State[] {
    const limit = Math.min(...states.map(({ cost }) => cost)) + mostCost;
    this.search(states, point, targets, limit, beam);
    return targets.map((target) => this.reach(states, target)).filter(({ cost }) => cost <= limit);
  }
}
