import { namingFile, RegionError } from './errors.ts';
import { decodeAddresses } from './file/address-block.ts';
import { inflate } from './file/compression.ts';
import { mapTileKey, type RegionIndex, type Span } from './file/contents.ts';
import { HEADER_BYTES, readHeader } from './file/header.ts';
import { decodeStreets } from './file/street-block.ts';
import type { Address, ByteSource, Region, RegionInfo } from './types.ts';

export { isRegionFile } from './file/header.ts';
export { bytesSource } from './sources.ts';

const MAX_BLOCK_BYTES = 128e6;

interface RegionFile {
  info: RegionInfo;
  index: RegionIndex;
  /** Where the index ends and the blocks begin. */
  blocksAt: number;
  readBlock<Block>(span: Span, decode: (bytes: Uint8Array) => Block): Promise<Block>;
}

async function readPacked<Block>(
  source: ByteSource,
  [offset, length]: Span,
  decode: (bytes: Uint8Array) => Block,
): Promise<Block> {
  const packed = await source.read(offset, length);
  if (packed.length < length) throw new RegionError('cut-off');
  const bytes = await inflate(packed, MAX_BLOCK_BYTES);
  try {
    return decode(bytes);
  } catch {
    throw new RegionError('damaged', `a bad block at byte ${offset}`);
  }
}

function decodeIndex(bytes: Uint8Array): RegionIndex {
  const index: RegionIndex = JSON.parse(new TextDecoder().decode(bytes));
  const areNumbers = (values: number[], count: number): boolean =>
    values.length === count && values.every(Number.isFinite);
  const isSound =
    [index.id, index.name, index.builtAt].every((text) => typeof text === 'string') &&
    areNumbers([...index.bounds, ...index.focus], 8) &&
    index.tiles.every((tile) => areNumbers(tile.bounds, 4) && areNumbers([...tile.streets, ...tile.addresses], 4)) &&
    Object.values(index.map).every((span) => areNumbers(span, 2)) &&
    (index.addressSets ?? []).every(
      ({ name, credit, count, blocks }) =>
        typeof name === 'string' &&
        typeof credit === 'string' &&
        Number.isFinite(count) &&
        blocks.every((span) => areNumbers(span, 2)),
    );
  if (!isSound) throw new TypeError('Not an index');
  return index;
}

export async function openRegionFile(source: ByteSource, fileName?: string): Promise<RegionFile> {
  const { version, indexBytes, fileBytes } = readHeader(await source.read(0, HEADER_BYTES));
  const [index, lastByte] = await Promise.all([
    readPacked(source, [HEADER_BYTES, indexBytes], decodeIndex),
    source.read(fileBytes - 1, 1),
  ]);
  if (lastByte.length === 0) throw new RegionError('cut-off');
  const { id, name, bounds, focus, drivesOnLeft, country, builtAt } = index;
  const tiles = index.tiles.map((tile, tileId) => ({
    id: tileId,
    bounds: tile.bounds,
    segmentCount: tile.segmentCount,
  }));
  const addressSets = (index.addressSets ?? []).map(({ blocks, ...set }) => set);
  return {
    info: { version, id, name, bounds, focus, drivesOnLeft, country, builtAt, tiles, addressSets },
    index,
    blocksAt: HEADER_BYTES + indexBytes,
    readBlock: ([offset, length], decode) =>
      namingFile(fileName, () => readPacked(source, [HEADER_BYTES + indexBytes + offset, length], decode)),
  };
}

const addedSpans = ({ addressSets = [] }: RegionIndex): Span[] => addressSets.flatMap(({ blocks }) => blocks);

/** Reads the index alone; tiles are read when asked for. Rejects with a `RegionError` that names `fileName`. */
export async function openRegion(source: ByteSource, fileName?: string): Promise<Region> {
  const { info, index, readBlock } = await namingFile(fileName, () => openRegionFile(source, fileName));
  return {
    info,
    readStreets: (tileId) => readBlock(index.tiles[tileId].streets, decodeStreets),
    readAddresses: (tileId) => readBlock(index.tiles[tileId].addresses, decodeAddresses),
    async *readAddedAddresses(): AsyncIterable<Address[]> {
      for (const span of addedSpans(index)) yield readBlock(span, decodeAddresses);
    },
    readMapTile: async (zoom, x, y) => {
      const span = index.map[mapTileKey(zoom, x, y)];
      return span ? readBlock(span, (bytes) => bytes) : null;
    },
  };
}

/** Unpacks every block against its checksum, for a file that is about to be kept. */
export async function verifyRegion(source: ByteSource, fileName?: string): Promise<RegionInfo> {
  const { info, index, readBlock } = await namingFile(fileName, () => openRegionFile(source, fileName));
  const spans = [...index.tiles.flatMap((tile) => [tile.streets, tile.addresses]), ...Object.values(index.map)];
  for (const span of new Map([...spans, ...addedSpans(index)])) await readBlock(span, () => null);
  return info;
}
