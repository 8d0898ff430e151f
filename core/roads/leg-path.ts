// The streets of one leg: the very path that the matrix measured.
import type { LonLat } from '../geo/types.ts';
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import { beats, CENTIMETRES_PER_METRE, type Cost, INFINITE, sumOf } from './graph/cost.ts';
import type { ModeGraph } from './graph/mode-graph.ts';
import { costOfHalf, costOfTurn } from './graph/turn-costs.ts';
import { FORBIDDEN } from './graph/turn-delays.ts';
import { costToEnd, directCost, type Seed, type Site, type Stand, seedsVia } from './stops/sites.ts';
import { lengthOf, pointAlong, pointAt, type Streets } from './streets/streets.ts';
import { type LegLine, type LegPath, NO_WAY, type PathStep } from './travel.ts';
import type { Weighting } from './weighting.ts';

/** A half, or the part of it that is driven. */
interface Drive {
  node: number;
  cost: Cost;
}

interface Way {
  from: Stand;
  to: Stand;
  drives: Drive[];
  total: Cost;
}

function bestSeed(seeds: Seed[], node: number): Seed {
  return seeds.filter((seed) => seed.node === node).reduce((best, seed) => (beats(seed, best) ? seed : best));
}

function turnBetween({ firstTurn, turnHead }: ModeGraph, from: number, to: number): number {
  return turnHead.indexOf(to, firstTurn[from]);
}

const nodesOf = (seeds: Seed[]): number[] => seeds.map(({ node }) => node);

function wayByTurns(weighting: Weighting, from: Site, to: Site): Way | null {
  const { hierarchy, metric } = weighting;
  const between = hierarchy.path(metric, from.departures, to.arrivals);
  if (between.length === 0) return null;
  const wayOut = seedsVia(bestSeed(from.departures, between[0])).reverse();
  const wayIn = seedsVia(bestSeed(to.arrivals, between[between.length - 1]));
  const nodes = [...nodesOf(wayOut.slice(0, -1)), ...between, ...nodesOf(wayIn.slice(1))];
  return wayAlong(weighting, wayOut[0].stand, nodes, wayIn[wayIn.length - 1]);
}

/** `nodes` follow the half of the stand, and end with that of the arrival. */
function wayAlong({ graph, marks }: Weighting, from: Stand, nodes: number[], arrival: Seed): Way {
  const drives = [{ node: from.half, cost: costToEnd(graph, marks, from) as Cost }];
  nodes.forEach((node, index) => {
    const turning = costOfTurn(graph, turnBetween(graph, drives[index].node, node)) as Cost;
    const driving = index === nodes.length - 1 ? arrival : (costOfHalf(graph, marks, graph.halfOf[node]) as Cost);
    drives.push({ node, cost: sumOf(turning, driving) });
  });
  return { from, to: arrival.stand, drives, total: drives.map(({ cost }) => cost).reduce(sumOf) };
}

export function bestWay(weighting: Weighting, origin: Site, target: Site): Way | null {
  let best = wayByTurns(weighting, origin, target);
  for (const from of origin.stands) {
    for (const to of target.stands) {
      const cost = directCost(from, to);
      if (cost && !(best && beats(best.total, cost)))
        best = { from, to, drives: [{ node: from.half, cost }], total: cost };
    }
    for (const { stand, seed } of target.thresholds) {
      const cost = directCost(from, stand);
      const wayIn = cost && !(best && beats(best.total, cost)) && seedsVia(seed);
      if (wayIn) best = wayAlong(weighting, from, nodesOf(wayIn.slice(1)), wayIn[wayIn.length - 1]);
    }
  }
  return best;
}

/** Adds the points after `start`, up to `end`; both are metres along the segment as drawn. */
function extendLine(line: LonLat[], streets: Streets, half: number, start: number, end: number): void {
  const { firstPoint, metresAt } = streets;
  const [first, last] = [firstPoint[half >> 1], firstPoint[(half >> 1) + 1] - 1];
  for (let step = 1; step < last - first; step++) {
    const point = half & 1 ? last - step : first + step;
    if (metresAt[point] > Math.min(start, end) && metresAt[point] < Math.max(start, end))
      line.push(pointAt(streets, point));
  }
  line.push(pointAlong(streets, half >> 1, end));
}

function branchesBetween(graph: ModeGraph, from: number, to: number): PathStep['branches'] {
  const branches: PathStep['branches'] = [];
  for (let turn = graph.firstTurn[from]; turn < graph.firstTurn[from + 1]; turn++) {
    const half = graph.halfOf[graph.turnHead[turn]];
    if (graph.delays[turn] === FORBIDDEN || half === graph.halfOf[to] || half === (graph.halfOf[from] ^ 1)) continue;
    branches.push({ bearing: graph.streets.bearing[half], highway: graph.streets.tags[half >> 1].highway ?? '' });
  }
  return branches;
}

/** Fills `steps`, if it is given. */
export function findLegLine(weighting: Weighting, origin: Site, target: Site, steps?: PathStep[]): LegLine | null {
  const way = bestWay(weighting, origin, target);
  if (!way || way.total.ticks >= NO_WAY || way.total.centimetres >= INFINITE) return null;
  const { graph } = weighting;
  const { streets } = graph;
  const line = [pointAlong(streets, way.from.half >> 1, way.from.at)];
  way.drives.forEach(({ node, cost }, index) => {
    const half = graph.halfOf[node];
    const length = lengthOf(streets, half >> 1);
    const start = index === 0 ? way.from.at : (half & 1) * length;
    const end = index === way.drives.length - 1 ? way.to.at : (1 - (half & 1)) * length;
    if (start === end && cost.ticks + cost.centimetres === 0) return;
    steps?.push({
      firstPoint: line.length - 1,
      seconds: cost.ticks / TICKS_PER_SECOND,
      congestibleSeconds: cost.congestible / TICKS_PER_SECOND,
      metres: cost.centimetres / CENTIMETRES_PER_METRE,
      tags: streets.tags[half >> 1],
      branches: index === 0 ? [] : branchesBetween(graph, way.drives[index - 1].node, node),
    });
    extendLine(line, streets, half, start, end);
  });
  return { line, departSide: way.from.side, arriveSide: way.to.side };
}

export function findLegPath(weighting: Weighting, origin: Site, target: Site): LegPath | null {
  const steps: PathStep[] = [];
  const line = findLegLine(weighting, origin, target, steps);
  return line && { ...line, steps };
}
