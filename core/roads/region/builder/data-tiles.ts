import { boundsOf } from '../../../geo/bounds.ts';
import type { Bounds, LonLat } from '../../../geo/types.ts';
import { toWorld } from '../basemap/mercator.ts';
import { encodeAddresses } from '../file/address-block.ts';
import type { IndexedTile } from '../file/contents.ts';
import { encodeStreets } from '../file/street-block.ts';
import type { RegionWriter } from '../file/writer.ts';
import { type Address, DEGREES_PER_UNIT, type StreetTile } from '../types.ts';
import { addressesOf } from './addresses.ts';
import type { Extract } from './extract.ts';
import type { Segments } from './segments.ts';
import { StreetTiler } from './street-tiles.ts';

/** Zoom 13: squares of 3 to 5 km. */
const TILES_ACROSS = 2 ** 13;

interface Square {
  segments: number[];
  addresses: Address[];
}

function sortIntoSquares(extract: Extract, segments: Segments): Square[] {
  const squares = new Map<number, Square>();
  const squareAt = (point: LonLat): Square => {
    const { x, y } = toWorld(point);
    const key = Math.floor(y * TILES_ACROSS) * TILES_ACROSS + Math.floor(x * TILES_ACROSS);
    const square = squares.get(key) ?? { segments: [], addresses: [] };
    squares.set(key, square);
    return square;
  };
  for (let segment = 0; segment < segments.count; segment++) {
    squareAt(extract.nodes.pointOf(segments.fromNode(segment))).segments.push(segment);
  }
  for (const address of addressesOf(extract, segments)) squareAt(address.point).addresses.push(address);
  return [...squares].sort(([first], [second]) => first - second).map(([, square]) => square);
}

function boundsOfStreets({ lon, lat }: StreetTile): Bounds {
  const least = (values: Int32Array): number => values.reduce((a, b) => Math.min(a, b)) * DEGREES_PER_UNIT;
  const most = (values: Int32Array): number => values.reduce((a, b) => Math.max(a, b)) * DEGREES_PER_UNIT;
  return [least(lon), least(lat), most(lon), most(lat)];
}

/** Writes the streets and the addresses of each tile, and gives the tiles' lines of the index. */
export async function writeDataTiles(
  extract: Extract,
  segments: Segments,
  writer: RegionWriter,
  onDone: (done: number) => Promise<void>,
): Promise<IndexedTile[]> {
  const squares = sortIntoSquares(extract, segments);
  const members = squares.map((square) => square.segments);
  const tiler = new StreetTiler(extract, segments, members);
  const tiles: IndexedTile[] = [];
  for (const [tileId, { addresses }] of squares.entries()) {
    const streets = tiler.layOut(tileId);
    const segmentCount = streets.segmentId.length;
    tiles.push({
      bounds: segmentCount > 0 ? boundsOfStreets(streets) : boundsOf(addresses.map((address) => address.point)),
      segmentCount,
      streets: await writer.add(encodeStreets(streets)),
      addresses: await writer.add(encodeAddresses(addresses)),
    });
    await onDone(tiles.length / squares.length);
  }
  return tiles;
}
