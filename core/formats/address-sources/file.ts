// An address file: a table, plain or gzipped, or a zip of tables or of a shapefile.
import { type Unzipped, unzipSync } from 'fflate';
import { SourceError } from '../../addresses/source-error.ts';
import type { Described, Gatherer } from './gatherer.ts';
import { readTable } from './table.ts';
import { type OnProgress, startsWith } from './text.ts';
import { readRanges } from './tiger.ts';

const ZIP = [0x50, 0x4b, 3, 4];
const MOST_UNPACKED_MB = 1000;
const TABLE = /\.(csv|tsv|geojson)$/i;

async function unzip(file: Blob, source: string): Promise<Unzipped> {
  const tooLarge = new SourceError('zip-too-large', { source, megabytes: MOST_UNPACKED_MB });
  if (file.size > MOST_UNPACKED_MB * 1e6) throw tooLarge;
  let total = 0;
  // Each entry is unpacked into a buffer of its stated size, so a false size cannot swell.
  return unzipSync(new Uint8Array(await file.arrayBuffer()), {
    filter({ name, originalSize }) {
      // Code-Point's Doc folder, and macOS's copies, hold tables that are no addresses.
      if (!(TABLE.test(name) || /\.(shp|dbf)$/i.test(name)) || /(^|\/)(doc|__macosx|summary)\//i.test(name))
        return false;
      total += originalSize;
      if (total > MOST_UNPACKED_MB * 1e6) throw tooLarge;
      return true;
    },
  });
}

async function readZip(file: Blob, gatherer: Gatherer, onProgress: OnProgress): Promise<Described> {
  const { source } = gatherer;
  const entries = await unzip(file, source);
  const names = Object.keys(entries);
  const tables = names.filter((name) => TABLE.test(name));
  let described: Described | undefined;
  for (const [at, name] of tables.entries())
    described = await readTable(new Blob([entries[name] as BlobPart]), gatherer, (done) =>
      onProgress((at + done) / tables.length),
    );
  for (const name of described ? [] : names.filter((each) => /\.shp$/i.test(each))) {
    const dbf = names.find((each) => each.toLowerCase() === name.toLowerCase().replace(/shp$/, 'dbf'));
    if (dbf) described = readRanges(entries[name], entries[dbf], gatherer);
  }
  if (!described) throw new SourceError('no-table', { source });
  return described;
}

export async function readAddressFile(file: Blob, gatherer: Gatherer, onProgress: OnProgress): Promise<Described> {
  const { source } = gatherer;
  if (file.size === 0 || /\.(shp|dbf|shx|xlsx?|ods|pdf|parquet)$/i.test(source))
    throw new SourceError('no-table', { source });
  if (!(await startsWith(file, ZIP))) return readTable(file, gatherer, onProgress);
  return readZip(file, gatherer, onProgress).catch((error) => {
    throw error instanceof SourceError ? error : new SourceError('damaged', { source });
  });
}
