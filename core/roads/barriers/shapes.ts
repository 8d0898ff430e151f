// Where line and polygon barriers lie on the streets.

import { boundsOf } from '../../geo/bounds.ts';
import { ringsContain } from '../../geo/polygon.ts';
import type { LonLat } from '../../geo/types.ts';
import type { PolygonBarrier, RoadSettings } from '../../scenario/road-settings.ts';
import type { Pacer } from '../pacer.ts';
import { DEGREES_PER_UNIT } from '../region/types.ts';
import type { StreetIndex, Stretch } from '../streets/street-index.ts';
import { lengthOf, pointAlong, type Streets } from '../streets/streets.ts';
import type { Marks } from './marks.ts';

/** A line through a bend of the street must not slip between its two pieces. */
const SLACK = 1e-7;

function crossingsOn({ firstPoint, lon, lat, metresAt }: Streets, segment: number, from: LonLat, to: LonLat): number[] {
  const [originX, originY] = [from[0] / DEGREES_PER_UNIT, from[1] / DEGREES_PER_UNIT];
  const [lineX, lineY] = [to[0] / DEGREES_PER_UNIT - originX, to[1] / DEGREES_PER_UNIT - originY];
  const crossings: number[] = [];
  for (let point = firstPoint[segment]; point < firstPoint[segment + 1] - 1; point++) {
    const x = lon[point] - originX;
    const y = lat[point] - originY;
    const alongX = lon[point + 1] - lon[point];
    const alongY = lat[point + 1] - lat[point];
    const cross = lineX * alongY - lineY * alongX;
    const onLine = (x * alongY - y * alongX) / cross;
    const onStreet = (x * lineY - y * lineX) / cross;
    if (!(Math.abs(onLine - 0.5) <= 0.5 + SLACK && Math.abs(onStreet - 0.5) <= 0.5 + SLACK)) continue;
    crossings.push(metresAt[point] + Math.min(1, Math.max(0, onStreet)) * (metresAt[point + 1] - metresAt[point]));
  }
  return crossings;
}

/** Per segment, the metres along it at which the paths cross it. */
async function crossingsOf(index: StreetIndex, paths: LonLat[][], pacer: Pacer): Promise<Map<number, number[]>> {
  const crossings = new Map<number, number[]>();
  const pieces = paths.flatMap((path) => path.slice(1).map((to, before) => [path[before], to]));
  await pacer.each(pieces, ([from, to]) => {
    for (const segment of index.within(boundsOf([from, to]))) {
      const found = crossingsOn(index.streets, segment, from, to);
      if (found.length > 0) crossings.set(segment, [...(crossings.get(segment) ?? []), ...found]);
    }
  });
  return crossings;
}

async function markPolygon(index: StreetIndex, barrier: PolygonBarrier, marks: Marks, pacer: Pacer): Promise<void> {
  const { streets } = index;
  const outlines = barrier.rings.map((ring) => [...ring, ...ring.slice(0, 1)]);
  const crossings = await crossingsOf(index, outlines, pacer);
  await pacer.each(index.within(boundsOf(barrier.rings.flat())), (segment) => {
    const cuts = [0, ...(crossings.get(segment) ?? []).sort((a, b) => a - b), lengthOf(streets, segment)];
    for (let cut = 1; cut < cuts.length; cut++) {
      const stretch: Stretch = [cuts[cut - 1], cuts[cut]];
      if (stretch[0] === stretch[1]) continue;
      if (!ringsContain(barrier.rings, pointAlong(streets, segment, (stretch[0] + stretch[1]) / 2))) continue;
      if (barrier.blocks) marks.on(segment).closed.push({ stretch });
      else marks.on(segment).scaled.push({ stretch, barrier });
    }
  });
}

export async function markShapes(index: StreetIndex, roads: RoadSettings, marks: Marks, pacer: Pacer): Promise<void> {
  const paths = roads.lineBarriers.flatMap((barrier) => barrier.paths);
  for (const [segment, places] of await crossingsOf(index, paths, pacer)) {
    for (const at of places) marks.on(segment).closed.push({ stretch: [at, at] });
  }
  for (const barrier of roads.polygonBarriers) await markPolygon(index, barrier, marks, pacer);
}
