// Snaps a stop to a street, and ties it to the turn graph.
import { metresBetween } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Location } from '../../scenario/plan.ts';
import type { StopApproach } from '../../scenario/road-settings.ts';
import { type Marks, openStretches } from '../barriers/marks.ts';
import { ISLAND } from '../graph/islands.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import { timelessVariant } from '../signs/variants.ts';
import type { Search, Spot, Stretch } from '../streets/street-index.ts';
import { pointAlong } from '../streets/streets.ts';
import { isCrossing } from '../tags/highways.ts';
import type { DeliveryHours } from '../travel.ts';
import { type Entry, entryAt, type Setting } from './entry.ts';
import { allowsStopping, findKerb, nearestForSure } from './kerb.ts';
import { signNear } from './obstacles.ts';
import { type Site, siteOf } from './sites.ts';
import { withBearing } from './spots.ts';
import { standsAt } from './stands.ts';

export interface Stop {
  point: LonLat | null;
  approach: StopApproach;
  toleranceMetres: number;
  timeZone?: string;
}

export interface LocatedStop {
  location: Location;
  site: Site;
  /** Under CurbApproach 3, one per direction; on a one-way street they are the same. */
  headings: Site[];
  /** Whether its answer depends on the working days. */
  isByGate: boolean;
  hours: DeliveryHours | null;
}

/** A driver walks this much farther sooner than wait for the delivery hours. */
const SHORT_WALK_METRES = 50;
/** From this much farther than the stop's own street, what keeps the vehicle out is worth telling. */
const LONG_WALK_METRES = 100;

const CELLS_PER_DEGREE = 4096;

/** A Morton code. */
function localityOf([lon, lat]: LonLat): number {
  const [x, y] = [Math.floor((lon + 180) * CELLS_PER_DEGREE), Math.floor((lat + 90) * CELLS_PER_DEGREE)];
  let code = 0;
  for (let bit = 20; bit >= 0; bit--) code = code * 4 + ((x >> bit) & 1) * 2 + ((y >> bit) & 1);
  return code;
}

/** A street that is open all day and hardly farther than `spot`. */
function openStreetBeside(graph: ModeGraph, search: Search, spot: Spot, { links }: Setting): Spot | null {
  const isOpen = (half: number): boolean => Boolean(links?.isReached(half) && links.leadsBack(half));
  const accepts = (segment: number): boolean =>
    search.accepts(segment) &&
    allowsStopping(graph.streets.tags[segment]) &&
    (isOpen(2 * segment) || isOpen(2 * segment + 1));
  const toleranceMetres = Math.min(search.toleranceMetres, spot.metres + SHORT_WALK_METRES);
  return nearestForSure(graph, { ...search, accepts, toleranceMetres });
}

function located(
  graph: ModeGraph,
  point: LonLat,
  spot: Spot,
  entry: Entry,
  turnsRound: boolean,
): Omit<LocatedStop, 'isByGate'> {
  const { stands, siteFor, hours } = entry;
  const snapped = pointAlong(graph.streets, spot.segment, spot.at);
  const site = siteFor(stands, localityOf(snapped));
  const metresToStreet = metresBetween(point, snapped);
  const isFar = metresToStreet > LONG_WALK_METRES;
  const sign = hours?.sign ?? (isFar ? signNear(graph, point, metresToStreet - LONG_WALK_METRES) : undefined);
  return {
    location: { status: stands.length > 0 ? 0 : 5, snapped, metresToStreet, ...(sign && { sign }) },
    site,
    headings: turnsRound && stands.length === 2 ? stands.map((stand) => siteFor([stand], site.locality)) : [site, site],
    hours,
  };
}

function timelessSetting({ area, mode, openStreets }: ModeGraph): Setting {
  return { links: openStreets?.seenFrom(null) ?? null, variant: timelessVariant(area, mode) };
}

export function locateStop(
  graph: ModeGraph,
  marks: Marks,
  stop: Stop,
  setting: Setting = timelessSetting(graph),
): LocatedStop {
  const { point, approach, toleranceMetres } = stop;
  const { streets, standing } = graph;
  const unlocated = (status: 1 | 3): LocatedStop => {
    const site = siteOf(graph, marks, [], 0);
    const sign = point && status === 1 ? signNear(graph, point, toleranceMetres) : undefined;
    const location = { status, snapped: null, metresToStreet: null, ...(sign && { sign }) };
    return { location, site, headings: [site, site], isByGate: false, hours: null };
  };
  if (!point) return unlocated(1);
  const accepts = (segment: number): boolean => standing[segment] !== ISLAND && !isCrossing(streets.tags[segment]);
  const anywhere = withBearing(graph, { point, toleranceMetres, accepts }, approach);
  const openOn = (segment: number): Stretch[] | undefined => openStretches(graph, marks, segment);
  const isOpen = (segment: number): boolean => accepts(segment) && openOn(segment)?.length !== 0;
  const search = { ...anywhere, accepts: isOpen, openStretches: openOn };
  const kerb = findKerb(graph, search, approach);
  if (!kerb) return unlocated(marks.size > 0 && nearestForSure(graph, anywhere) ? 3 : 1);

  const entryFor = (spot: Spot): Entry =>
    entryAt(graph, marks, standsAt(graph, marks, spot, approach), setting, stop.timeZone);
  const own = entryFor(kerb);
  const beside = own.hours && openStreetBeside(graph, search, kerb, setting);
  const other = beside && entryFor(beside);
  const [spot, entry] = beside && other && other.stands.length > 0 && !other.hours ? [beside, other] : [kerb, own];
  return { ...located(graph, search.point, spot, entry, approach.curb === 3), isByGate: own.isByGate };
}
