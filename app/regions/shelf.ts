// The user's regions: those on the device, and those that it had no room for, which last until the tab closes.
import { deleteRegion, readRegion, readRegions, type StoredRegion, writeRegion } from './database.ts';

export type { StoredRegion };

export type StorageProblem = 'full' | 'unavailable';

export interface ShelvedRegion extends StoredRegion {
  isKept: boolean;
}

const unkept = new Map<string, StoredRegion>();

/** Resolves with the reason if the region could not be kept. It can be used for this visit all the same. */
export async function shelveRegion(region: StoredRegion): Promise<StorageProblem | null> {
  try {
    await writeRegion(region);
    unkept.delete(region.id);
    return null;
  } catch (error) {
    unkept.set(region.id, region);
    return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'unavailable';
  }
}

/** The old one goes only once the fresh one is safe. Days that name it then find the fresh one. */
export async function replaceRegion(old: StoredRegion, fresh: StoredRegion): Promise<StorageProblem | null> {
  const formerIds = [...(fresh.formerIds ?? []), ...(old.formerIds ?? []), old.id].filter((id) => id !== fresh.id);
  const problem = await shelveRegion({ ...fresh, formerIds });
  if (problem || old.id === fresh.id) return problem;
  unkept.delete(old.id);
  // If it stays, it is only one more in the list.
  await deleteRegion(old.id).catch(() => null);
  return null;
}

/** Or the one that has replaced it. */
export async function findRegion(id: string): Promise<StoredRegion | undefined> {
  const exact = unkept.get(id) ?? (await readRegion(id).catch(() => undefined));
  return exact ?? (await listRegions()).regions.find(({ formerIds }) => formerIds?.includes(id));
}

export async function listRegions(): Promise<{ regions: ShelvedRegion[]; hasStorage: boolean }> {
  const kept = await readRegions().catch(() => null);
  const regions = new Map<string, ShelvedRegion>();
  for (const region of unkept.values()) regions.set(region.id, { ...region, isKept: false });
  for (const region of kept ?? []) regions.set(region.id, { ...region, isKept: true });
  const byName = [...regions.values()].sort((first, second) => first.name.localeCompare(second.name));
  return { regions: byName, hasStorage: kept !== null };
}

export async function removeRegion({ id, isKept }: ShelvedRegion): Promise<void> {
  if (isKept) await deleteRegion(id);
  unkept.delete(id);
}
