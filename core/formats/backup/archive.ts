import type { LearnedSpeeds } from '../../scenario/speeds/format.ts';
import type { PackedSolution } from '../link/packed-solution.ts';
import type { SavedScenario } from '../service/write.ts';

import type { BackedUpRegion, StoredDay } from './types.ts';

export interface Index {
  format: string;
  version: number;
  days: (Omit<StoredDay, 'scenario' | 'solution'> & { scenario: SavedScenario; solution: PackedSolution | null })[];
  regions: (Omit<BackedUpRegion, 'bytes'> & { checksum: number })[];
  /** From version 2. Days mention the speeds that they use, and each of those stands once in `speedsOfDays`. */
  speeds?: LearnedSpeeds[];
  speedsOfDays?: LearnedSpeeds[];
  /** From version 3, with the checksum of each file. */
  parts?: Record<string, { data: unknown; checksums: number[] }>;
}

export const FORMAT = 'tournee-backup';
export const VERSION = 3;
export const INDEX_NAME = 'backup.json';
export const MAX_UNPACKED_BYTES = 2e9;

export const regionPath = (at: number): string => `regions/${at + 1}.region`;
export const partPath = (name: string, at: number): string => `${name}/${at + 1}`;

/** 32-bit FNV-1a. The ZIP reader does not verify the archive's own checksums. */
export function checksumOf(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash >>> 0;
}
