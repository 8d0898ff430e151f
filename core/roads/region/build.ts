import type { Bounds } from '../../geo/types.ts';
import { extractReader } from '../osm/read.ts';
import type { OsmReader } from '../osm/types.ts';
import { writeBaseMap } from './basemap/write.ts';
import { writeDataTiles } from './builder/data-tiles.ts';
import { readExtract } from './builder/extract.ts';
import { Segments } from './builder/segments.ts';
import { whereaboutsOf } from './builder/whereabouts.ts';
import { namingFile, RegionError } from './errors.ts';
import { RegionWriter } from './file/writer.ts';
import type { SizedSource } from './types.ts';

export interface BuildProgress {
  stage: 'reading' | 'streets' | 'map';
  /** Of the whole build, from 0 to 1. */
  done: number;
}

export interface BuildOptions {
  name: string;
  /** For error messages. */
  fileName?: string;
  /** Keeps only this part of the extract. */
  bbox?: Bounds;
  /** In place of the id that is made from the contents, for a region that keeps its identity when rebuilt. */
  id?: string;
  /** Leaves out the base map, which is half the work, for a region that will only be planned on. */
  withoutMap?: boolean;
  onProgress?: (progress: BuildProgress) => void;
  signal?: AbortSignal;
}

const STAGE_SHARES: Record<BuildProgress['stage'], [start: number, end: number]> = {
  reading: [0, 0.4],
  streets: [0.4, 0.6],
  map: [0.6, 1],
};

/** From an OSM extract (PBF, XML or gzipped XML) to a region file. Bad input rejects with a `RegionError`. */
export function buildRegion(source: SizedSource, options: BuildOptions): Promise<Uint8Array> {
  return namingFile(options.fileName ?? options.name, async () =>
    buildRegionFromElements(await extractReader(source, !options.bbox), options),
  );
}

export async function buildRegionFromElements(read: OsmReader, options: BuildOptions): Promise<Uint8Array> {
  const { name, bbox, onProgress, signal } = options;
  if (bbox) checkBox(bbox);
  const whole = options.withoutMap ? STAGE_SHARES.streets[1] : 1;
  const reporter = (stage: BuildProgress['stage']) => async (done: number) => {
    signal?.throwIfAborted();
    const [start, end] = STAGE_SHARES[stage];
    onProgress?.({ stage, done: (start + (end - start) * done) / whole });
  };

  const extract = await readExtract(read, bbox, reporter('reading'));
  const { streetCount, brokenStreetCount } = extract;
  if (brokenStreetCount * 2 > streetCount)
    throw new RegionError('missing-nodes', `${brokenStreetCount} of its ${streetCount}`);
  const segments = new Segments(extract);
  if (segments.count === 0) throw new RegionError(bbox ? 'no-streets-in-box' : 'no-streets');
  const whereabouts = await whereaboutsOf(extract, segments);
  const writer = new RegionWriter();
  const tiles = await writeDataTiles(extract, segments, writer, reporter('streets'));
  const id = options.id ?? writer.fingerprint;
  const map = options.withoutMap ? {} : await writeBaseMap(extract, whereabouts, writer, reporter('map'));
  const { bounds, focus, country, drivesOnLeft } = whereabouts;
  const builtAt = new Date().toISOString();
  return writer.finish({ id, name, bounds, focus, country, drivesOnLeft, builtAt, tiles, map });
}

export function checkBox(box: Bounds): void {
  const [west, south, east, north] = box;
  const isBox = -180 <= west && west < east && east <= 180 && -90 <= south && south < north && north <= 90;
  if (!isBox) throw new RegionError('bad-box', box.join(','));
}
