import type { Extract } from './extract.ts';
import { ABSENT } from './id-index.ts';
import { IntList } from './int-list.ts';
import { isObstacle } from './street-tags.ts';

const JUNCTION = 2;

/** The streets of an extract, cut where they meet or end and at obstacles. A way's segments follow one another. */
export class Segments {
  private readonly extract: Extract;
  private readonly nodes = new IntList();
  private readonly firstNode = new IntList();
  private readonly way = new IntList();
  private readonly firstOfWay: Int32Array;

  constructor(extract: Extract) {
    this.extract = extract;
    const wayCount = extract.ways.ids.size;
    const uses = this.countUses();
    this.firstOfWay = new Int32Array(wayCount + 1);
    this.firstNode.push(0);
    for (let way = 0; way < wayCount; way++) {
      for (const stretch of this.stretchesOf(way)) this.cut(way, stretch, uses);
      this.firstOfWay[way + 1] = this.count;
    }
  }

  get count(): number {
    return this.way.length;
  }

  nodesOf(segment: number): Int32Array {
    return this.nodes.view(this.firstNode.values[segment], this.firstNode.values[segment + 1]);
  }

  fromNode(segment: number): number {
    return this.nodes.values[this.firstNode.values[segment]];
  }

  toNode(segment: number): number {
    return this.nodes.values[this.firstNode.values[segment + 1] - 1];
  }

  tagSetOf(segment: number): number {
    return this.extract.ways.tagSet.values[this.way.values[segment]];
  }

  ofWay(way: number): number[] {
    const first = this.firstOfWay[way];
    return Array.from({ length: this.firstOfWay[way + 1] - first }, (_, index) => first + index);
  }

  private stretchesOf(way: number): number[][] {
    const { nodes, ways, box } = this.extract;
    return ways.tagSet.values[way] === ABSENT ? [] : nodes.stretchesOf(ways.nodesOf(way), box);
  }

  private countUses(): Uint8Array {
    const { nodes, ways } = this.extract;
    const uses = new Uint8Array(nodes.ids.size);
    for (let way = 0; way < ways.ids.size; way++) {
      for (const stretch of this.stretchesOf(way)) {
        for (const node of stretch) if (uses[node] < JUNCTION) uses[node]++;
        uses[stretch[0]] = JUNCTION;
        uses[stretch[stretch.length - 1]] = JUNCTION;
      }
    }
    for (const [node, tags] of nodes.tags) if (isObstacle(tags)) uses[node] = JUNCTION;
    return uses;
  }

  private cut(way: number, stretch: number[], uses: Uint8Array): void {
    for (let start = 0, end = 1; end < stretch.length; end++) {
      if (uses[stretch[end]] < JUNCTION) continue;
      for (let index = start; index <= end; index++) this.nodes.push(stretch[index]);
      this.firstNode.push(this.nodes.length);
      this.way.push(way);
      start = end;
    }
  }
}
