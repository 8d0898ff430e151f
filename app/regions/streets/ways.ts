// The ways to an area's streets that take one click, in the order in which they are tried.
import { CATALOGUE_PATH, fetchCatalogue, type ReadyEntry, readyFor } from '../../../core/areas/catalogue.ts';
import { isWebAddress } from '../../../core/areas/download.ts';
import type { MapSource } from '../add-region.ts';
import type { Area } from '../area/use-area.ts';

/** Most hosts have none. */
export function hostRegions(): Promise<ReadyEntry[]> {
  return fetchCatalogue(new URL(CATALOGUE_PATH, document.baseURI).href).catch(() => []);
}

export function waysTo({ box, replaces }: Area, name: string, offered: ReadyEntry[], sliceUrl: string): MapSource[] {
  const newer = offered.filter(({ id, builtAt }) => !replaces || (id !== replaces.id && builtAt > replaces.builtAt));
  const entry = readyFor(newer, box);
  const ways: MapSource[] = entry ? [{ kind: 'ready', entry, box: null, replaces }] : [];
  return isWebAddress(sliceUrl) ? [...ways, { kind: 'slice', url: sliceUrl, box, name, replaces }] : ways;
}
