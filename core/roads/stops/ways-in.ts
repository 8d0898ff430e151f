// The ways between a stop behind a gate and the open streets. They become its seeds, so no other leg can use them.
import FlatQueue from 'flatqueue';
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import { endOf, type Marks } from '../barriers/marks.ts';
import { beats, type Cost, sumOf } from '../graph/cost.ts';
import type { Gates } from '../graph/gates.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Links } from '../graph/open-streets.ts';
import { costOfHalf, costOfTurn } from '../graph/turn-costs.ts';
import type { Post } from '../signs/posts.ts';
import { NeedsMoreTiles } from '../streets/tiles.ts';
import { costToEnd, type Seed, type Site, type Stand, siteOf } from './sites.ts';

/** Ways that take this much longer than the nearest are still offered, since they may lead the right way. */
const SLACK_TICKS = 10 * 60 * TICKS_PER_SECOND;

export interface Surroundings {
  graph: ModeGraph;
  gates: Gates;
  marks: Marks;
  links: Links;
}

export interface Ways {
  seeds: Seed[];
  thresholds: Site['thresholds'];
  reachOpenStreets: boolean;
  /** The gates that they pass, each with a half at it, the nearest first. */
  passed: Map<Post, number>;
  /** The longest drive between the stop and the outermost gate of a way. */
  ticks: number;
}

/** A seed that is not yet known to be the best, and the turn that it was found by. */
interface Step {
  seed: Seed;
  tail: number;
  turn: number;
}

function turnsFrom(
  { graph }: Surroundings,
  tail: number,
  drive: Cost | null,
  { stand, via }: Pick<Seed, 'stand' | 'via'>,
): Step[] {
  const steps: Step[] = [];
  for (let turn = graph.firstTurn[tail]; drive && turn < graph.firstTurn[tail + 1]; turn++) {
    const turning = costOfTurn(graph, turn);
    if (turning)
      steps.push({
        seed: Object.assign(sumOf(drive, turning), { node: graph.turnHead[turn], stand, via }),
        tail,
        turn,
      });
  }
  return steps;
}

function stepsOn(around: Surroundings, via: Seed): Step[] {
  const drive = costOfHalf(around.graph, around.marks, around.graph.halfOf[via.node]);
  return turnsFrom(around, via.node, drive && sumOf(via, drive), { stand: via.stand, via });
}

function stepsBack({ graph, marks }: Surroundings, via: Seed): Step[] {
  const { junctionOf, firstLeaving, leaving } = graph.streets;
  const junction = junctionOf[graph.halfOf[via.node]];
  const steps: Step[] = [];
  for (const out of leaving.subarray(firstLeaving[junction], firstLeaving[junction + 1])) {
    const drive = costOfHalf(graph, marks, out ^ 1);
    for (const tail of [out ^ 1, ...(graph.copiesOf.get(out ^ 1) ?? [])]) {
      for (let turn = graph.firstTurn[tail]; drive && turn < graph.firstTurn[tail + 1]; turn++) {
        const turning = graph.turnHead[turn] === via.node && costOfTurn(graph, turn);
        if (!turning) continue;
        steps.push({
          seed: Object.assign(sumOf(sumOf(via, turning), drive), { node: tail, stand: via.stand, via }),
          tail,
          turn,
        });
      }
    }
  }
  return steps;
}

function thresholdOf(seed: Seed): Site['thresholds'][number] {
  const { node: half, stand, via: _, ...cost } = seed;
  return { seed, stand: { half, at: endOf(half), reading: { ...cost, closures: 0 }, side: stand.side } };
}

/** Dijkstra from the stands, or back from them, through the gates that `mayPass`. */
export function findWays(
  around: Surroundings,
  stands: Stand[],
  isInward: boolean,
  mayPass: (gate: Post) => boolean,
): Ways {
  const { graph, gates, marks, links } = around;
  const ways: Ways = { seeds: [], thresholds: [], reachOpenStreets: false, passed: new Map(), ticks: 0 };
  const queue = new FlatQueue<Step>();
  const best = new Map<number, Seed>();
  const gatesOf = ({ tail, turn }: Step): Post[] => (gates.isGated[turn] ? gates.onTurn(tail, turn) : []);
  const offer = (step: Step): void => {
    const known = best.get(step.seed.node);
    if ((known && !beats(step.seed, known)) || !gatesOf(step).every(mayPass)) return;
    best.set(step.seed.node, step.seed);
    queue.push(step, step.seed.weight);
  };
  for (const stand of stands) {
    const steps = isInward
      ? siteOf(graph, marks, [stand], 0).arrivals.map((seed) => ({ seed, tail: -1, turn: -1 }))
      : turnsFrom(around, stand.half, costToEnd(graph, marks, stand), { stand });
    steps.forEach(offer);
  }
  const ticksToGate = new Map<Seed, number>();
  let limit = Infinity;
  for (let step = queue.pop(); step; step = queue.pop()) {
    const { seed } = step;
    if (best.get(seed.node) !== seed) continue;
    const half = graph.halfOf[seed.node];
    const isOpen = isInward ? links.isReached(seed.node) : links.leadsBack(seed.node);
    // Inward, a seed's cost takes in its own half, which may lie before the gate.
    const ticks = isInward && !gates.onHalf(half) ? (seed.via ?? seed).ticks : seed.ticks;
    ways.seeds.push(seed);
    const passed = gatesOf(step);
    const inner = seed.via ? graph.halfOf[seed.via.node] : seed.stand.half;
    for (const gate of passed)
      if (!ways.passed.has(gate)) ways.passed.set(gate, gates.onHalf(half) === gate ? half : inner);
    if (isInward && passed.length > 0 && seed.node === half) ways.thresholds.push(thresholdOf(seed));
    const toGate = passed.length > 0 ? ticks : ((seed.via && ticksToGate.get(seed.via)) ?? 0);
    ticksToGate.set(seed, toGate);
    if (isOpen) {
      ways.reachOpenStreets = true;
      ways.ticks = Math.max(ways.ticks, toGate);
      limit = Math.min(limit, ticks + SLACK_TICKS);
    } else if (ticks <= limit) {
      if (graph.streets.isBorder[graph.streets.junctionOf[isInward ? half : half ^ 1]]) throw new NeedsMoreTiles();
      (isInward ? stepsBack : stepsOn)(around, seed).forEach(offer);
    }
  }
  return ways;
}
