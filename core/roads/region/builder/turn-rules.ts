// From restriction relations, which name whole ways, to the very segments that a manoeuvre drives.
import { bearingBetween } from '../../../geo/distance.ts';
import type { Tags, TurnRule } from '../types.ts';
import type { Extract, Relation } from './extract.ts';
import { ABSENT } from './id-index.ts';
import type { Segments } from './segments.ts';

const NOMINAL_TURNS: [word: string, degrees: number][] = [
  ['left', 270],
  ['right', 90],
  ['u_turn', 180],
  ['straight', 0],
];

/** The middle of a manoeuvre: one node, or segments with a node before, between and after. */
interface Via {
  segments: number[];
  nodes: number[];
}

/** The rules are in the numbering of `segments`, with nodes for junctions. One that the extract cuts is dropped. */
export function resolveTurnRules(extract: Extract, segments: Segments): TurnRule[] {
  const resolver = new Resolver(extract, segments);
  return extract.restrictions.flatMap((relation) => resolver.resolve(relation));
}

class Resolver {
  private readonly extract: Extract;
  private readonly segments: Segments;

  constructor(extract: Extract, segments: Segments) {
    this.extract = extract;
    this.segments = segments;
  }

  resolve(relation: Relation): TurnRule[] {
    const waysAs = (role: string): number[] => this.extract.memberWays(relation.members, (given) => given === role);
    const vias = this.viasOf(relation);
    const rules: TurnRule[] = [];
    for (const fromWay of waysAs('from')) {
      for (const toWay of waysAs('to')) {
        const candidates = vias.flatMap((via) => this.manoeuvres(fromWay, via, toWay, relation.tags));
        candidates.sort((first, second) => this.misfit(first) - this.misfit(second));
        if (candidates.length > 0) rules.push(candidates[0]);
      }
    }
    return rules;
  }

  private viasOf({ members }: Relation): Via[] {
    const named = members.filter((member) => member.role === 'via');
    const ways = this.extract.memberWays(named, () => true);
    if (ways.length === 0) {
      const node = named[0]?.type === 'node' ? this.extract.nodes.ids.indexOf(named[0].id) : ABSENT;
      return node === ABSENT ? [] : [{ segments: [], nodes: [node] }];
    }
    const chains = ways.map((way) => this.segments.ofWay(way));
    if (named.some((member) => member.type === 'way' && this.extract.ways.ids.indexOf(member.id) === ABSENT)) return [];
    if (chains.some((chain) => chain.length === 0)) return [];
    const starts = new Set(chains.flatMap((chain) => this.endsOf(chain)));
    return [...starts].flatMap((start) => this.walk(start, chains) ?? []);
  }

  private endsOf(chain: number[]): [number, number] {
    return [this.segments.fromNode(chain[0]), this.segments.toNode(chain[chain.length - 1])];
  }

  /** Through every via way from one node, in whatever order and direction the relation lists them. */
  private walk(start: number, chains: number[][]): Via | null {
    const via: Via = { segments: [], nodes: [start] };
    const left = [...chains];
    let here = start;
    while (left.length > 0) {
      const next = left.findIndex((chain) => this.endsOf(chain).includes(here));
      if (next < 0) return null;
      const [chain] = left.splice(next, 1);
      const isForward = this.endsOf(chain)[0] === here;
      for (const segment of isForward ? chain : chain.toReversed()) {
        const ends = this.endsOf([segment]);
        if (ends[isForward ? 0 : 1] !== here) return null;
        here = ends[isForward ? 1 : 0];
        via.segments.push(segment);
        via.nodes.push(here);
      }
    }
    return via;
  }

  private manoeuvres(fromWay: number, via: Via, toWay: number, tags: Tags): TurnRule[] {
    const touching = (way: number, node: number): number[] =>
      this.segments.ofWay(way).filter((segment) => this.endsOf([segment]).includes(node));
    const exits = touching(toWay, via.nodes[via.nodes.length - 1]);
    return touching(fromWay, via.nodes[0]).flatMap((from) =>
      exits.map((to) => ({ segments: [from, ...via.segments, to], junctions: via.nodes, tags })),
    );
  }

  /**
   * Where a way runs on through the via node, the relation fits several manoeuvres. The one meant obeys the one-ways
   * and turns as the rule's name says.
   */
  private misfit({ segments, junctions, tags }: TurnRule): number {
    const arrival = this.leaving(segments[0], junctions[0]);
    const departure = this.leaving(segments[segments.length - 1], junctions[junctions.length - 1]);
    const wrongWays = Number(arrival.flow > 0) + Number(departure.flow < 0);
    const name = Object.values(tags).join();
    const nominal = NOMINAL_TURNS.find(([word]) => name.includes(word))?.[1] ?? 0;
    const turn = departure.bearing - (arrival.bearing + 180);
    return wrongWays * 360 + Math.abs(((turn - nominal + 1260) % 360) - 180);
  }

  /** A segment seen from one end: its bearing, and 1 or -1 if it is one-way away from that end or towards it. */
  private leaving(segment: number, node: number): { bearing: number; flow: number } {
    const line = this.segments.nodesOf(segment);
    const isForward = line[0] === node;
    const { nodes, ways } = this.extract;
    const { oneway, junction } = ways.tagSets[this.segments.tagSetOf(segment)];
    const flow = oneway === '-1' ? -1 : Number(oneway === 'yes' || junction === 'roundabout');
    const next = line[isForward ? 1 : line.length - 2];
    return { bearing: bearingBetween(nodes.pointOf(node), nodes.pointOf(next)), flow: isForward ? flow : -flow };
  }
}
