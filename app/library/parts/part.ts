import type { BackupPart } from '../../../core/formats/backup/types.ts';
import { useShelf } from '../shelf.ts';

/** By the id that a day has in the backup, the id that it has on this device. */
export type DayIds = ReadonlyMap<string, string>;

/** A store outside the library that goes into backups. */
export interface StoredPart {
  /** All that it holds, or null for nothing. It rejects if that cannot be read, and no backup is made. */
  collect(): Promise<BackupPart | null>;
  /** Checks a backup's part, and throws if it is unsound. What it returns adds whatever the device lacks. */
  read(part: BackupPart): (dayIds: DayIds) => Promise<unknown>;
  /** Deletes what belongs to a day, and resolves with what puts it back. */
  forgetDay?(dayId: string): Promise<() => Promise<unknown>>;
}

/** A browser that lets nothing be stored holds nothing either. Any other failure to read is one. */
export function noneWithoutStorage(error: unknown): never[] {
  if (useShelf.getState().problem !== 'unavailable') throw error;
  return [];
}
