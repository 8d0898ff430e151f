// The current region's sets of addresses. The stored region changes only once the new file is whole.
import type { AddedSet, AddressSource } from '../../../core/formats/address-sources/add.ts';
import { changeAddressSets } from '../../../core/roads/region/address-sets.ts';
import { RegionError } from '../../../core/roads/region/errors.ts';
import { blobSource } from '../../../core/roads/region/sources.ts';
import { enlargeRegion } from '../../../workers/region/addresses-client.ts';
import { appMessages } from '../../i18n/messages.ts';
import type { StoredRegion } from '../../regions/database.ts';
import { findRegion, shelveRegion } from '../../regions/shelf.ts';
import { loadRegion, makeCurrent, settledRegion } from '../../regions/store.ts';
import { toast } from '../../ui/toast.ts';

async function currentRegion(): Promise<StoredRegion> {
  const opened = await settledRegion();
  const stored = opened && (await findRegion(opened.region.info.id));
  if (!stored) throw new RegionError('not-on-device');
  return stored;
}

async function store(region: StoredRegion): Promise<void> {
  if (await shelveRegion(region)) toast(appMessages().numbers.notKept, { tone: 'danger' });
  makeCurrent(await loadRegion(region.id));
}

export async function addToRegion(
  sources: AddressSource[],
  onProgress: (done: number) => void,
  signal: AbortSignal,
): Promise<AddedSet[]> {
  const region = await currentRegion();
  signal.throwIfAborted();
  const { file, added } = await enlargeRegion(region.file, sources, onProgress, signal);
  signal.throwIfAborted();
  await store({ ...region, file });
  return added;
}

export async function removeFromRegion(name: string): Promise<void> {
  const region = await currentRegion();
  const bytes = await changeAddressSets(blobSource(region.file), (sets) => sets.filter((set) => set.name !== name));
  await store({ ...region, file: new Blob([bytes as BlobPart]) });
}
