import type { AddressMatch, Candidate } from '../../../addresses/types.ts';
import type { LonLat } from '../../../geo/types.ts';
import type { Row } from '../../../scenario/types.ts';

/** A place that the user has chosen. */
export interface Settled {
  point: LonLat;
  /** Of the match that was picked; `null` for a click on the map. */
  label: string | null;
  street?: string;
  kind?: Candidate['kind'];
}

/** A point, and the cells that say how it came about. */
export type Placement = Pick<Row, 'geometry' | 'attributes'>;

export function settledPlacement({ point: [x, y], label, street, kind }: Settled): Placement {
  return {
    geometry: { x, y },
    attributes: {
      PlaceCheck: 'confirmed',
      MatchedPlace: kind === 'street' ? label : null,
      AccessStreet: street || null,
    },
  };
}

export function matchedPlacement({ best, doubt }: AddressMatch): Placement | null {
  if (!best) return null;
  const attributes = { PlaceCheck: doubt, MatchedPlace: doubt && best.label, AccessStreet: best.street || null };
  return { geometry: { x: best.point[0], y: best.point[1] }, attributes };
}
