import type { InputFile } from '../core/formats/import/types.ts';
import { isTimeZone } from '../core/formats/schemas.ts';
import { checkSize } from '../core/formats/traces/read.ts';
import { learnFromFiles } from '../core/pipeline/learn-files.ts';
import type { Region, SizedSource } from '../core/roads/region/types.ts';
import type { LearnedSpeeds } from '../core/scenario/speeds/format.ts';
import type { Learned, LearnOptions, MapFile, TraceFile } from './types.ts';

/** What differs between Node and a page. */
interface Host {
  sourceOf(file: MapFile): Promise<SizedSource>;
  openMap(file?: MapFile): Promise<Region>;
}

async function load(file: TraceFile, at: number, { sourceOf }: Host): Promise<InputFile> {
  if (typeof file === 'object' && 'contents' in file) {
    const { name, contents } = file;
    return { name, bytes: typeof contents === 'string' ? new TextEncoder().encode(contents) : contents };
  }
  const name = typeof file === 'string' ? file : 'name' in file ? String(file.name) : `files[${at}]`;
  const source = await sourceOf(file);
  checkSize(name, source.size);
  return { name, bytes: await source.read(0, source.size) };
}

export async function learnSpeeds(files: TraceFile[], options: LearnOptions, host: Host): Promise<Learned> {
  const { timeZone, dateOrder, signal, onProgress } = options;
  if (!Array.isArray(files) || files.length === 0) throw new RangeError('Expected a list of at least one file.');
  if (timeZone !== undefined && !isTimeZone(timeZone))
    throw new RangeError(`timeZone is "${timeZone}"; expected a name such as UTC or Europe/Lisbon.`);
  if (dateOrder !== undefined && dateOrder !== 'day-first' && dateOrder !== 'month-first')
    throw new RangeError(`dateOrder is "${dateOrder}"; expected day-first or month-first.`);
  const { speeds, check, tallies, faults } = await learnFromFiles(
    await host.openMap(options.region),
    files.map((file, at) => () => load(file, at, host)),
    {
      timeZone,
      dateOrder,
      signal,
      earlier: options.speeds as LearnedSpeeds,
      onProgress: ({ done }) => onProgress?.(done),
    },
  );
  return {
    speeds,
    check,
    files: tallies.map(({ kind, ...file }) => file),
    faults: faults.map(({ code, values, rowId, ...fault }) => fault),
  };
}
