// Which street a stop is served from: one where a driver can stop, and the one that its address names.
import type { StopApproach } from '../../scenario/road-settings.ts';
import { UNSURE } from '../graph/islands.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Tags } from '../region/types.ts';
import type { Search, Spot } from '../streets/street-index.ts';
import { metresToTile, NeedsMoreTiles } from '../streets/tiles.ts';
import { isYes } from '../tags/access.ts';
import { highwayOf, isMotorway } from '../tags/highways.ts';
import { bearsName } from './street-names.ts';

/** Farther off, the street is another one of that name, or the point has been moved. */
const NAMED_STREET_METRES = 200;
/** Any street that is only this much farther is better than one where no driver can stop. */
const OTHER_STREET_METRES = 250;
/** Half the width of a wide road. No door is this near the middle of a motorway. */
const CARRIAGEWAY_METRES = 12;

/** Throws `NeedsMoreTiles` if a street that is not loaded could change the answer. */
export function nearestForSure({ area, standing }: ModeGraph, search: Search): Spot | null {
  const spot = area.index.nearest(search);
  const reach = spot?.metres ?? search.toleranceMetres;
  const isUnsure = spot !== null && standing[spot.segment] === UNSURE;
  if (isUnsure || area.unloaded.some((tile) => metresToTile(tile, search.point) <= reach)) throw new NeedsMoreTiles();
  return spot;
}

export function allowsStopping(tags: Tags): boolean {
  return !isMotorway(tags) && !highwayOf(tags).endsWith('_link') && !isYes(tags.tunnel);
}

/** The position of a vehicle on its way, and no door: it has a Bearing, or is on a motorway with nothing above or below. */
function isOnTheRoad({ metres }: Spot, tags: Tags, { bearing, street }: StopApproach): boolean {
  const isOpenMotorway = tags.highway === 'motorway' && !isYes(tags.tunnel) && !isYes(tags.bridge);
  return !street && metres <= CARRIAGEWAY_METRES && (bearing !== null || isOpenMotorway);
}

export function findKerb(graph: ModeGraph, search: Search, approach: StopApproach): Spot | null {
  const { tags } = graph.streets;
  const nearest = nearestForSure(graph, search);
  if (!nearest || isOnTheRoad(nearest, tags[nearest.segment], approach)) return nearest;
  const nearestWhere = (suits: (tags: Tags) => boolean, metres: number): Spot | null => {
    if (suits(tags[nearest.segment])) return nearest;
    const accepts = (segment: number): boolean => search.accepts(segment) && suits(tags[segment]);
    return nearestForSure(graph, { ...search, accepts, toleranceMetres: Math.min(metres, search.toleranceMetres) });
  };
  const { street } = approach;
  const named = street && nearestWhere((own) => allowsStopping(own) && bearsName(own, street), NAMED_STREET_METRES);
  return named || (nearestWhere(allowsStopping, nearest.metres + OTHER_STREET_METRES) ?? nearest);
}
