import simplify from 'simplify-js';
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';

/** No point of the line lies farther than `metres` from what is left of it. Both ends stay. */
export function simplified(line: LonLat[], metres: number): LonLat[] {
  if (metres <= 0 || line.length < 3) return line;
  const narrowing = Math.cos(line[0][1] * RADIANS_PER_DEGREE);
  const points = line.map((point) => ({ x: point[0] * narrowing, y: point[1], point }));
  return (simplify(points, metres / METRES_PER_DEGREE, true) as typeof points).map(({ point }) => point);
}

/** Legs end to end, without doubled points. An unknown leg leaves a gap between two paths. */
export function joinLegs(legs: (LonLat[] | null)[]): LonLat[][] {
  const paths: LonLat[][] = [[]];
  for (const leg of legs) {
    if (!leg) paths.push([]);
    const path = paths[paths.length - 1];
    for (const point of leg ?? []) {
      const last = path.at(-1);
      if (last?.[0] !== point[0] || last[1] !== point[1]) path.push(point);
    }
  }
  return paths.filter((path) => path.length > 1);
}

/** In the units of the coordinates, whatever they are, as the service gives Shape_Length. */
export function planarLength(paths: LonLat[][]): number {
  let length = 0;
  for (const path of paths) {
    for (let at = 1; at < path.length; at++) {
      length += Math.hypot(path[at][0] - path[at - 1][0], path[at][1] - path[at - 1][1]);
    }
  }
  return length;
}
