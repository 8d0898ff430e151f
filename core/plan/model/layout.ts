import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import { NO_WAY, type Travel } from '../../roads/travel.ts';
import type { Problem } from '../../scenario/problem.ts';

function project(points: LonLat[]): Float64Array {
  const [originLon, originLat] = points[0];
  const narrowing = Math.cos(originLat * RADIANS_PER_DEGREE);
  const layout = new Float64Array(points.length * 2);
  points.forEach(([lon, lat], order) => {
    layout[order * 2] = (((lon - originLon + 540) % 360) - 180) * narrowing * METRES_PER_DEGREE;
    layout[order * 2 + 1] = (lat - originLat) * METRES_PER_DEGREE;
  });
  return layout;
}

/** FastMap (Faloutsos and Lin 1995): each axis joins two far-apart orders, by the distance that earlier axes leave. */
function embed(problem: Problem, travel: Travel): Float64Array {
  const count = problem.orders.length;
  const offset = problem.depots.length;
  const { distances } = travel.matrices[0];
  const layout = new Float64Array(count * 2);
  for (const axis of [0, 1]) {
    const squared = (a: number, b: number): number => {
      const there = distances[(offset + a) * travel.size + offset + b];
      const steps = Math.min(there, distances[(offset + b) * travel.size + offset + a]);
      const metres = steps >= NO_WAY ? 0 : steps * travel.metresPerStep;
      return Math.max(0, metres ** 2 - (axis === 1 ? (layout[a * 2] - layout[b * 2]) ** 2 : 0));
    };
    const farthestFrom = (from: number): number => {
      let farthest = from;
      for (let order = 0; order < count; order++) if (squared(from, order) > squared(from, farthest)) farthest = order;
      return farthest;
    };
    const low = farthestFrom(0);
    const high = farthestFrom(low);
    const span = squared(low, high);
    if (span === 0) break;
    for (let order = 0; order < count; order++) {
      layout[order * 2 + axis] = (squared(low, order) + span - squared(high, order)) / (2 * Math.sqrt(span));
    }
  }
  return layout;
}

/** Puts the orders on a plane, in metres: by their points, or by the matrix where they have none. */
export function layOutOrders(problem: Problem, travel: Travel): Float64Array {
  if (problem.orders.length === 0) return new Float64Array(0);
  const points = problem.orders.flatMap(({ point }) => (point ? [point] : []));
  return points.length === problem.orders.length ? project(points) : embed(problem, travel);
}
