import { createGeocoder } from '../core/addresses/geocoder.ts';
import { judgeTogether } from '../core/addresses/off-map.ts';
import type { AddressMatch, Candidate } from '../core/addresses/types.ts';
import type { Region } from '../core/roads/region/types.ts';
import type { Address, FoundPlace, Geocoded } from './types.ts';

/** Between batches the caller's thread gets a turn, and may abort. */
const BATCH_SIZE = 200;

function isAddress(address: unknown): boolean {
  if (typeof address !== 'object' || address === null) return typeof address === 'string';
  const { street, houseNumber = '', postcode = '', city = '' } = address as Record<string, unknown>;
  return [street, houseNumber, postcode, city].every((part) => typeof part === 'string');
}

const foundPlace = ({ label, point }: Candidate): FoundPlace => ({ label, point });

export async function geocode(
  addresses: Address[],
  open: () => Promise<Region>,
  signal?: AbortSignal,
): Promise<Geocoded[]> {
  if (!Array.isArray(addresses)) throw new TypeError('Expected a list of addresses.');
  const faulty = addresses.findIndex((address) => !isAddress(address));
  if (faulty >= 0)
    throw new TypeError(`addresses[${faulty}] is neither a text nor { street, houseNumber, postcode, city } in texts.`);
  signal?.throwIfAborted();
  const geocoder = await createGeocoder(await open());
  const matches: AddressMatch[] = [];
  for (const address of addresses) {
    if (matches.length % BATCH_SIZE === 0) await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    matches.push(await geocoder.locate(address));
  }
  return judgeTogether(matches).matches.map(({ status, best, doubt, alternatives }) => ({
    match: status,
    point: best?.point ?? null,
    label: best?.label ?? null,
    doubt,
    alternatives: alternatives.map(foundPlace),
  }));
}
