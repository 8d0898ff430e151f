import type { StreetTile, TurnRule } from '../types.ts';
import type { Extract } from './extract.ts';
import { ABSENT } from './id-index.ts';
import type { Segments } from './segments.ts';
import { resolveTurnRules } from './turn-rules.ts';

/** Gives segments and junctions their final ids, tile after tile, and lays out each tile. */
export class StreetTiler {
  private readonly extract: Extract;
  private readonly segments: Segments;
  private readonly members: number[][];
  private readonly segmentIds: Int32Array;
  private readonly junctionIds: Int32Array;
  /** By node, for the junctions that several tiles touch. */
  private readonly sharingTiles = new Map<number, number[]>();
  private readonly rules: TurnRule[][];

  /** `members` lists the segments of each tile. */
  constructor(extract: Extract, segments: Segments, members: number[][]) {
    this.extract = extract;
    this.segments = segments;
    this.members = members;
    this.segmentIds = new Int32Array(segments.count);
    this.junctionIds = new Int32Array(extract.nodes.ids.size).fill(ABSENT);
    const tileOfSegment = this.numberAll();
    this.rules = members.map(() => []);
    for (const rule of resolveTurnRules(extract, segments)) {
      this.rules[tileOfSegment[rule.segments[0]]].push({
        segments: rule.segments.map((segment) => this.segmentIds[segment]),
        junctions: rule.junctions.map((node) => this.junctionIds[node]),
        tags: rule.tags,
      });
    }
  }

  private numberAll(): Int32Array {
    const tileOfSegment = new Int32Array(this.segments.count);
    const firstTileOfJunction: number[] = [];
    let nextSegment = 0;
    const touch = (node: number, tile: number): void => {
      if (this.junctionIds[node] === ABSENT) this.junctionIds[node] = firstTileOfJunction.push(tile) - 1;
      const firstTile = firstTileOfJunction[this.junctionIds[node]];
      if (firstTile === tile) return;
      const tiles = this.sharingTiles.get(node) ?? [firstTile];
      if (!tiles.includes(tile)) tiles.push(tile);
      this.sharingTiles.set(node, tiles);
    };
    this.members.forEach((members, tile) => {
      for (const segment of members) {
        this.segmentIds[segment] = nextSegment++;
        tileOfSegment[segment] = tile;
        touch(this.segments.fromNode(segment), tile);
        touch(this.segments.toNode(segment), tile);
      }
    });
    return tileOfSegment;
  }

  layOut(tileId: number): StreetTile {
    const { segments, junctionIds } = this;
    const { nodes, ways } = this.extract;
    const members = Int32Array.from(this.members[tileId]);
    const localTagSets = new Map<number, number>();
    const tagSet = members.map((segment) => {
      const shared = segments.tagSetOf(segment);
      if (!localTagSets.has(shared)) localTagSets.set(shared, localTagSets.size);
      return localTagSets.get(shared) as number;
    });
    const tile: StreetTile = {
      segmentId: members.map((segment) => this.segmentIds[segment]),
      fromJunction: members.map((segment) => junctionIds[segments.fromNode(segment)]),
      toJunction: members.map((segment) => junctionIds[segments.toNode(segment)]),
      tagSet,
      ...this.geometryOf(members),
      tagSets: Array.from(localTagSets.keys(), (shared) => ways.tagSets[shared]),
      junctionTags: new Map(),
      borderJunctions: new Map(),
      turnRules: this.rules[tileId],
    };
    for (const segment of members) {
      for (const node of [segments.fromNode(segment), segments.toNode(segment)]) {
        const tags = nodes.tags.get(node);
        if (tags) tile.junctionTags.set(junctionIds[node], tags);
        const others = this.sharingTiles.get(node)?.filter((other) => other !== tileId);
        if (others) tile.borderJunctions.set(junctionIds[node], others);
      }
    }
    return tile;
  }

  private geometryOf(members: Int32Array): Pick<StreetTile, 'firstPoint' | 'lon' | 'lat'> {
    const lines = Array.from(members, (segment) => this.segments.nodesOf(segment));
    const firstPoint = new Int32Array(members.length + 1);
    for (let index = 0; index < lines.length; index++) firstPoint[index + 1] = firstPoint[index] + lines[index].length;
    const nodes = new Int32Array(firstPoint[members.length]);
    for (let index = 0; index < lines.length; index++) nodes.set(lines[index], firstPoint[index]);
    const { lon, lat } = this.extract.nodes;
    return { firstPoint, lon: nodes.map((node) => lon.values[node]), lat: nodes.map((node) => lat.values[node]) };
  }
}
