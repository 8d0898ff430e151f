// How well one spelling of a customer answers to a row.
import { metresBetween } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import { pointText } from '../../scenario/place-check.ts';
import type { Customer, CustomerPlace, Spelling } from '../customer.ts';
import { addressLikeness, type ReadAddress, readAddress } from './addresses.ts';
import { nameLikeness, numberKey, type ReadName, readName, shareWord } from './names.ts';
import { CLOSE, type Likeness, OTHER, SAME } from './words.ts';

/** Two points this close are one door. */
export const SAME_DOOR_METRES = 25;

/** `null` and the empty number are parts that it lacks. */
export interface ReadSpelling {
  number: string;
  name: ReadName | null;
  address: ReadAddress | null;
}

export interface Entry extends ReadSpelling {
  customer: Customer;
  /** Its address is not the customer's present one. */
  isFormerAddress: boolean;
}

export function readSpelling({ number, name, address }: Spelling): ReadSpelling {
  return {
    number: numberKey(number),
    name: name ? readName(name) : null,
    address: address ? readAddress(address) : null,
  };
}

export const textOfPoint = ([x, y]: LonLat): string => pointText({ x, y });

export function isAt({ point, formerPoints }: CustomerPlace, other: LonLat): boolean {
  return (
    metresBetween(point, other) <= SAME_DOOR_METRES ||
    (formerPoints.length > 0 && formerPoints.includes(textOfPoint(other)))
  );
}

/** `null` where the two have nothing to compare. An address has the last word, since a file's points may be stale. */
function siteLikeness(
  row: ReadSpelling,
  point: LonLat | null,
  { address, customer: { place } }: Entry,
): Likeness | null {
  if (row.address && address) return addressLikeness(row.address, address);
  if (!point || !place) return null;
  return isAt(place, point) ? SAME : OTHER;
}

export type Basis = 'number' | 'name' | 'respelling' | 'name-alone';

export interface Fit {
  entry: Entry;
  by: Basis;
  site: Likeness | null;
  /** The higher wins. */
  rank: number;
}

/** A known number may come with another address, or with no address and another name. */
export type Clash = 'other-address' | 'other-name';

export function judge(row: ReadSpelling, point: LonLat | null, entry: Entry): Fit | Clash | null {
  if (row.number && entry.number && row.number !== entry.number) return null;
  const site = siteLikeness(row, point, entry);
  const isByNumber = row.number !== '' && row.number === entry.number;
  if (site === OTHER) return isByNumber ? 'other-address' : null;
  const name = row.name && entry.name && nameLikeness(row.name, entry.name);
  if (isByNumber) {
    if (site === null && row.name && entry.name && !name && !shareWord(row.name, entry.name)) return 'other-name';
    return { entry, site, by: 'number', rank: 10 + 3 * (site ?? 0) + (name ?? 0) };
  }
  if (site === null) return name === SAME && !row.address && !point ? { entry, site, by: 'name-alone', rank: 1 } : null;
  if (name) return { entry, site, by: name === CLOSE || site === CLOSE ? 'respelling' : 'name', rank: name + site };
  // Orders that go by their own numbers have only an address to be known by.
  const isNameless = !row.name && !entry.name && !entry.number;
  return isNameless && site === SAME ? { entry, site, by: 'name', rank: 1 } : null;
}
