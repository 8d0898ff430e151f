import { RegionError } from '../errors.ts';

const REGION_VERSION = 2;
export const HEADER_BYTES = 20;
const MAGIC = new TextEncoder().encode('TOURNEE\x1a');

export interface Header {
  version: number;
  indexBytes: number;
  fileBytes: number;
}

/** From the first 8 bytes or more of a file. */
export function isRegionFile(head: Uint8Array): boolean {
  return MAGIC.every((byte, index) => head[index] === byte);
}

export function writeHeader({ version, indexBytes, fileBytes }: Header): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES);
  bytes.set(MAGIC);
  const view = new DataView(bytes.buffer);
  view.setUint32(8, version, true);
  view.setUint32(12, indexBytes, true);
  view.setUint32(16, fileBytes, true);
  return bytes;
}

export function readHeader(bytes: Uint8Array): Header {
  if (bytes.length === 0) throw new RegionError('empty');
  if (!bytes.subarray(0, MAGIC.length).every((byte, index) => byte === MAGIC[index]))
    throw new RegionError('not-region');
  if (bytes.length < HEADER_BYTES) throw new RegionError('cut-off');
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const version = view.getUint32(8, true);
  if (version > REGION_VERSION) throw new RegionError('newer', String(version));
  const header = { version, indexBytes: view.getUint32(12, true), fileBytes: view.getUint32(16, true) };
  if (version === 0 || HEADER_BYTES + header.indexBytes > header.fileBytes)
    throw new RegionError('damaged', 'a bad header');
  return header;
}
