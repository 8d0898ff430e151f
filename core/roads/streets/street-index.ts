// Finds segments by place.
import Flatbush from 'flatbush';
import { RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { Bounds, LonLat } from '../../geo/types.ts';
import type { Pacer } from '../pacer.ts';
import { DEGREES_PER_UNIT } from '../region/types.ts';
import { METRES_PER_TILE_UNIT, type Streets } from './streets.ts';

/** A stretch of a segment, in metres along it as drawn. */
export type Stretch = [from: number, to: number];

export interface Search {
  point: LonLat;
  toleranceMetres: number;
  accepts(segment: number): boolean;
  /** Only where the street runs within half the tolerance of this bearing, either way. */
  heading?: { bearing: number; tolerance: number } | null;
  /** The stretches of a segment to choose from, where that is not all of it. */
  openStretches?(segment: number): Stretch[] | undefined;
}

export interface Spot {
  segment: number;
  /** Metres along the segment as drawn. */
  at: number;
  metres: number;
  /** Of the point, seen along the segment as drawn. */
  side: 'left' | 'right' | 'on';
  bearing: number;
}

const ON_THE_LINE_METRES = 0.05;
const WHOLE: Stretch[] = [[0, Infinity]];

function runsAlong(bearing: number, heading: NonNullable<Search['heading']>): boolean {
  const apart = (((bearing - heading.bearing) % 180) + 180) % 180;
  return Math.min(apart, 180 - apart) <= heading.tolerance / 2 + 1e-6;
}

function narrowingAt(latitude: number): number {
  return Math.cos(latitude * RADIANS_PER_DEGREE);
}

export class StreetIndex {
  /** In tile units, with longitudes narrowed so that a unit is about as long either way. */
  private readonly boxes: Float64Array;
  private readonly narrowing: number;
  private tree: Flatbush | null = null;

  private constructor(readonly streets: Streets) {
    this.boxes = new Float64Array(4 * streets.segmentCount);
    this.narrowing = narrowingAt((streets.lat[streets.lat.length >> 1] ?? 0) * DEGREES_PER_UNIT);
  }

  static async of(streets: Streets, pacer: Pacer): Promise<StreetIndex> {
    const index = new StreetIndex(streets);
    if (streets.segmentCount === 0) return index;
    const tree = new Flatbush(streets.segmentCount);
    await pacer.inRanges(streets.segmentCount, (from, to) => {
      for (let segment = from; segment < to; segment++) index.add(tree, segment);
    });
    tree.finish();
    index.tree = tree;
    await pacer.pause();
    return index;
  }

  private add(tree: Flatbush, segment: number): void {
    const { firstPoint, lon, lat } = this.streets;
    let west = Infinity;
    let south = Infinity;
    let east = -Infinity;
    let north = -Infinity;
    for (let point = firstPoint[segment]; point < firstPoint[segment + 1]; point++) {
      west = Math.min(west, lon[point] * this.narrowing);
      east = Math.max(east, lon[point] * this.narrowing);
      south = Math.min(south, lat[point]);
      north = Math.max(north, lat[point]);
    }
    this.boxes[4 * segment] = west;
    this.boxes[4 * segment + 1] = south;
    this.boxes[4 * segment + 2] = east;
    this.boxes[4 * segment + 3] = north;
    tree.add(west, south, east, north);
  }

  /** The segments whose boxes touch these bounds. */
  within([west, south, east, north]: Bounds): number[] {
    const [x, y] = [this.narrowing / DEGREES_PER_UNIT, 1 / DEGREES_PER_UNIT];
    return this.tree?.search(west * x - 1, south * y - 1, east * x + 1, north * y + 1) ?? [];
  }

  /** Of equally near segments the first, so that the answer does not depend on which tiles are loaded. */
  nearest(search: Search): Spot | null {
    const [lon, lat] = search.point;
    const [x, y] = [(lon * this.narrowing) / DEGREES_PER_UNIT, lat / DEGREES_PER_UNIT];
    const leastMetresPerUnit = METRES_PER_TILE_UNIT * Math.min(1, narrowingAt(lat) / this.narrowing);
    let best: Spot | null = null;
    for (let count = 6; this.tree; count *= 4) {
      const reach = (best?.metres ?? search.toleranceMetres) / leastMetresPerUnit + 1;
      const segments = this.tree.neighbors(x, y, count, reach, search.accepts);
      for (const segment of segments) best = this.nearestOn(segment, search, best);
      if (segments.length < count) break;
      const box = 4 * segments[count - 1];
      const across = Math.max(0, this.boxes[box] - x, x - this.boxes[box + 2]);
      const up = Math.max(0, this.boxes[box + 1] - y, y - this.boxes[box + 3]);
      if (best && Math.hypot(across, up) > best.metres / leastMetresPerUnit + 1) break;
    }
    return best;
  }

  private nearestOn(segment: number, search: Search, bestSoFar: Spot | null): Spot | null {
    const { firstPoint, lon, lat, metresAt } = this.streets;
    const [originX, originY] = [search.point[0] / DEGREES_PER_UNIT, search.point[1] / DEGREES_PER_UNIT];
    const eastMetres = METRES_PER_TILE_UNIT * narrowingAt(search.point[1]);
    const stretches = search.openStretches?.(segment) ?? WHOLE;
    let best = bestSoFar;
    for (let point = firstPoint[segment]; point < firstPoint[segment + 1] - 1; point++) {
      const start = metresAt[point];
      const end = metresAt[point + 1];
      if (end === start) continue;
      const x = (lon[point] - originX) * eastMetres;
      const y = (lat[point] - originY) * METRES_PER_TILE_UNIT;
      const alongX = (lon[point + 1] - lon[point]) * eastMetres;
      const alongY = (lat[point + 1] - lat[point]) * METRES_PER_TILE_UNIT;
      const squared = alongX * alongX + alongY * alongY;
      const foot = start - ((x * alongX + y * alongY) / squared) * (end - start);
      for (const stretch of stretches) {
        if (stretch[0] > end || stretch[1] < start) continue;
        const at = Math.min(Math.max(foot, start, stretch[0]), end, stretch[1]);
        const share = (at - start) / (end - start);
        // To a tenth of a millimetre, so that the segments of one junction tie.
        const metres = Math.round(Math.hypot(x + share * alongX, y + share * alongY) * 1e4) / 1e4;
        if (metres > (best?.metres ?? search.toleranceMetres)) continue;
        if (metres === best?.metres && segment >= best.segment) continue;
        const bearing = Math.atan2(alongX, alongY) / RADIANS_PER_DEGREE;
        if (search.heading && !runsAlong(bearing, search.heading)) continue;
        const leftMetres = (x * alongY - y * alongX) / Math.sqrt(squared);
        const side = Math.abs(leftMetres) < ON_THE_LINE_METRES ? 'on' : leftMetres > 0 ? 'left' : 'right';
        best = { segment, at, metres, side, bearing };
      }
    }
    return best;
  }
}
