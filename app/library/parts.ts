// What the device keeps outside the library and still backs up: each such store is one part of a backup.
import type { BackupPart } from '../../core/formats/backup.ts';

/** By the id that a day has in the backup, the id that it has on this device. */
export type DayIds = ReadonlyMap<string, string>;

export interface StoredPart {
  /** All that it holds. It rejects if that cannot be read, and no backup is made. */
  collect(): Promise<BackupPart>;
  /** Checks a backup's part, and throws if it is unsound. What it returns adds whatever the device lacks. */
  read(part: Required<BackupPart>): (dayIds: DayIds) => Promise<void>;
  /** Deletes what belongs to a day, and resolves with what puts it back. */
  forgetDay?(dayId: string): Promise<() => Promise<void>>;
}

export type StoredParts = Record<string, () => Promise<StoredPart>>;

let loaders: StoredParts = {};

/** The stores stand on the library, so it is told of them from above. */
export function setStoredParts(parts: StoredParts): void {
  loaders = parts;
}

function loadParts(): Promise<(readonly [string, StoredPart])[]> {
  return Promise.all(Object.entries(loaders).map(async ([name, load]) => [name, await load()] as const));
}

export async function collectParts(): Promise<Record<string, BackupPart>> {
  const collected = (await loadParts()).map(async ([name, part]) => [name, await part.collect()]);
  return Object.fromEntries(await Promise.all(collected));
}

/** All are checked before any is added. The adding resolves with whether the device took everything. */
export async function readParts(given: Record<string, BackupPart>): Promise<(dayIds: DayIds) => Promise<boolean>> {
  const steps = (await loadParts()).flatMap(([name, part]) =>
    given[name] ? [part.read({ files: [], ...given[name] })] : [],
  );
  return async (dayIds) => {
    const results = await Promise.allSettled(steps.map((add) => add(dayIds)));
    return results.every(({ status }) => status === 'fulfilled');
  };
}

/** Resolves with what puts it all back. */
export async function forgetPartsOf(dayId: string): Promise<() => Promise<unknown>> {
  const steps = await Promise.all((await loadParts()).map(([, part]) => part.forgetDay?.(dayId)));
  return () => Promise.all(steps.map((putBack) => putBack?.()));
}
