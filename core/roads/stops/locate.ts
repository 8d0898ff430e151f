// Snaps a stop to a street, and decides in which directions a vehicle may stand there.
import { metresBetween } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Location } from '../../scenario/plan.ts';
import type { StopApproach } from '../../scenario/road-settings.ts';
import { isCovered, type Marks, openStretches, readingAt } from '../barriers/marks.ts';
import { ISLAND, JOINED, UNSURE } from '../graph/islands.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Search, Spot, Stretch } from '../streets/street-index.ts';
import { pointAlong } from '../streets/streets.ts';
import { metresToTile, NeedsMoreTiles } from '../streets/tiles.ts';
import { isCrossing } from '../tags/highways.ts';
import { type Site, type Stand, siteOf } from './sites.ts';
import { halfForCurb, halvesLeaving, headsForward, junctionAt, withBearing } from './spots.ts';

export interface Stop {
  point: LonLat | null;
  approach: StopApproach;
  toleranceMetres: number;
}

export interface LocatedStop {
  location: Location;
  site: Site;
  /** Under CurbApproach 3, one per direction; on a one-way street they are the same. */
  headings: Site[];
}

const CELLS_PER_DEGREE = 4096;

/** A Morton code. */
function localityOf([lon, lat]: LonLat): number {
  const [x, y] = [Math.floor((lon + 180) * CELLS_PER_DEGREE), Math.floor((lat + 90) * CELLS_PER_DEGREE)];
  let code = 0;
  for (let bit = 20; bit >= 0; bit--) code = code * 4 + ((x >> bit) & 1) * 2 + ((y >> bit) & 1);
  return code;
}

/** Throws `NeedsMoreTiles` if a street that is not loaded could change the answer. */
function nearestForSure({ area, standing }: ModeGraph, search: Search): Spot | null {
  const spot = area.index.nearest(search);
  const reach = spot?.metres ?? search.toleranceMetres;
  const isUnsure = spot !== null && standing[spot.segment] === UNSURE;
  if (isUnsure || area.unloaded.some((tile) => metresToTile(tile, search.point) <= reach)) throw new NeedsMoreTiles();
  return spot;
}

function standsAt(graph: ModeGraph, marks: Marks, spot: Spot, { curb, bearing }: StopApproach): Stand[] {
  const kerb = graph.area.region.info.drivesOnLeft ? 2 : 1;
  const stand = (half: number, at: number): Stand[] => {
    if (graph.factor[half] === Infinity || isCovered(marks, half, at)) return [];
    const hasSide = spot.side !== 'on' && half >> 1 === spot.segment;
    const ownSide = half === halfForCurb(spot, 1) ? 1 : 2;
    const side = hasSide ? ownSide : curb === 1 || curb === 2 ? curb : kerb;
    return [{ half, at, side, reading: readingAt(graph, marks, half, at) }];
  };
  const junction = curb === 0 ? junctionAt(graph, spot) : null;
  if (junction !== null && !graph.isShut[junction]) {
    const joined = halvesLeaving(graph, junction).filter(({ half }) => graph.standing[half >> 1] === JOINED);
    return joined.flatMap(({ half, at }) => [...stand(half, at), ...stand(half ^ 1, at)]);
  }
  const first = 2 * spot.segment + (bearing === null || headsForward(spot, bearing) ? 0 : 1);
  const both = [...stand(first, spot.at), ...stand(first ^ 1, spot.at)];
  // A stop on the centre line is on whichever side is asked for, but the vehicle still may not turn round there.
  return curb === 1 || curb === 2 ? both.filter(({ side }) => side === curb).slice(0, 1) : both;
}

export function locateStop(graph: ModeGraph, marks: Marks, { point, approach, toleranceMetres }: Stop): LocatedStop {
  const { streets, standing } = graph;
  const unlocated = (status: 1 | 3): LocatedStop => {
    const site = siteOf(graph, marks, [], 0);
    return { location: { status, snapped: null, metresToStreet: null }, site, headings: [site, site] };
  };
  if (!point) return unlocated(1);
  const accepts = (segment: number): boolean => standing[segment] !== ISLAND && !isCrossing(streets.tags[segment]);
  const search = withBearing(graph, { point, toleranceMetres, accepts }, approach);
  const openOn = (segment: number): Stretch[] | undefined => openStretches(graph, marks, segment);
  const isOpen = (segment: number): boolean => accepts(segment) && openOn(segment)?.length !== 0;
  const spot = nearestForSure(graph, { ...search, accepts: isOpen, openStretches: openOn });
  if (!spot) return unlocated(marks.size > 0 && nearestForSure(graph, search) ? 3 : 1);

  const snapped = pointAlong(streets, spot.segment, spot.at);
  const stands = standsAt(graph, marks, spot, approach);
  const siteFor = (some: Stand[]): Site => siteOf(graph, marks, some, localityOf(snapped));
  const site = siteFor(stands);
  const turnsRound = approach.curb === 3 && stands.length === 2;
  return {
    location: { status: stands.length > 0 ? 0 : 5, snapped, metresToStreet: metresBetween(search.point, snapped) },
    site,
    headings: turnsRound ? stands.map((stand) => siteFor([stand])) : [site, site],
  };
}
