import { RegionError } from '../errors.ts';

export function concatenate(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

async function transform(bytes: Uint8Array, stream: CompressionStream, limit: number): Promise<Uint8Array> {
  const writer = stream.writable.getWriter();
  // A failure reaches the reader as well, and is reported there.
  Promise.all([writer.write(bytes as Uint8Array<ArrayBuffer>), writer.close()]).catch(() => undefined);
  const reader = stream.readable.getReader();
  const parts: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    length += part.value.length;
    if (length > limit) {
      await reader.cancel();
      throw new RangeError('Past the limit');
    }
    parts.push(part.value);
  }
  return concatenate(parts);
}

/** To zlib's format, by the platform's own compressor. */
export function deflate(bytes: Uint8Array): Promise<Uint8Array> {
  return transform(bytes, new CompressionStream('deflate'), Infinity);
}

/** From zlib's format, checking its checksum and that the result stays within `limit` bytes. */
export async function inflate(bytes: Uint8Array, limit: number): Promise<Uint8Array> {
  try {
    return await transform(bytes, new DecompressionStream('deflate'), limit);
  } catch {
    throw new RegionError('damaged', 'a compressed block does not unpack');
  }
}
