import { carryAddressSets } from '../../core/roads/region/address-sets.ts';
import { RegionError } from '../../core/roads/region/errors.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import { appMessages } from '../i18n/messages.ts';
import { toast } from '../ui/toast.ts';
import { type ShelvedRegion, shelveRegion } from './shelf.ts';
import { loadRegion, makeCurrent, useRegion } from './store.ts';

/** A region file with the addresses that were added to an earlier one; the same file if it lacks none. */
export async function withAddressesOf(earlier: Blob | undefined, file: Blob): Promise<Blob> {
  if (!earlier) return file;
  const bytes = await carryAddressSets(blobSource(earlier), blobSource(file)).catch((error) => {
    // A damaged region must not stand in the way of the one that replaces it.
    if (error instanceof RegionError) return null;
    throw error;
  });
  return bytes ? new Blob([bytes as BlobPart]) : file;
}

/** A region that the device has already gains the addresses that its copy in a backup has. */
export async function restoreAddresses(here: ShelvedRegion | undefined, backedUp: Uint8Array): Promise<void> {
  if (!here) return;
  const { isKept, ...region } = here;
  const file = await withAddressesOf(new Blob([backedUp as BlobPart]), region.file);
  if (file === region.file) return;
  if (await shelveRegion({ ...region, file })) toast(appMessages().numbers.notKept, { tone: 'danger' });
  if (useRegion.getState().current?.region.info.id === region.id) makeCurrent(await loadRegion(region.id));
}
