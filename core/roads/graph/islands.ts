// Which segments join the rest of the map: those that a vehicle can both reach and leave, barriers aside.
import type { Pacer } from '../pacer.ts';
import { lengthOf } from '../streets/streets.ts';
import type { Rates } from './rates.ts';
import { FORBIDDEN } from './turn-delays.ts';
import type { TurnGraph } from './turn-graph.ts';

export const ISLAND = 0;
export const JOINED = 1;
/** It depends on streets that are not loaded. */
export const UNSURE = 2;

/** So many halves are a town of their own, such as that of a real island, and no stray piece of street. */
const TOWN_HALVES = 2000;

interface Digraph {
  first: Int32Array;
  heads: Int32Array;
}

/** The allowed turns, a turn round on every two-way street since a stop permits one, and a last node for outside. */
function reachability(graph: TurnGraph, { factor }: Rates, delays: Int32Array, withOutside: boolean): Digraph {
  const { nodeCount, halfOf, firstTurn, turnHead, streets } = graph;
  const isAtBorder = (half: number): boolean => withOutside && streets.isBorder[streets.junctionOf[half]] === 1;
  const first = new Int32Array(nodeCount + 2);
  const heads = new Int32Array(turnHead.length + (withOutside ? 3 : 1) * nodeCount);
  let count = 0;
  for (let node = 0; node < nodeCount; node++) {
    const half = halfOf[node];
    if (factor[half] < Infinity) {
      for (let turn = firstTurn[node]; turn < firstTurn[node + 1]; turn++) {
        if (delays[turn] !== FORBIDDEN) heads[count++] = turnHead[turn];
      }
      if (factor[half ^ 1] < Infinity) heads[count++] = half ^ 1;
      if (isAtBorder(half ^ 1)) heads[count++] = nodeCount;
    }
    first[node + 1] = count;
  }
  for (let half = 0; half < factor.length; half++)
    if (factor[half] < Infinity && isAtBorder(half)) heads[count++] = half;
  first[nodeCount + 1] = count;
  return { first, heads };
}

/** Tarjan's strong components without recursion. Each node gets a member of its component. */
async function strongComponents({ first, heads }: Digraph, pacer: Pacer): Promise<Int32Array> {
  const count = first.length - 1;
  const component = new Int32Array(count).fill(-1);
  const [order, low, open, trail] = [0, 0, 0, 0].map(() => new Int32Array(count));
  const next = first.slice();
  let [visited, openCount, depth, root] = [0, 0, 0, 0];
  const enter = (node: number): void => {
    order[node] = low[node] = ++visited;
    open[openCount++] = trail[depth++] = node;
  };
  await pacer.repeat(() => {
    for (let step = 0; step < 200_000 && (depth > 0 || root < count); step++) {
      if (depth === 0) {
        if (order[root++] === 0) enter(root - 1);
        continue;
      }
      const node = trail[depth - 1];
      if (next[node] < first[node + 1]) {
        const head = heads[next[node]++];
        if (order[head] === 0) enter(head);
        else if (component[head] < 0) low[node] = Math.min(low[node], order[head]);
        continue;
      }
      if (--depth > 0) low[trail[depth - 1]] = Math.min(low[trail[depth - 1]], low[node]);
      while (low[node] === order[node] && component[node] < 0) component[open[--openCount]] = node;
    }
    return depth === 0 && root === count;
  });
  return component;
}

/** Per segment: ISLAND, JOINED or UNSURE. */
export async function findIslands(
  graph: TurnGraph,
  rates: Rates,
  delays: Int32Array,
  isWholeRegion: boolean,
  pacer: Pacer,
): Promise<Uint8Array> {
  const { streets, nodeCount, halfOf } = graph;
  const standing = new Uint8Array(streets.segmentCount).fill(ISLAND);
  const classify = async (withOutside: boolean, verdict: number): Promise<void> => {
    const component = await strongComponents(reachability(graph, rates, delays, withOutside), pacer);
    const halves = new Int32Array(nodeCount + 1);
    const metres = new Float64Array(nodeCount + 1);
    let largest = nodeCount;
    for (let node = 0; node < nodeCount; node++) {
      if (rates.factor[halfOf[node]] === Infinity) continue;
      halves[component[node]]++;
      metres[component[node]] += lengthOf(streets, halfOf[node] >> 1);
      if (metres[component[node]] > metres[largest]) largest = component[node];
    }
    const outside = component[nodeCount];
    for (let node = 0; node < nodeCount; node++) {
      const own = component[node];
      const isMain = withOutside ? own === outside || own === largest : isWholeRegion && own === largest;
      if (isMain || halves[own] >= TOWN_HALVES) standing[halfOf[node] >> 1] = verdict;
    }
  };
  if (!isWholeRegion) await classify(true, UNSURE);
  await classify(false, JOINED);
  return standing;
}
