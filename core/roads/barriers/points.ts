// Where point barriers lie on the streets.

import type { PointBarrier, RoadSettings } from '../../scenario/road-settings.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Pacer } from '../pacer.ts';
import { halfForCurb, halvesLeaving, headsForward, junctionAt, withBearing } from '../stops/spots.ts';
import type { Spot } from '../streets/street-index.ts';
import { lengthOf } from '../streets/streets.ts';
import { TileSearch } from '../streets/tile-search.ts';
import type { Marks } from './marks.ts';

/** A barrier on the centre line has no side: its Bearing then tells the direction, or else it binds both. */
function affectedHalf({ approach: { curb, bearing } }: PointBarrier, spot: Spot): number | undefined {
  if (curb !== 1 && curb !== 2) return undefined;
  if (spot.side !== 'on') return halfForCurb(spot, curb);
  return bearing === null ? undefined : 2 * spot.segment + (headsForward(spot, bearing) ? 0 : 1);
}

function markSpot(graph: ModeGraph, barrier: PointBarrier, spot: Spot, marks: Marks): void {
  const junction = junctionAt(graph, spot);
  const half = affectedHalf(barrier, spot);
  if (barrier.blocks && barrier.fullEdge) {
    marks.on(spot.segment).closed.push({ stretch: [0, lengthOf(graph.streets, spot.segment)], half });
    return;
  }
  // One on a junction meets every vehicle that comes in, once.
  const places =
    junction === null
      ? [{ segment: spot.segment, half, at: spot.at }]
      : halvesLeaving(graph, junction).map(({ half: out, at }) => ({ segment: out >> 1, half: out ^ 1, at }));
  for (const { segment, half, at } of places) {
    if (barrier.blocks) marks.on(segment).closed.push({ stretch: [at, at], half });
    else marks.on(segment).added.push({ at, half, barrier });
  }
}

/**
 * A barrier snaps to the nearest street even if the mode may not use it: one on a street closed to trucks must not
 * hop to the next street for them. For the same reason one that belongs to a tile that is not loaded is left out.
 */
export async function markPoints(graph: ModeGraph, roads: RoadSettings, marks: Marks, pacer: Pacer): Promise<void> {
  const { index, region, unloaded } = graph.area;
  const elsewhere = new TileSearch(region);
  const accepts = (segment: number): boolean => graph.isStreet[segment] === 1;
  // Neighbours come together, so that few tiles are read twice.
  const cellOf = ({ point: [lon, lat] }: PointBarrier): number => Math.floor(lat * 25) * 1e5 + Math.floor(lon * 25);
  for (const [at, barrier] of [...roads.pointBarriers.entries()].sort(([, a], [, b]) => cellOf(a) - cellOf(b))) {
    const plain = { point: barrier.point, toleranceMetres: roads.toleranceMetres.pointBarriers, accepts };
    const search = withBearing(graph, plain, barrier.approach);
    const spot = index.nearest(search);
    const toleranceMetres = spot?.metres ?? search.toleranceMetres;
    const nearer = await elsewhere.nearest(unloaded, { ...search, toleranceMetres }, graph.profile.isStreet);
    if (!spot && !nearer) marks.strays.push(at);
    if (spot && (!nearer || nearer.spot.metres === spot.metres)) markSpot(graph, barrier, spot, marks);
    await pacer.pause();
  }
}
