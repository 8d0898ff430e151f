// Where on the streets a fix may have been taken.
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { ModeGraph } from '../roads/graph/mode-graph.ts';
import { DEGREES_PER_UNIT } from '../roads/region/types.ts';
import { lengthOf, METRES_PER_TILE_UNIT, type Streets } from '../roads/streets/streets.ts';

export interface Candidate {
  half: number;
  /** Metres along the half, as it is driven. */
  at: number;
  /** From the fix. */
  metres: number;
}

export const REACH_METRES = 50;
const MOST_CANDIDATES = 12;

/** The nearest point of a segment, as a candidate on the half that runs as it is drawn. */
function project(
  { firstPoint, lon, lat, metresAt }: Streets,
  segment: number,
  point: LonLat,
  narrowing: number,
): Candidate {
  const [originX, originY] = [point[0] / DEGREES_PER_UNIT, point[1] / DEGREES_PER_UNIT];
  let [least, at] = [Infinity, 0];
  for (let index = firstPoint[segment]; index < firstPoint[segment + 1] - 1; index++) {
    const x = (lon[index] - originX) * narrowing;
    const y = lat[index] - originY;
    const alongX = (lon[index + 1] - lon[index]) * narrowing;
    const alongY = lat[index + 1] - lat[index];
    const share = Math.max(0, Math.min(1, -(x * alongX + y * alongY) / (alongX * alongX + alongY * alongY || 1)));
    const squared = (x + share * alongX) ** 2 + (y + share * alongY) ** 2;
    if (squared >= least) continue;
    least = squared;
    at = metresAt[index] + share * (metresAt[index + 1] - metresAt[index]);
  }
  return { half: 2 * segment, at, metres: Math.sqrt(least) * METRES_PER_TILE_UNIT };
}

/** The nearest first. */
export function candidatesFor({ area, streets, factor }: ModeGraph, point: LonLat): Candidate[] {
  const narrowing = Math.cos(point[1] * RADIANS_PER_DEGREE);
  const [across, up] = [REACH_METRES / METRES_PER_DEGREE / narrowing, REACH_METRES / METRES_PER_DEGREE];
  const candidates: Candidate[] = [];
  for (const segment of area.index.within([point[0] - across, point[1] - up, point[0] + across, point[1] + up])) {
    const [isForward, isBackward] = [factor[2 * segment] < Infinity, factor[2 * segment + 1] < Infinity];
    const found = isForward || isBackward ? project(streets, segment, point, narrowing) : null;
    if (!found || found.metres > REACH_METRES) continue;
    if (isForward) candidates.push(found);
    if (isBackward)
      candidates.push({ half: found.half + 1, at: lengthOf(streets, segment) - found.at, metres: found.metres });
  }
  return candidates.sort((a, b) => a.metres - b.metres || a.half - b.half).slice(0, MOST_CANDIDATES);
}
