import type { House } from './gazetteer.ts';
import type { Located } from './towns.ts';
import type { Candidate, Doubt } from './types.ts';

/** Where a name and a number lead, before the rest of the line is weighed. */
export interface Spot extends Located {
  kind: Candidate['kind'];
  /** As it is shown. */
  houseNumber: string;
  cost: number;
  doubt: Doubt | null;
}

export function spotAt(house: House, cost: number, doubt: Doubt | null = null): Spot {
  const { point, city, postcode, written, isInterpolated } = house;
  return { point, city, postcode, kind: isInterpolated ? 'interpolated' : 'house', houseNumber: written, cost, doubt };
}
