// A polygon made ready for many questions: its edges, in their order, lie under a binary tree of boxes.
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from './distance.ts';
import type { LonLat } from './types.ts';

const EDGES_PER_LEAF = 8;
const ON_THE_EDGE_METRES = 0.01;

/** Node 1 is the root, and the children of node n are 2n and 2n + 1. It follows the even-odd rule. */
export class Outline {
  /** Four numbers each: from and to. */
  private readonly edges: Float64Array;
  /** Four numbers each: west, south, east and north. */
  private readonly boxes: Float64Array;
  private readonly firstLeaf: number;

  constructor(rings: LonLat[][]) {
    const count = rings.reduce((sum, ring) => sum + ring.length, 0);
    const edges = new Float64Array(4 * count);
    let end = 0;
    for (const ring of rings) {
      for (let index = 0, before = ring.length - 1; index < ring.length; before = index++) {
        edges[end++] = ring[before][0];
        edges[end++] = ring[before][1];
        edges[end++] = ring[index][0];
        edges[end++] = ring[index][1];
      }
    }
    this.firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, count / EDGES_PER_LEAF)));
    const boxes = new Float64Array(8 * this.firstLeaf);
    for (let at = 0; at < boxes.length; at++) boxes[at] = at % 4 < 2 ? Infinity : -Infinity;
    const widen = (node: number, points: Float64Array, at: number): void => {
      boxes[4 * node] = Math.min(boxes[4 * node], points[at]);
      boxes[4 * node + 1] = Math.min(boxes[4 * node + 1], points[at + 1]);
      boxes[4 * node + 2] = Math.max(boxes[4 * node + 2], points[at]);
      boxes[4 * node + 3] = Math.max(boxes[4 * node + 3], points[at + 1]);
    };
    for (let at = 0; at < end; at += 2) widen(this.firstLeaf + Math.floor(at / (4 * EDGES_PER_LEAF)), edges, at);
    for (let at = boxes.length - 2; at >= 8; at -= 2) if (Number.isFinite(boxes[at])) widen(at >> 3, boxes, at);
    this.edges = edges;
    this.boxes = boxes;
  }

  /** Inside it or on its edge. */
  covers(point: LonLat): boolean {
    return this.contains(1, point) || this.metresToEdge(point, 2 * ON_THE_EDGE_METRES) < ON_THE_EDGE_METRES;
  }

  /** Straight-line distance to the polygon: 0 inside it or on its edge. */
  metresOutside(point: LonLat): number {
    const metres = this.contains(1, point) ? 0 : this.metresToEdge(point, Infinity);
    return metres < ON_THE_EDGE_METRES ? 0 : metres;
  }

  /** Whether a ray to the east crosses an odd number of the node's edges. */
  private contains(node: number, point: LonLat): boolean {
    const { boxes, edges } = this;
    const [lon, lat] = point;
    if (lat < boxes[4 * node + 1] || lat > boxes[4 * node + 3] || lon > boxes[4 * node + 2]) return false;
    if (node === 1 && lon < boxes[4]) return false;
    if (node < this.firstLeaf) return this.contains(2 * node, point) !== this.contains(2 * node + 1, point);
    let isOdd = false;
    const first = 4 * EDGES_PER_LEAF * (node - this.firstLeaf);
    for (let at = first; at < Math.min(edges.length, first + 4 * EDGES_PER_LEAF); at += 4) {
      if (edges[at + 1] > lat === edges[at + 3] > lat) continue;
      const share = (lat - edges[at + 1]) / (edges[at + 3] - edges[at + 1]);
      if (lon < edges[at] + share * (edges[at + 2] - edges[at])) isOdd = !isOdd;
    }
    return isOdd;
  }

  /** Looks no farther than `most`. The nearer child goes first, so that the other can mostly be passed over. */
  private metresToEdge([lon, lat]: LonLat, most: number): number {
    const { boxes, edges, firstLeaf } = this;
    const narrowing = Math.cos(lat * RADIANS_PER_DEGREE);
    const squareToBox = (node: number): number => {
      const x = Math.max(0, boxes[4 * node] - lon, lon - boxes[4 * node + 2]) * narrowing;
      const y = Math.max(0, boxes[4 * node + 1] - lat, lat - boxes[4 * node + 3]);
      return x * x + y * y;
    };
    const search = (node: number, given: number): number => {
      let least = given;
      if (node < firstLeaf) {
        const left = squareToBox(2 * node);
        const right = squareToBox(2 * node + 1);
        const nearer = 2 * node + (right < left ? 1 : 0);
        if (Math.min(left, right) < least) least = search(nearer, least);
        return Math.max(left, right) < least ? search(nearer ^ 1, least) : least;
      }
      const first = 4 * EDGES_PER_LEAF * (node - firstLeaf);
      for (let at = first; at < Math.min(edges.length, first + 4 * EDGES_PER_LEAF); at += 4) {
        const x = (edges[at] - lon) * narrowing;
        const y = edges[at + 1] - lat;
        const alongX = (edges[at + 2] - edges[at]) * narrowing;
        const alongY = edges[at + 3] - edges[at + 1];
        const share = Math.min(1, Math.max(0, -(x * alongX + y * alongY) / (alongX * alongX + alongY * alongY || 1)));
        least = Math.min(least, (x + share * alongX) ** 2 + (y + share * alongY) ** 2);
      }
      return least;
    };
    return Math.sqrt(search(1, (most / METRES_PER_DEGREE) ** 2)) * METRES_PER_DEGREE;
  }
}
