import { RegionError } from '../region/errors.ts';
import { isRegionFile } from '../region/file/header.ts';
import { MAX_PACKED_EXTRACT_MB, MAX_XML_EXTRACT_MB } from '../region/limits.ts';
import type { SizedSource } from '../region/types.ts';
import { pbfReader } from './pbf.ts';
import type { OsmReader } from './types.ts';
import { xmlReader } from './xml.ts';

const HEAD_BYTES = 64;
const PBF_START = '\n\tOSMHeader';
const UNREAD_FORMATS: [start: string, name: string][] = [
  ['BZh', 'bzip2 compression'],
  ['\xfd7zXZ', 'xz compression'],
  ['\xff\xe0\x04o5', 'the o5m format'],
];

/** Tells the kind of extract from its first bytes, whatever its name. With `isLimited`, a large one is refused. */
export async function extractReader(source: SizedSource, isLimited: boolean): Promise<OsmReader> {
  const head = source.size > 0 ? await source.read(0, Math.min(HEAD_BYTES, source.size)) : new Uint8Array();
  const start = String.fromCharCode(...head);
  if (source.size <= HEAD_BYTES && /^(\xef\xbb\xbf)?\s*$/.test(start)) throw new RegionError('empty');
  if (isRegionFile(head)) throw new RegionError('already-region');
  for (const [mark, name] of UNREAD_FORMATS) if (start.startsWith(mark)) throw new RegionError('unsupported', name);

  const limit = (bytes: number, megabytes: number, kind: string): void => {
    if (isLimited && bytes > megabytes * 1e6) throw new RegionError('too-large', `${megabytes} MB for ${kind}`);
  };
  const limitXml = (bytes: number): void => limit(bytes, MAX_XML_EXTRACT_MB, 'XML');
  const isPbf = start.startsWith('\0\0') && PBF_START.startsWith(start.slice(4, 4 + PBF_START.length));
  const isGzipped = start.startsWith('\x1f\x8b');
  if (isPbf || isGzipped) limit(source.size, MAX_PACKED_EXTRACT_MB, 'a compressed extract');
  else limitXml(source.size);
  return isPbf ? pbfReader(source) : xmlReader(source, isGzipped, limitXml);
}
