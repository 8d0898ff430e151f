import { RegionError } from './errors.ts';
import type { ByteSource, SizedSource } from './types.ts';

const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

export function bytesSource(bytes: Uint8Array): SizedSource {
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

export function blobSource(blob: Blob): SizedSource {
  return {
    size: blob.size,
    read: async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
  };
}

/** Reads by HTTP range. A host that ignores Range sends the whole file once, and later reads come from that copy. */
export function httpSource(url: string): ByteSource {
  let whole: SizedSource | null = null;
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const response = await fetch(url, { headers: { Range: `bytes=${offset}-${offset + length - 1}` } });
    if (response.status === RANGE_NOT_SATISFIABLE) return new Uint8Array();
    if (!response.ok) throw new RegionError('refused', String(response.status), url);
    if (response.status === PARTIAL_CONTENT) return new Uint8Array(await response.arrayBuffer());
    whole = blobSource(await response.blob());
    return whole.read(offset, length);
  };
  return {
    read: async (offset, length) => {
      try {
        return await (whole ? whole.read(offset, length) : read(offset, length));
      } catch (error) {
        throw error instanceof RegionError ? error : new RegionError('unreachable', '', url);
      }
    },
  };
}
