import { readMappedGazetteer } from '../../addresses/gazetteer.ts';
import { changeAddressSets, type PackedSet } from '../../roads/region/address-sets.ts';
import { openRegion } from '../../roads/region/open.ts';
import type { AddressSet, ByteSource } from '../../roads/region/types.ts';
import { readAddressFile } from './file.ts';
import { Gatherer, type Tally } from './gatherer.ts';
import { OVERTURE } from './overture/name.ts';
import type { OnProgress } from './text.ts';

/** A file, with a credit to go before that of its layout, or Overture by the address of its catalogue. */
export type AddressSource = { name: string; file: Blob; credit?: string } | { catalogue: string };

export interface AddedSet extends AddressSet, Tally {}

/** A copy of the region file with each source as a set. If one is refused, with a `SourceError`, none is added. */
export async function addAddresses(
  regionFile: ByteSource,
  sources: AddressSource[],
  onProgress: OnProgress = () => undefined,
): Promise<{ bytes: Uint8Array; added: AddedSet[] }> {
  const region = await openRegion(regionFile);
  const mapped = await readMappedGazetteer(region);
  const packed: PackedSet[] = [];
  const added: AddedSet[] = [];
  for (const [at, source] of sources.entries()) {
    const isFile = 'file' in source;
    const report: OnProgress = (done) => onProgress((at + done) / sources.length);
    const gatherer = new Gatherer(isFile ? source.name : OVERTURE, region.info.bounds);
    const { holds, credit: own } = isFile
      ? await readAddressFile(source.file, gatherer, report)
      : await (await import('./overture/read.ts')).readOverture(source.catalogue, gatherer, report);
    const credit = [isFile && source.credit?.trim(), own].filter(Boolean).join(', ') || gatherer.source;
    const { blocks, ...set } = await gatherer.pack({ holds, credit }, mapped);
    packed.push({ ...set, blocks });
    added.push({ ...set, ...gatherer.tally });
  }
  const isKept = ({ name }: AddressSet): boolean => packed.every((set) => set.name !== name);
  return { bytes: await changeAddressSets(regionFile, (sets) => [...sets.filter(isKept), ...packed]), added };
}
