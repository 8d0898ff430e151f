// The user's regions: those on the device, and those that it had no room for, which last until the tab closes.
import { deleteRegion, readRegion, readRegions, type StoredRegion, writeRegion } from './database.ts';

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

export async function findRegion(id: string): Promise<StoredRegion | undefined> {
  return unkept.get(id) ?? readRegion(id).catch(() => undefined);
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
