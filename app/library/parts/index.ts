// What the device keeps outside the library and still backs up: each such store is one part of a backup.
import type { BackupPart } from '../../../core/formats/backup/types.ts';
import type { DayIds, StoredPart } from './part.ts';

/** By their names in the file. */
const PARTS: Record<string, () => Promise<StoredPart>> = {
  customers: async () => (await import('./customers.ts')).customersPart,
  proofs: async () => (await import('./proofs.ts')).proofsPart,
  templates: async () => (await import('./templates.ts')).templatesPart,
};

function loadParts(): Promise<(readonly [string, StoredPart])[]> {
  return Promise.all(Object.entries(PARTS).map(async ([name, load]) => [name, await load()] as const));
}

export async function collectParts(): Promise<Record<string, BackupPart>> {
  const parts: Record<string, BackupPart> = {};
  for (const [name, part] of await loadParts()) {
    const collected = await part.collect();
    if (collected) parts[name] = collected;
  }
  return parts;
}

/** All are checked before any is added. The adding resolves with whether the device took everything. */
export async function readParts(given: Record<string, BackupPart>): Promise<(dayIds: DayIds) => Promise<boolean>> {
  const steps = (await loadParts()).flatMap(([name, part]) => (given[name] ? [part.read(given[name])] : []));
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
