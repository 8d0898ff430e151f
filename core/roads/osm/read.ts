import { RegionError } from '../region/errors.ts';
import type { SizedSource } from '../region/types.ts';
import { checkExtractSize, HEAD_BYTES, kindOfMapFile } from './kind.ts';
import { pbfReader } from './pbf.ts';
import type { OsmReader } from './types.ts';
import { xmlReader } from './xml.ts';

/** With `isLimited`, an extract past the size limit is refused before it is read. */
export async function extractReader(source: SizedSource, isLimited: boolean): Promise<OsmReader> {
  const kind = kindOfMapFile(await source.read(0, Math.min(HEAD_BYTES, source.size)));
  if (kind === 'region') throw new RegionError('already-region');
  if (isLimited) checkExtractSize(kind, source.size);
  if (kind === 'pbf') return pbfReader(source);
  return xmlReader(source, kind === 'gzip', (bytes) => isLimited && checkExtractSize('xml', bytes));
}
