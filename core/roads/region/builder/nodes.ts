import { boundsContain } from '../../../geo/bounds.ts';
import type { Bounds, LonLat } from '../../../geo/types.ts';
import { RegionError } from '../errors.ts';
import { MAX_NODES } from '../limits.ts';
import { DEGREES_PER_UNIT, type Tags } from '../types.ts';
import { ABSENT, IdIndex } from './id-index.ts';
import { IntList } from './int-list.ts';

/** The nodes of an extract, numbered from 0. */
export class Nodes {
  readonly ids = new IdIndex();
  readonly lon = new IntList();
  readonly lat = new IntList();
  /** Only those that bear on routes. */
  readonly tags = new Map<number, Tags>();

  /** The new node's number, or `ABSENT` for a repeat. */
  add(id: number, lon: number, lat: number): number {
    if (!this.ids.add(id)) return ABSENT;
    if (this.ids.size > MAX_NODES) throw new RegionError('too-large', `${MAX_NODES / 1e6} million nodes`);
    this.lon.push(lon);
    this.lat.push(lat);
    return this.ids.size - 1;
  }

  pointOf(node: number): LonLat {
    return [this.lon.values[node] * DEGREES_PER_UNIT, this.lat.values[node] * DEGREES_PER_UNIT];
  }

  /** Missing nodes are passed over. */
  pointsOf(nodes: Iterable<number>): LonLat[] {
    const points: LonLat[] = [];
    for (const node of nodes) if (node !== ABSENT) points.push(this.pointOf(node));
    return points;
  }

  /** The unbroken stretches of a way: cut at missing nodes, and past the first node outside the box. */
  stretchesOf(nodes: Iterable<number>, box?: Bounds): number[][] {
    const stretches: number[][] = [];
    let stretch: number[] = [];
    let before = ABSENT;
    let wasInside = false;
    for (const node of nodes) {
      if (node === before) continue;
      const isInside = node !== ABSENT && (!box || boundsContain(box, this.pointOf(node)));
      if (node !== ABSENT && before !== ABSENT && (isInside || wasInside)) {
        if (stretch.length === 0) {
          stretch.push(before);
          stretches.push(stretch);
        }
        stretch.push(node);
      } else if (stretch.length > 0) stretch = [];
      before = node;
      wasInside = isInside;
    }
    return stretches;
  }
}
