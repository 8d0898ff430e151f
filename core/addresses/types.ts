import type { LonLat } from '../geo/types.ts';
import type { Address } from '../roads/region/types.ts';
import type { MatchDoubt } from '../scenario/place-check.ts';

export type AddressQuery = string | { street: string; houseNumber?: string; postcode?: string; city?: string };

export interface Candidate {
  label: string;
  point: LonLat;
  /** `earlier` is the point that a row has already. */
  kind: Address['kind'] | 'corner' | 'earlier';
  /** As the map spells it. Empty for a place, and for a shop that has no address. */
  street: string;
  /** Where the map gives one. */
  postcode?: string;
  /** The town or district nearest to the point, which tells namesakes apart. */
  near?: string;
  /** From 0 to 1. A sure match has at least 0.8, and a doubtful one less. */
  confidence: number;
}

export type Doubt = MatchDoubt;

export interface AddressMatch {
  status: 'sure' | 'doubtful' | 'none';
  best: Candidate | null;
  /** Why a doubtful match is so. */
  doubt: Doubt | null;
  /** The address names one town or postcode, and its match lies in another. */
  isAway?: boolean;
  /** Of a doubtful match: its street and town are beyond doubt, and only the place along the street is not. */
  isOnStreet?: boolean;
  /** Other places that an address may mean, likeliest first. */
  alternatives: Candidate[];
}

export interface Geocoder {
  locate(query: AddressQuery): Promise<AddressMatch>;
  /** For a search box: the last word may be unfinished, and places close to `near` come first. */
  suggest(text: string, near?: LonLat): Promise<Candidate[]>;
}

export const NO_MATCH: AddressMatch = { status: 'none', best: null, doubt: null, alternatives: [] };
