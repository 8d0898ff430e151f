// Which segments join the rest of the map: those that a vehicle can both reach and leave, barriers aside.
import type { Pacer } from '../pacer.ts';
import { lengthOf } from '../streets/streets.ts';
import { type Digraph, linksWith, strongComponents } from './components.ts';
import type { ModeGraph } from './mode-graph.ts';
import { FORBIDDEN } from './turn-delays.ts';

export const ISLAND = 0;
export const JOINED = 1;
/** It depends on streets that are not loaded. */
export const UNSURE = 2;

/** So many halves are a town of their own, such as that of a real island, and no stray piece of street. */
export const TOWN_HALVES = 2000;

type Graph = Omit<ModeGraph, 'standing' | 'openStreets'>;

/** The allowed turns, and a last node for all that is not loaded. */
export function digraphOf(graph: Graph, withOutside: boolean, turnsRoundAnywhere: boolean): Digraph {
  const { nodeCount, halfOf, firstTurn, turnHead, streets, factor, delays } = graph;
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
      if (turnsRoundAnywhere && factor[half ^ 1] < Infinity) heads[count++] = half ^ 1;
      if (isAtBorder(half ^ 1)) heads[count++] = nodeCount;
    }
    first[node + 1] = count;
  }
  for (let half = 0; half < factor.length; half++) {
    if (factor[half] < Infinity && isAtBorder(half)) heads[count++] = half;
  }
  first[nodeCount + 1] = count;
  return { first, heads };
}

/** Per component, 1 for a town, and for the outside. */
function townsOf(component: Int32Array): Uint8Array {
  const halves = new Int32Array(component.length);
  const isTown = new Uint8Array(component.length);
  for (let node = 0; node < component.length; node++) {
    if (++halves[component[node]] >= TOWN_HALVES || node === component.length - 1) isTown[component[node]] = 1;
  }
  return isTown;
}

function longestOf({ streets, nodeCount, halfOf, factor }: Graph, component: Int32Array): number {
  const metres = new Float64Array(component.length);
  let longest = component[nodeCount];
  for (let node = 0; node < nodeCount; node++) {
    if (factor[halfOf[node]] === Infinity) continue;
    metres[component[node]] += lengthOf(streets, halfOf[node] >> 1);
    if (metres[component[node]] > metres[longest]) longest = component[node];
  }
  return longest;
}

/** Per segment, 1 if it is in a town or else in the map's longest network, for a vehicle that turns round at will. */
async function inMainNetwork(graph: Graph, withOutside: boolean, pacer: Pacer): Promise<Uint8Array> {
  const { component } = await strongComponents(digraphOf(graph, withOutside, true), pacer);
  const isMain = townsOf(component);
  if (withOutside || graph.area.unloaded.length === 0) isMain[longestOf(graph, component)] = 1;
  const isJoined = new Uint8Array(graph.streets.segmentCount);
  for (let node = 0; node < graph.nodeCount; node++) isJoined[graph.halfOf[node] >> 1] |= isMain[component[node]];
  return isJoined;
}

/** For a vehicle that turns round only at a stop, also takes out what it cannot get to from a town, or back from. */
async function dropTraps(graph: Graph, withOutside: boolean, isJoined: Uint8Array, pacer: Pacer): Promise<void> {
  const digraph = digraphOf(graph, withOutside, false);
  const components = await strongComponents(digraph, pacer);
  const { component } = components;
  const isTown = townsOf(component);
  // A map without a town has too few streets to tell which side of a trap is the rest.
  if (graph.area.unloaded.length === 0 && isTown.indexOf(1) === isTown.lastIndexOf(1)) return;
  const { isReached, leadsBack } = linksWith(digraph, components, isTown);
  const hasWayIn = new Uint8Array(isJoined.length);
  for (let node = 0; node < graph.nodeCount; node++) hasWayIn[graph.halfOf[node] >> 1] |= isReached[component[node]];
  for (let segment = 0; segment < isJoined.length; segment++) {
    isJoined[segment] &=
      hasWayIn[segment] & (leadsBack[component[2 * segment]] | leadsBack[component[2 * segment + 1]]);
  }
}

/** Per segment: ISLAND, JOINED or UNSURE. */
export async function findIslands(graph: Graph, pacer: Pacer): Promise<Uint8Array> {
  const joinedSegments = async (withOutside: boolean): Promise<Uint8Array> => {
    const isJoined = await inMainNetwork(graph, withOutside, pacer);
    if (graph.mode.uTurns === 'NO_UTURNS') await dropTraps(graph, withOutside, isJoined, pacer);
    return isJoined;
  };
  const surely = await joinedSegments(false);
  const perhaps = graph.area.unloaded.length > 0 ? await joinedSegments(true) : surely;
  return surely.map((isJoined, segment) => (isJoined ? JOINED : perhaps[segment] ? UNSURE : ISLAND));
}
