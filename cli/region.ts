import { MAX_AREA_KM, MIN_AREA_KM } from '../core/areas/box.ts';
import { isWebAddress } from '../core/areas/download.ts';
import { DEFAULT_SLICE_URL } from '../core/areas/slice.ts';
import type { Bounds } from '../core/geo/types.ts';
import { buildRegion, checkBox } from '../core/roads/region/build.ts';
import { RegionError } from '../core/roads/region/errors.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import { fileSource, regionNameOf } from '../workers/node/roads.ts';
import { addressSourcesOf, readyRegion, withAddresses } from './addresses.ts';
import { prepareCatalogue } from './catalogue.ts';
import { UsageError } from './errors.ts';
import { checkReadable, checkWritable, showBuildProgress, writeOutput } from './files.ts';
import { type Flags, onlyOperand, readFlags } from './flags.ts';
import { counted, printLine } from './terminal.ts';
import { fetchRegion, findTownArea } from './town.ts';

function readBox(text: string): Bounds {
  const edges = text.split(',').map((edge) => (edge.trim() ? Number(edge) : Number.NaN));
  if (edges.length === 4 && edges.every(Number.isFinite)) return edges as Bounds;
  throw new UsageError(`--bbox is "${text}"; expected west, south, east and north, as in -8.7,41.1,-8.5,41.2.`);
}

const FLAGS = [
  'out',
  'bbox',
  'name',
  'town',
  'size',
  'from',
  'slice-server',
  'catalogue',
  'addresses',
  'credit',
] as const;

type RegionFlags = Flags<(typeof FLAGS)[number]>;

function readAddress(flags: RegionFlags, name: 'from' | 'slice-server'): string | undefined {
  const text = flags.text(name);
  if (text && !isWebAddress(text)) throw new UsageError(`--${name} is "${text}"; expected an http(s):// address.`);
  return text;
}

async function build(fileName: string, name: string, bbox: Bounds | undefined): Promise<Uint8Array> {
  await checkReadable(fileName);
  return buildRegion(await fileSource(fileName), { name, fileName, bbox, onProgress: showBuildProgress });
}

function refuseUnused(flags: RegionFlags, names: (typeof FLAGS)[number][], needs: string): void {
  const unused = names.find((name) => flags.text(name));
  if (unused) throw new UsageError(`--${unused} applies only ${needs}.`);
}

/** From the extract that is given, or else from whoever has the town's streets. */
async function makeRegion(flags: RegionFlags, fileName: string | undefined): Promise<Uint8Array> {
  const [town, name, boxText] = [flags.text('town'), flags.text('name'), flags.text('bbox')];
  const box = boxText ? readBox(boxText) : undefined;
  if (box) checkBox(box);
  if (box) refuseUnused(flags, ['size'], 'without --bbox');
  if (!town) {
    refuseUnused(flags, ['size', 'from', 'slice-server'], 'with --town');
    const extract = onlyOperand(flags, 'extract');
    const ready = flags.text('addresses') ? await readyRegion(extract) : null;
    if (ready) refuseUnused(flags, ['bbox', 'name'], 'to an extract');
    return ready ?? build(extract, name ?? regionNameOf(extract), box);
  }
  const hosts = {
    catalogue: readAddress(flags, 'from'),
    slice: readAddress(flags, 'slice-server') ?? DEFAULT_SLICE_URL,
  };
  const area = await findTownArea(town, flags.number('size', { min: MIN_AREA_KM, max: MAX_AREA_KM }), box);
  return fileName
    ? build(fileName, name ?? area.name, area.box)
    : fetchRegion({ ...area, name: name ?? area.name }, hosts);
}

export async function regionCommand(words: string[]): Promise<boolean> {
  const flags = readFlags(words, FLAGS);
  const fileName = flags.text('town') && flags.operands.length === 0 ? undefined : onlyOperand(flags, 'extract');
  const [out, catalogue] = [flags.required('out'), flags.text('catalogue')];
  await checkWritable(out, [...flags.operands, ...flags.all('addresses')]);
  const sources = await addressSourcesOf(flags.all('addresses'), flags.text('credit'));
  const enter = catalogue ? await prepareCatalogue(catalogue, out) : undefined;

  const started = performance.now();
  const streets = await makeRegion(flags, fileName).catch((error) => {
    throw error instanceof RegionError && error.code === 'bad-box' ? new UsageError(error.message) : error;
  });
  const bytes = await withAddresses(streets, sources);
  await writeOutput(out, bytes);
  const { info } = await openRegion(bytesSource(bytes));
  const { name, tiles, bounds } = info;
  const segments = tiles.reduce((sum, tile) => sum + tile.segmentCount, 0);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  printLine(
    `Built "${name}" in ${seconds} s: ${counted(segments, 'street segment')} in ${counted(tiles.length, 'tile')}.`,
  );
  printLine(`It covers ${bounds.map((edge) => edge.toFixed(4)).join(',')}.`);
  printLine(`Wrote ${out} (${(bytes.length / 1e6).toFixed(1)} MB).`);
  await enter?.(info, bytes.length);
  if (catalogue) printLine(`Entered it in ${catalogue}.`);
  return true;
}
