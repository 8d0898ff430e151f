// A large plan's lines are hundreds of thousands of small arrays, and cloning them would hold up the page. They cross
// between threads as one array of numbers.
import type { LonLat } from '../core/geo/types.ts';
import type { Solution, Stop } from '../core/plan/solution.ts';

export interface PackedSolution {
  /** Without its lines. */
  bare: Solution;
  /** Stop after stop: the number of points, 0 for no line, and then their coordinates. */
  lines: Float64Array;
}

function withEachLine(solution: Solution, lineOf: () => Stop['line']): Solution {
  const routes = solution.routes.map((route) => ({
    ...route,
    stops: route.stops.map((stop) => ({ ...stop, line: lineOf() })),
  }));
  return { ...solution, routes };
}

export function packLines(solution: Solution): PackedSolution {
  const all = solution.routes.flatMap(({ stops }) => stops.map(({ line }) => line ?? []));
  const lines = new Float64Array(all.reduce((length, line) => length + 1 + 2 * line.length, 0));
  let at = 0;
  for (const line of all) {
    lines[at++] = line.length;
    for (const point of line) {
      lines[at++] = point[0];
      lines[at++] = point[1];
    }
  }
  return { bare: withEachLine(solution, () => null), lines };
}

export function unpackLines({ bare, lines }: PackedSolution): Solution {
  let at = 0;
  return withEachLine(bare, () => {
    const line: LonLat[] = [];
    for (let left = lines[at++]; left > 0; left--) line.push([lines[at++], lines[at++]]);
    return line.length > 0 ? line : null;
  });
}
