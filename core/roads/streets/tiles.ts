// Which tiles of a region a day's stops need.
import { boundsOf } from '../../geo/bounds.ts';
import { METRES_PER_DEGREE, metresBetween, RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { Bounds, LonLat } from '../../geo/types.ts';
import type { Pacer } from '../pacer.ts';
import type { Region, StreetTile, TileInfo } from '../region/types.ts';
import { StreetIndex } from './street-index.ts';
import { joinTiles, type Streets } from './streets.ts';

const LEAST_MARGIN_METRES = 2000;
/** A leg is proved when it costs less than leaving the loaded streets and coming back: twice the margin. */
const MARGIN_PER_DIAGONAL = 0.6;
const WIDENING = 1.6;
/** Past this share of the region, the rest costs less than the risk of having to start again. */
const NEARLY_ALL = 0.6;
const READS_AT_ONCE = 4;

/** Thrown when the loaded streets are too few to be sure of an answer. */
export class NeedsMoreTiles extends Error {}

/** The gap between two boxes, or from a point, measured as snapping measures it. */
function metresApart(
  [west, south, east, north]: Bounds,
  [lon, lat]: LonLat | Bounds,
  [toLon, toLat] = [lon, lat],
): number {
  const across = Math.max(0, west - toLon, lon - east) * Math.cos(lat * RADIANS_PER_DEGREE);
  const up = Math.max(0, south - toLat, lat - north);
  return Math.sqrt(across * across + up * up) * METRES_PER_DEGREE;
}

export function metresToTile({ bounds }: TileInfo, point: LonLat): number {
  return metresApart(bounds, point);
}

function countSegments(tiles: TileInfo[]): number {
  return tiles.reduce((sum, { segmentCount }) => sum + segmentCount, 0);
}

export function streetTiles({ info }: Region): TileInfo[] {
  return info.tiles.filter(({ segmentCount }) => segmentCount > 0).sort((a, b) => a.id - b.id);
}

/** Ever larger sets of tiles around the stops; the last is the whole region. */
export function* wideningTiles(
  all: TileInfo[],
  stops: { point: LonLat; toleranceMetres: number }[],
  wholeBelowSegments: number,
): Generator<TileInfo[]> {
  const total = countSegments(all);
  if (total >= wholeBelowSegments) {
    const near = stops.filter((stop) => all.some((tile) => metresToTile(tile, stop.point) <= stop.toleranceMetres));
    if (near.length === 0) yield [];
    const [west, south, east, north] = boundsOf(near.map(({ point }) => point));
    const diagonal = metresBetween([west, south], [east, north]);
    let before = 0;
    for (let margin = LEAST_MARGIN_METRES + MARGIN_PER_DIAGONAL * diagonal; near.length > 0; margin *= WIDENING) {
      const tiles = all.filter(({ bounds }) => metresApart(bounds, [west, south], [east, north]) <= margin);
      if (countSegments(tiles) >= NEARLY_ALL * total) break;
      if (tiles.length > before) yield tiles;
      before = tiles.length;
    }
  }
  yield all;
}

export async function loadStreets(region: Region, wanted: TileInfo[], pacer: Pacer): Promise<Streets> {
  const tiles = new Map<number, StreetTile>();
  for (let first = 0; first < wanted.length; first += READS_AT_ONCE) {
    const ids = wanted.slice(first, first + READS_AT_ONCE).map(({ id }) => id);
    const read = await Promise.all(ids.map((id) => region.readStreets(id)));
    for (const [index, id] of ids.entries()) tiles.set(id, read[index]);
    await pacer.pause();
  }
  return joinTiles(tiles, pacer);
}

export async function loadTiles(region: Region, wanted: TileInfo[], pacer: Pacer): Promise<StreetIndex> {
  return StreetIndex.of(await loadStreets(region, wanted, pacer), pacer);
}

/** The loaded part of a region. */
export interface Area {
  region: Region;
  index: StreetIndex;
  loaded: TileInfo[];
  unloaded: TileInfo[];
}

export async function loadArea(region: Region, loaded: TileInfo[], pacer: Pacer): Promise<Area> {
  const ids = new Set(loaded.map(({ id }) => id));
  const unloaded = streetTiles(region).filter(({ id }) => !ids.has(id));
  return { region, index: await loadTiles(region, loaded, pacer), loaded, unloaded };
}

/** The tiles that are not loaded, and have streets within `metres` of some that are. */
export function tilesAround({ loaded, unloaded }: Area, metres: number): TileInfo[] {
  return unloaded.filter(({ bounds }) =>
    loaded.some(
      ({ bounds: [west, south, east, north] }) => metresApart(bounds, [west, south], [east, north]) <= metres,
    ),
  );
}
