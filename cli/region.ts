import type { Bounds } from '../core/geo/types.ts';
import { buildRegion } from '../core/roads/region/build.ts';
import { RegionError } from '../core/roads/region/errors.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import { fileSource, regionNameOf } from '../workers/node/roads.ts';
import { UsageError } from './errors.ts';
import { checkReadable, checkWritable, showBuildProgress, writeOutput } from './files.ts';
import { onlyOperand, readFlags } from './flags.ts';
import { counted, printLine } from './terminal.ts';

function readBox(text: string): Bounds {
  const edges = text.split(',').map((edge) => (edge.trim() ? Number(edge) : Number.NaN));
  if (edges.length === 4 && edges.every(Number.isFinite)) return edges as Bounds;
  throw new UsageError(`--bbox is "${text}"; expected west, south, east and north, as in -8.7,41.1,-8.5,41.2.`);
}

export async function regionCommand(words: string[]): Promise<boolean> {
  const flags = readFlags(words, ['out', 'bbox', 'name']);
  const [fileName, out, box] = [onlyOperand(flags, 'extract'), flags.required('out'), flags.text('bbox')];
  const options = {
    name: flags.text('name') ?? regionNameOf(fileName),
    fileName,
    bbox: box ? readBox(box) : undefined,
  };
  await checkWritable(out, [fileName]);
  await checkReadable(fileName);

  const started = performance.now();
  const bytes = await buildRegion(await fileSource(fileName), { ...options, onProgress: showBuildProgress }).catch(
    (error) => {
      throw error instanceof RegionError && error.code === 'bad-box' ? new UsageError(error.message) : error;
    },
  );
  await writeOutput(out, bytes);
  const { name, tiles, bounds } = (await openRegion(bytesSource(bytes))).info;
  const segments = tiles.reduce((sum, tile) => sum + tile.segmentCount, 0);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  printLine(
    `Built "${name}" in ${seconds} s: ${counted(segments, 'street segment')} in ${counted(tiles.length, 'tile')}.`,
  );
  printLine(`It covers ${bounds.map((edge) => edge.toFixed(4)).join(',')}.`);
  printLine(`Wrote ${out} (${(bytes.length / 1e6).toFixed(1)} MB).`);
  return true;
}
