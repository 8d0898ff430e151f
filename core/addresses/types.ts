import type { LonLat } from '../geo/types.ts';
import type { Address } from '../roads/region/types.ts';

export type AddressQuery = string | { street: string; houseNumber?: string; postcode?: string; city?: string };

export interface Candidate {
  label: string;
  point: LonLat;
  kind: Address['kind'];
  /** From 0 to 1. A sure match has at least 0.8, and a doubtful one less. */
  confidence: number;
}

export type Doubt = 'street-spelling' | 'ambiguous' | 'number-missing' | 'street-only' | 'place-only' | 'other-town';

export interface AddressMatch {
  status: 'sure' | 'doubtful' | 'none';
  best: Candidate | null;
  /** Why a doubtful match is so. */
  doubt: Doubt | null;
  /** Other places that a doubtful address may mean, likeliest first. */
  alternatives: Candidate[];
}

export interface Geocoder {
  locate(query: AddressQuery): AddressMatch;
  /** For a search box: the last word may be unfinished, and places close to `near` come first. */
  suggest(text: string, near?: LonLat): Candidate[];
}
