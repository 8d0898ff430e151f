// A site is a row and column of the matrix: the places on the streets from which a stop may be left or reached.
import { AT_START, costBetween, endOf, type Marks, type Reading, readingAt, startOf } from '../barriers/marks.ts';
import { type Cost, sumOf } from '../graph/cost.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import { costOfTurn } from '../graph/turn-costs.ts';

/** A vehicle standing on a half. */
export interface Stand {
  half: number;
  /** Metres along the segment as drawn. */
  at: number;
  reading: Reading;
  /** The side of the vehicle that the stop is on: 1 right, 2 left. */
  side: 1 | 2;
}

/** The way between a stand and a node of the turn graph. */
export interface Seed extends Cost {
  node: number;
  stand: Stand;
  /** Behind a gate: the seed of the next node towards the stand. */
  via?: Seed;
}

export interface Site {
  id: number;
  stands: Stand[];
  departures: Seed[];
  arrivals: Seed[];
  /**
   * The arrivals whose next turn is gated, each as a stand at the end of its half that costs the rest of the way. A
   * stop on that half has no other way through the gate.
   */
  thresholds: { stand: Stand; seed: Seed }[];
  /** Sites with near numbers are near each other. */
  locality: number;
  /** The least weights to the border of the loaded streets and from it, once known. */
  border?: { exit: number; entry: number };
}

let siteCount = 0;

/** The leg that stays on one half, if there is one. */
export function directCost(from: Stand, to: Stand): Cost | null {
  const isAhead = from.half & 1 ? to.at <= from.at : to.at >= from.at;
  return from.half === to.half && isAhead ? costBetween(from.reading, to.reading) : null;
}

/** Where a leg that begins on the same half may end. */
export function targetStands({ stands, thresholds }: Site): Stand[] {
  return thresholds.length > 0 ? [...stands, ...thresholds.map(({ stand }) => stand)] : stands;
}

/** From a stand to the end of its half. */
export function costToEnd(graph: ModeGraph, marks: Marks, { half, reading }: Stand): Cost | null {
  return costBetween(reading, readingAt(graph, marks, half, endOf(half)));
}

/** A seed, and those that it leads through to its stand. */
export function seedsVia(seed: Seed): Seed[] {
  const seeds = [seed];
  for (let next = seed.via; next; next = next.via) seeds.push(next);
  return seeds;
}

export function siteOf(graph: ModeGraph, marks: Marks, stands: Stand[], locality: number): Site {
  const site: Site = { id: siteCount++, stands, departures: [], arrivals: [], thresholds: [], locality };
  for (const stand of stands) {
    const { half } = stand;
    const rest = costToEnd(graph, marks, stand);
    for (let turn = graph.firstTurn[half]; rest && turn < graph.firstTurn[half + 1]; turn++) {
      const turning = !graph.gates?.isGated[turn] && costOfTurn(graph, turn);
      if (turning) site.departures.push({ node: graph.turnHead[turn], stand, ...sumOf(rest, turning) });
    }
    const approach = costBetween(AT_START, stand.reading);
    if (!approach) continue;
    for (const node of [half, ...(graph.copiesOf.get(half) ?? [])]) site.arrivals.push({ node, stand, ...approach });
  }
  return site;
}

/** All that is not loaded, as one site: it is reached and left at any border junction. */
export function outsideSite(graph: ModeGraph, marks: Marks): Site {
  const { junctionOf, isBorder } = graph.streets;
  const stands: Stand[] = [];
  for (let half = 0; half < junctionOf.length; half++) {
    if (graph.factor[half] === Infinity) continue;
    const standAt = (at: number): Stand => ({ half, at, reading: readingAt(graph, marks, half, at), side: 1 });
    if (isBorder[junctionOf[half]]) stands.push(standAt(startOf(half)));
    if (isBorder[junctionOf[half ^ 1]]) stands.push(standAt(endOf(half)));
  }
  return siteOf(graph, marks, stands, 0);
}
