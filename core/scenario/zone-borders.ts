// The borders between clocks, to about a hundred metres. scripts/build-time-zones.ts writes the data.
import { inflateSync, strFromU8, strToU8 } from 'fflate';
import { ringsContain } from '../geo/polygon.ts';
import type { LonLat } from '../geo/types.ts';
import file from './zone-borders.json' with { type: 'json' };

export const BORDER_STEP_DEGREES = 0.0003;

/** A ring is its first point and then the moves to each next one, in steps: x, y, x, y… */
type Area = [zone: number, rings: number[][]];

/**
 * A quadtree: open sea, one zone, four quarters (south-west, south-east, north-west, north-east), or a border. A text
 * is a branch, as deflated JSON in base64, so that only the parts of the world in use are unpacked.
 */
export type ZoneCell = null | number | string | ZoneCell[] | { rest: number; areas: Area[] };

export interface ZoneMap {
  source: string;
  /** Each stands for all the zones whose clocks agree with it today. */
  zones: string[];
  world: ZoneCell;
}

const map: ZoneMap = file;
const decodedRings = new WeakMap<Area, LonLat[][]>();

function ringsOf(area: Area): LonLat[][] {
  const rings =
    decodedRings.get(area) ??
    area[1].map((moves) => {
      let [x, y] = [0, 0];
      return Array.from({ length: moves.length / 2 }, (_, point): LonLat => {
        x += moves[2 * point];
        y += moves[2 * point + 1];
        return [x * BORDER_STEP_DEGREES, y * BORDER_STEP_DEGREES];
      });
    });
  decodedRings.set(area, rings);
  return rings;
}

/** A zone whose clocks are those of the point; `null` on the open sea. */
export function clockZoneAt([lon, lat]: LonLat): string | null {
  let cell = map.world;
  let [x, y, halfWidth, halfHeight] = [0, 0, 179.9999, 89.9999];
  while (Array.isArray(cell)) {
    const quarter = (lon >= x ? 1 : 0) + (lat >= y ? 2 : 0);
    const branch = cell[quarter];
    if (typeof branch === 'string') cell[quarter] = JSON.parse(strFromU8(inflateSync(strToU8(atob(branch), true))));
    cell = cell[quarter];
    halfWidth /= 2;
    halfHeight /= 2;
    x += lon >= x ? halfWidth : -halfWidth;
    y += lat >= y ? halfHeight : -halfHeight;
  }
  if (typeof cell === 'number') return map.zones[cell];
  if (cell === null || typeof cell === 'string') return null;
  // Outlines are rounded also where they follow the edge of their cell, so the point keeps a step away from it.
  const within = (value: number, middle: number, half: number): number =>
    Math.min(middle + half - BORDER_STEP_DEGREES, Math.max(middle - half + BORDER_STEP_DEGREES, value));
  const point: LonLat = [within(lon, x, halfWidth), within(lat, y, halfHeight)];
  return map.zones[cell.areas.find((area) => ringsContain(ringsOf(area), point))?.[0] ?? cell.rest];
}
