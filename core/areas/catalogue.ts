// The list of ready regions that a host keeps beside the app.
import * as v from 'valibot';
import type { Bounds } from '../geo/types.ts';
import { RegionError } from '../roads/region/errors.ts';
import type { RegionInfo } from '../roads/region/types.ts';
import { shareCovered } from './box.ts';
import { isWebAddress, request } from './download.ts';

/** Relative to the app. */
export const CATALOGUE_PATH = 'regions/catalogue.json';
const FORMAT = 'tournee-catalogue';
const VERSION = 1;
/** A region's bounds are those of its streets, which stop short of a coast or a border. */
const ENOUGH_COVERED = 0.9;
const PATIENCE_MS = 10_000;

const Entry = v.object({
  id: v.string(),
  name: v.string(),
  /** Relative to the catalogue, or a whole address. */
  file: v.string(),
  bytes: v.optional(v.number()),
  bounds: v.tuple([v.number(), v.number(), v.number(), v.number()]),
  builtAt: v.string(),
});
const Catalogue = v.object({ format: v.literal(FORMAT), version: v.literal(VERSION), regions: v.array(Entry) });

export type ReadyEntry = v.InferOutput<typeof Entry>;

export function entryOf({ id, name, bounds, builtAt }: RegionInfo, file: string, bytes?: number): ReadyEntry {
  return { id, name, file, bytes, bounds, builtAt };
}

export function writeCatalogue(regions: ReadyEntry[]): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, regions }, null, 2)}\n`;
}

export function readCatalogue(text: string, fileName: string): ReadyEntry[] {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), Catalogue), text);
  if (!read.success) throw new RegionError('not-catalogue', '', fileName);
  return read.output.regions;
}

/** With each `file` as a whole address. */
export async function fetchCatalogue(url: string): Promise<ReadyEntry[]> {
  const response = await request(url, url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  return readCatalogue(await response.text(), url)
    .map((entry) => ({ ...entry, file: new URL(entry.file, url).href }))
    .filter(({ file }) => isWebAddress(file));
}

/** The smallest region that covers the area. */
export function readyFor(entries: ReadyEntry[], box: Bounds): ReadyEntry | undefined {
  return entries
    .filter(({ bounds }) => shareCovered(box, bounds) >= ENOUGH_COVERED)
    .sort((first, second) => shareCovered(second.bounds, box) - shareCovered(first.bounds, box))[0];
}
