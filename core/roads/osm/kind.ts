import { RegionError } from '../region/errors.ts';
import { isRegionFile } from '../region/file/header.ts';
import { MAX_PACKED_EXTRACT_MB, MAX_XML_EXTRACT_MB } from '../region/limits.ts';

export const HEAD_BYTES = 64;
const PBF_START = '\n\tOSMHeader';
const XML_START = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(<|$)/;
const UNREAD_FORMATS: [start: string, name: string][] = [
  ['BZh', 'bzip2 compression'],
  ['\xfd7zXZ', 'xz compression'],
  ['\xff\xe0\x04o5', 'the o5m format'],
];

export type MapFileKind = 'pbf' | 'gzip' | 'xml' | 'region';

/** By a file's first bytes, whatever its name. What is no map at all is refused. */
export function kindOfMapFile(head: Uint8Array): MapFileKind {
  const start = String.fromCharCode(...head.subarray(0, HEAD_BYTES));
  if (head.length < HEAD_BYTES && /^(\xef\xbb\xbf)?\s*$/.test(start)) throw new RegionError('empty');
  if (isRegionFile(head)) return 'region';
  if (start.startsWith('\0\0') && PBF_START.startsWith(start.slice(4, 4 + PBF_START.length))) return 'pbf';
  if (start.startsWith('\x1f\x8b')) return 'gzip';
  if (XML_START.test(start.replaceAll('\0', '')) && !start.startsWith('\0\0')) return 'xml';
  const unread = UNREAD_FORMATS.find(([mark]) => start.startsWith(mark));
  throw unread ? new RegionError('unsupported', unread[1]) : new RegionError('foreign');
}

/** Refuses an extract that is too large to be built whole. */
export function checkExtractSize(kind: MapFileKind, bytes: number): void {
  const [megabytes, what] =
    kind === 'xml' ? [MAX_XML_EXTRACT_MB, 'XML'] : [MAX_PACKED_EXTRACT_MB, 'a compressed extract'];
  if (kind !== 'region' && bytes > megabytes * 1e6) throw new RegionError('too-large', `${megabytes} MB for ${what}`);
}
