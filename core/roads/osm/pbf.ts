// The framing of the OSM PBF format: a length, a header and a compressed block, over and over.
import { PbfReader } from 'pbf';
import { RegionError } from '../region/errors.ts';
import { inflate } from '../region/file/compression.ts';
import type { SizedSource } from '../region/types.ts';
import { readDataBlock } from './pbf-block.ts';
import type { OsmReader, OsmSink } from './types.ts';

// Both limits are the format's own.
const MAX_HEADER_BYTES = 64 * 1024;
const MAX_BLOCK_BYTES = 32 * 1024 * 1024;
/** In a browser each read of a file is a round trip to another process, and a state has ten thousand blocks. */
const READ_AHEAD_BYTES = 2 * 1024 * 1024;
const DEGREES_PER_NANODEGREE = 1e-9;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays'];
const OTHER_COMPRESSIONS: Record<number, string> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' };

export function pbfReader(source: SizedSource): OsmReader {
  return async (sink, onRead) => {
    let offset = 0;
    let ahead: Uint8Array = new Uint8Array();
    const take = async (length: number): Promise<Uint8Array> => {
      if (offset + length > source.size) throw new RegionError('cut-off');
      if (ahead.length < length)
        ahead = await source.read(offset, Math.min(Math.max(length, READ_AHEAD_BYTES), source.size - offset));
      const taken = ahead.subarray(0, length);
      ahead = ahead.subarray(length);
      offset += length;
      return taken;
    };
    while (offset < source.size) {
      const prefix = await take(4);
      const headerLength = new DataView(prefix.buffer, prefix.byteOffset).getUint32(0);
      if (headerLength > MAX_HEADER_BYTES) throw new RegionError('damaged', `a bad block header at byte ${offset}`);
      const headerBytes = await take(headerLength);
      const { type, length } = decoding(offset, () => readBlobHeader(headerBytes));
      const blob = await take(length);
      const { data, isCompressed } = decoding(offset, () => readBlob(blob));
      const block = isCompressed ? await inflate(data, MAX_BLOCK_BYTES) : data;
      if (type === 'OSMHeader') decoding(offset, () => readFileHeader(block, sink));
      else if (type === 'OSMData') decoding(offset, () => readDataBlock(block, sink));
      await onRead(offset / source.size);
    }
  };
}

function decoding<Result>(offset: number, decode: () => Result): Result {
  try {
    return decode();
  } catch (error) {
    throw error instanceof RegionError ? error : new RegionError('damaged', `a bad block before byte ${offset}`);
  }
}

function readBlobHeader(bytes: Uint8Array): { type: string; length: number } {
  const header = { type: '', length: 0 };
  new PbfReader(bytes).readFields((field, _, pbf) => {
    if (field === 1) header.type = pbf.readString();
    else if (field === 3) header.length = pbf.readVarint();
  }, null);
  if (!header.type.startsWith('OSM') || !(header.length <= MAX_BLOCK_BYTES)) throw new RangeError('Not a block header');
  return header;
}

function readBlob(bytes: Uint8Array): { data: Uint8Array; isCompressed: boolean } {
  const pbf = new PbfReader(bytes);
  for (let field = pbf.nextField(); field; field = pbf.nextField()) {
    if (field === 1 || field === 3) return { data: pbf.readBytes(), isCompressed: field === 3 };
    if (field in OTHER_COMPRESSIONS) throw new RegionError('unsupported', `${OTHER_COMPRESSIONS[field]} compression`);
  }
  throw new RangeError('A block without data');
}

function readFileHeader(bytes: Uint8Array, sink: OsmSink): void {
  new PbfReader(bytes).readFields((field, _, pbf) => {
    if (field === 1) {
      const sides: number[] = [];
      pbf.readMessage((side) => {
        sides[side - 1] = pbf.readSVarint() * DEGREES_PER_NANODEGREE;
      }, null);
      const [west, east, north, south] = sides;
      sink.bounds([west, south, east, north]);
    } else if (field === 4) {
      const feature = pbf.readString();
      if (!KNOWN_FEATURES.includes(feature)) throw new RegionError('unsupported', `the PBF feature "${feature}"`);
    }
  }, null);
}
