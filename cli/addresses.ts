// The house numbers that `tournee region` adds.
import { openAsBlob } from 'node:fs';
import { basename } from 'node:path';
import { type AddressSource, addAddresses } from '../core/formats/address-sources/add.ts';
import { OVERTURE_CATALOGUE } from '../core/formats/address-sources/overture/name.ts';
import { HEADER_BYTES } from '../core/roads/region/file/header.ts';
import { bytesSource, isRegionFile, verifyRegion } from '../core/roads/region/open.ts';
import { shown } from '../core/scenario/faults/wording.ts';
import { fileSource, isUrl } from '../workers/node/roads.ts';
import { UsageError } from './errors.ts';
import { checkReadable } from './files.ts';
import { counted, printLine } from './terminal.ts';

const NOUNS = { houses: 'house number', ranges: 'piece', postcodes: 'postcode centre' };

/** Each of `given` is a file, "overture", or the address of a copy of Overture's catalogue. */
export async function addressSourcesOf(given: string[], credit: string | undefined): Promise<AddressSource[]> {
  const sources: AddressSource[] = [];
  for (const path of given) {
    if (path === 'overture' || isUrl(path)) sources.push({ catalogue: isUrl(path) ? path : OVERTURE_CATALOGUE });
    else {
      await checkReadable(path);
      sources.push({ name: basename(path), file: await openAsBlob(path), credit });
    }
  }
  if (credit && !sources.some((source) => 'file' in source))
    throw new UsageError('--credit applies only with --addresses FILE.');
  return sources;
}

/** The bytes of a region file, to which addresses are added as it is; `null` for an extract. */
export async function readyRegion(path: string): Promise<Uint8Array | null> {
  await checkReadable(path);
  const source = await fileSource(path);
  if (!isRegionFile(await source.read(0, HEADER_BYTES))) return null;
  await verifyRegion(source, path);
  return source.read(0, source.size);
}

export async function withAddresses(region: Uint8Array, sources: AddressSource[]): Promise<Uint8Array> {
  if (sources.length === 0) return region;
  for (const source of sources)
    if ('catalogue' in source)
      printLine(`Asking ${source.catalogue}, and the store that it names, for the area's addresses.`);
  const { bytes, added } = await addAddresses(bytesSource(region), sources);
  for (const { name, holds, count, credit, outside, unreadable, firstUnreadable } of added) {
    const what = counted(count, NOUNS[holds]) + (holds === 'ranges' ? ' of address ranges' : '');
    printLine(`Added ${what} from ${shown(name)}${outside > 0 ? `; ${outside} lie off the map` : ''}.`);
    printLine(`Credit: ${credit.replace(/\p{C}/gu, ' ')}`);
    if (unreadable > 0)
      printLine(
        `Warning: left out ${counted(unreadable, 'row')} without a point, a street or a number, first row ${firstUnreadable}.`,
      );
  }
  return bytes;
}
