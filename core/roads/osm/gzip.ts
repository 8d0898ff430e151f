// fflate streams gzip files of several members, which browsers refuse, but it does not check their checksums.
import { Gunzip } from 'fflate';
import { RegionError } from '../region/errors.ts';

/** Gzip swells at most a thousandfold, so slices of this size keep each piece of output small. */
const SLICE_BYTES = 1 << 14;
const TRAILER_BYTES = 8;
const FFLATE_UNEXPECTED_END = 0;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function extendCrc(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let index = 0; index < bytes.length; index++) crc = CRC_TABLE[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/** Takes a gzip file piece by piece, and gives what it holds to `feed`. The last member is checked against its trailer. */
export function gunzipping(feed: (bytes: Uint8Array) => void): (bytes: Uint8Array, isLast: boolean) => void {
  let member = { crc: 0, length: 0 };
  let trailer: number[] = [];
  const gunzip = new Gunzip((bytes) => {
    member = { crc: extendCrc(member.crc, bytes), length: (member.length + bytes.length) | 0 };
    feed(bytes);
  });
  gunzip.onmember = () => {
    member = { crc: 0, length: 0 };
  };
  return (bytes, isLast) => {
    try {
      for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
        gunzip.push(bytes.subarray(start, start + SLICE_BYTES), isLast && start + SLICE_BYTES >= bytes.length);
      }
    } catch (error) {
      if (error instanceof RegionError) throw error;
      const isCutOff = (error as { code?: number }).code === FFLATE_UNEXPECTED_END;
      throw new RegionError(isCutOff ? 'cut-off' : 'damaged', 'its gzip data does not unpack');
    }
    trailer = [...trailer, ...bytes.subarray(-TRAILER_BYTES)].slice(-TRAILER_BYTES);
    if (!isLast) return;
    const view = new DataView(Uint8Array.from(trailer).buffer);
    if (trailer.length < TRAILER_BYTES || view.getInt32(4, true) !== member.length) throw new RegionError('cut-off');
    if (view.getInt32(0, true) !== member.crc) throw new RegionError('damaged', 'its gzip checksum is wrong');
  };
}
