// The XML parts of a zipped document, within the limit on its unpacked size.
import { Unzip, UnzipInflate, type Unzipped, unzipSync } from 'fflate';
import { IMPORT_LIMITS, MEGABYTE, refusal } from '../refusals.ts';
import type { InputFile } from '../types.ts';

/** Deflate swells at most a thousandfold, so the limit is overshot by no more than 16 MB. */
const CHUNK_BYTES = 16_384;

const isXml = (path: string): boolean => /\.(xml|rels)$/.test(path);

/** The sizes that a zip states may be false, so the real ones are counted first, and nothing is kept. */
export function unzipXml({ name, bytes }: InputFile): Unzipped {
  const tally = (): ((size: number) => void) => {
    let total = 0;
    return (size) => {
      total += size;
      if (total > IMPORT_LIMITS.unpackedMegabytes * MEGABYTE)
        throw refusal(name, 'zip-swells', { limit: IMPORT_LIMITS.unpackedMegabytes });
    };
  };
  const [countReal, countStated] = [tally(), tally()];
  const stream = new Unzip((entry) => {
    if (!isXml(entry.name)) return;
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      countReal(chunk.length);
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    stream.push(bytes.subarray(start, start + CHUNK_BYTES));
  return unzipSync(bytes, {
    filter: (entry) => {
      if (isXml(entry.name)) countStated(entry.originalSize);
      return isXml(entry.name);
    },
  });
}
