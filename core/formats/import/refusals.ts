// What is refused before any parsing: by size, and by the first bytes.
import { type FaultCode, makeFault } from '../../scenario/faults/index.ts';
import type { FaultValues } from '../../scenario/faults/wording.ts';
import { ImportError } from './types.ts';

export const MEGABYTE = 1_000_000;

export const IMPORT_LIMITS = {
  tableMegabytes: 25,
  /** JSON may hold a travel matrix. */
  jsonMegabytes: 500,
  unpackedMegabytes: 100,
  rows: 50_000,
  columns: 500,
} as const;

export function refusal(file: string, code: FaultCode, values: FaultValues = {}, rowNumber?: number): ImportError {
  return new ImportError([makeFault('error', code, { rowNumber }, { ...values, file })]);
}

/** Needs no more than the file's name and size, so that a caller can ask before it reads the file. */
export function checkFileSize(name: string, size: number): void {
  const limit = /\.json$/i.test(name) ? IMPORT_LIMITS.jsonMegabytes : IMPORT_LIMITS.tableMegabytes;
  if (size > limit * MEGABYTE) throw refusal(name, 'file-too-large', { megabytes: Math.ceil(size / MEGABYTE), limit });
}

export function checkTableSize(name: string, rows: number, columns: number): void {
  if (rows <= IMPORT_LIMITS.rows && columns <= IMPORT_LIMITS.columns) return;
  throw refusal(name, 'too-many-cells', { rows: IMPORT_LIMITS.rows, columns: IMPORT_LIMITS.columns });
}

const SIGNATURES: [start: string, kind: string][] = [
  ['%PDF', 'PDF'],
  ['\x89PNG', 'PNG'],
  ['\xff\xd8\xff', 'JPEG'],
  ['GIF8', 'GIF'],
  ['\x1f\x8b', 'gzip'],
  ['{\\rtf', 'RTF'],
  ['SQLite format', 'SQLite'],
  ['PMTiles', 'map'],
  ['\xff\xfe\0\0', 'UTF-32'],
  ['\0\0\xfe\xff', 'UTF-32'],
];

/** Refuses by name the kinds of file that are known not to be text. `head` is the first bytes, a character each. */
export function checkSignature(name: string, head: string): void {
  const isOsm = head.slice(0, 32).includes('OSMHeader');
  const kind = isOsm ? 'OpenStreetMap' : SIGNATURES.find(([start]) => head.startsWith(start))?.[1];
  if (kind) throw refusal(name, 'wrong-kind', { kind });
}
