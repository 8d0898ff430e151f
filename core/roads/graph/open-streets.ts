// The open streets: the network that is driven without passing a gate. A stop that is not on it lies behind one.
import type { Pacer } from '../pacer.ts';
import { lengthOf } from '../streets/streets.ts';
import { type Components, type Digraph, linksWith, strongComponents } from './components.ts';
import type { Gates } from './gates.ts';
import { digraphOf, TOWN_HALVES } from './islands.ts';
import type { ModeGraph } from './mode-graph.ts';
import { FORBIDDEN } from './turn-delays.ts';

type Graph = Omit<ModeGraph, 'standing' | 'openStreets'>;

/** Of a node, without passing a gate. */
export interface Links {
  isReached(node: number): boolean;
  leadsBack(node: number): boolean;
}

/** A depot's own network counts as the open one unless another is this many times as long: it is then in a pocket. */
const POCKET_RATIO = 20;
const LEAST_HALVES = 20;
const LEAST_SHARE = 0.25;

/** Per component, one of those that it is joined to by any turn, gated or not. */
function groupsOf({ nodeCount, firstTurn, turnHead, delays }: Graph, component: Int32Array): (own: number) => number {
  const parent = Int32Array.from(component.keys());
  const groupOf = (own: number): number => {
    let at = own;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  };
  for (let node = 0; node < nodeCount; node++) {
    for (let turn = firstTurn[node]; turn < firstTurn[node + 1]; turn++) {
      if (delays[turn] !== FORBIDDEN) parent[groupOf(component[turnHead[turn]])] = groupOf(component[node]);
    }
  }
  return groupOf;
}

/** Whether one component is a town, or a good part of a small map. */
function hangsTogether({ component }: Components, factor: Float64Array): boolean {
  const enough = Math.min(TOWN_HALVES, Math.max(LEAST_HALVES, factor.filter(Number.isFinite).length * LEAST_SHARE));
  const halves = new Int32Array(component.length);
  return component.some((own) => ++halves[own] >= enough);
}

export class OpenStreets {
  private readonly metres: Float64Array;
  private readonly groupOf: (component: number) => number;
  /** Per group, its longest component. An island has its own. */
  private readonly longest = new Map<number, number>();
  private readonly links = new Map<number, Links>();

  private constructor(
    graph: Graph,
    factor: Float64Array,
    private readonly digraph: Digraph,
    private readonly components: Components,
  ) {
    const { component } = components;
    this.groupOf = groupsOf(graph, component);
    this.metres = new Float64Array(component.length);
    for (let half = 0; half < factor.length; half++) {
      if (factor[half] < Infinity) this.metres[component[half]] += lengthOf(graph.streets, half >> 1);
    }
    this.metres.forEach((metres, own) => {
      if (metres === 0) return;
      const rival = this.longest.get(this.groupOf(own));
      if (rival === undefined || metres > this.metres[rival]) this.longest.set(this.groupOf(own), own);
    });
  }

  static async of(graph: Graph, { isGated, onHalf }: Gates, pacer: Pacer): Promise<OpenStreets> {
    const factor = graph.factor.map((own, half) => (own < Infinity && onHalf(half) ? Infinity : own));
    const through = { ...graph, factor, delays: graph.delays.map((own, turn) => (isGated[turn] ? FORBIDDEN : own)) };
    let digraph = digraphOf(through, false, false);
    let components = await strongComponents(digraph, pacer);
    // A map of a few streets may have no loop, and hangs together only for a vehicle that turns round at will.
    if (!hangsTogether(components, factor)) {
      digraph = digraphOf(through, false, true);
      components = await strongComponents(digraph, pacer);
    }
    return new OpenStreets(graph, factor, digraph, components);
  }

  /** `home` is the segment that the first depot is on. The same object as long as the open streets are the same. */
  seenFrom(home: number | null): Links {
    const { component } = this.components;
    const longestBeside = (own: number): number => this.longest.get(this.groupOf(own)) ?? own;
    const halves = home === null ? [] : [2 * home, 2 * home + 1];
    const [own = -1] = halves.map((half) => component[half]).sort((a, b) => this.metres[b] - this.metres[a]);
    const takesOver =
      own >= 0 && own !== longestBeside(own) && this.metres[own] * POCKET_RATIO >= this.metres[longestBeside(own)];
    const key = takesOver ? own : -1;
    const known = this.links.get(key);
    if (known) return known;
    const cores = new Uint8Array(component.length);
    for (const longest of this.longest.values()) cores[takesOver && longest === longestBeside(own) ? own : longest] = 1;
    const { isReached, leadsBack } = linksWith(this.digraph, this.components, cores);
    const links = {
      isReached: (node: number): boolean => isReached[component[node]] === 1,
      leadsBack: (node: number): boolean => leadsBack[component[node]] === 1,
    };
    this.links.set(key, links);
    return links;
  }
}
