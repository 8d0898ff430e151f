import { metresBetween } from '../../core/geo/distance.ts';
import type { LonLat } from '../../core/geo/types.ts';
import type { Fix } from '../../core/learning/types.ts';
import { createRouter } from '../../core/roads/router.ts';
import type { LegEnds } from '../../core/roads/travel.ts';
import { MONDAY } from '../../test/support/fleet.ts';
import { DEMO_REGION } from '../../workers/node/installation.ts';
import { loadRegion } from '../../workers/node/roads.ts';

const INTERVAL_SECONDS = 20;

function fixesAlong(line: LonLat[], departMs: number, metresPerSecond: number): Fix[] {
  const fixes: Fix[] = [];
  let ahead = 0;
  for (const [at, to] of line.slice(1).entries()) {
    const [from, length] = [line[at], metresBetween(line[at], to)];
    for (; ahead < length; ahead += metresPerSecond * INTERVAL_SECONDS) {
      const point = from.map((start, axis) => start + ((to[axis] - start) * ahead) / length) as LonLat;
      fixes.push({ point, ms: departMs + 1000 * INTERVAL_SECONDS * fixes.length });
    }
    ahead -= length;
  }
  return fixes;
}

/** A drive between every two of twelve points around the small day, at about 6 km/h. */
export async function slowTraces(): Promise<Fix[][]> {
  const points = Array.from(
    { length: 12 },
    (_, at): LonLat => [-56.186 + (at % 4) * 0.009, -34.902 + (at >> 2) * 0.004],
  );
  const legs = points.flatMap((_, from) => points.flatMap((__, to): LegEnds[] => (from === to ? [] : [[from, to]])));
  const router = createRouter(await loadRegion(DEMO_REGION));
  await router.matrix(points);
  const lines = await router.lines(0, legs);
  return lines.map((leg, at) =>
    fixesAlong(leg?.line ?? [], MONDAY + (9 * 60 + 3 * at) * 60_000, 1.7 + 0.1 * Math.sin(at)),
  );
}
