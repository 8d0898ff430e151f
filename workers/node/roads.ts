// Maps from the disk, for the command, the server and the library.
import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { BuildProgress } from '../../core/roads/region/build.ts';
import { bytesSource, isRegionFile, openRegion } from '../../core/roads/region/open.ts';
import { httpSource } from '../../core/roads/region/sources.ts';
import type { Region, SizedSource } from '../../core/roads/region/types.ts';

/** The path or the bytes of a region file or an OpenStreetMap extract, or the URL of a region file. */
export type Roads = string | Uint8Array;

const HEAD_BYTES = 16;

export const isUrl = (roads: string): boolean => /^https?:\/\//i.test(roads);

/** Holds no descriptor between reads, so there is nothing to close. */
export async function fileSource(path: string): Promise<SizedSource> {
  const { size } = await stat(path);
  return {
    size,
    async read(offset, length): Promise<Uint8Array> {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
      const file = await open(path);
      try {
        return bytes.subarray(0, (await file.read(bytes, 0, bytes.length, offset)).bytesRead);
      } finally {
        await file.close();
      }
    },
  };
}

/** "porto" from "maps/porto.osm.pbf". */
export function regionNameOf(path: string): string {
  return basename(path).replace(/(\.(osm|pbf|gz|xml|region))+$/i, '');
}

const sourceOf = async (roads: Roads): Promise<SizedSource> =>
  typeof roads === 'string' ? fileSource(roads) : bytesSource(roads);

const pathOf = (roads: Roads): string | undefined => (typeof roads === 'string' ? roads : undefined);

/** A region file stays as it is; an extract is built into one, without the base map unless an app will draw it. */
export async function asRegionFile(
  roads: Roads,
  onProgress?: (progress: BuildProgress) => void,
  { withoutMap = true } = {},
): Promise<Roads> {
  if (typeof roads === 'string' && isUrl(roads)) return roads;
  const source = await sourceOf(roads);
  if (isRegionFile(await source.read(0, HEAD_BYTES))) return roads;
  const { buildRegion } = await import('../../core/roads/region/build.ts');
  const fileName = pathOf(roads);
  return buildRegion(source, { name: regionNameOf(fileName ?? 'extract'), fileName, onProgress, withoutMap });
}

export async function loadRegion(roads: Roads, onProgress?: (progress: BuildProgress) => void): Promise<Region> {
  if (typeof roads === 'string' && isUrl(roads)) return openRegion(httpSource(roads), roads);
  return openRegion(await sourceOf(await asRegionFile(roads, onProgress)), pathOf(roads));
}
