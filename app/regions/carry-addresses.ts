import { carryAddressSets } from '../../core/roads/region/address-sets.ts';
import { RegionError } from '../../core/roads/region/errors.ts';
import { blobSource } from '../../core/roads/region/sources.ts';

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
