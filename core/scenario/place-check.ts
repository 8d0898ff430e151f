// Whether a stop's point can be trusted. A doubt stays in its row, and is shown wherever the row is, until it is confirmed.
import type { Geometry } from '../geo/types.ts';
import type { Cell, Row } from './types.ts';

/** Why the match of an address is not sure. */
const MATCH_DOUBTS = [
  'street-spelling',
  'ambiguous',
  'number-missing',
  'street-only',
  'corner-missing',
  'name-only',
  'place-only',
  'other-town',
  'unknown-town',
  'number-range',
  'postcode-only',
  'found-online',
] as const;

export type MatchDoubt = (typeof MATCH_DOUBTS)[number];

/** `address-changed` still has the point of an earlier address. `doubtful` comes from a file that gives no cause. */
export const PLACE_DOUBTS = [...MATCH_DOUBTS, 'address-changed', 'doubtful'] as const;

export type PlaceDoubt = (typeof PLACE_DOUBTS)[number];

type Attributes = Row['attributes'];

/** Stored scenarios may have a doubtful match in a column of the user's own, under one of these names. */
const DOUBT_COLUMNS = ['Doubtful match', 'Position incertaine'];

export function doubtOf(attributes: Attributes): PlaceDoubt | null {
  const check = attributes.PlaceCheck;
  if (check) return PLACE_DOUBTS.find((doubt) => doubt === check) ?? null;
  return DOUBT_COLUMNS.some((column) => attributes[column]) ? 'doubtful' : null;
}

/** Accepting the middle of a street settles it for the plan, but the driver still has to find the door. */
export function doubtForDriver(attributes: Attributes): PlaceDoubt | null {
  return (
    doubtOf(attributes) ?? (attributes.PlaceCheck === 'confirmed' && attributes.MatchedPlace ? 'street-only' : null)
  );
}

/** What a doubtful address was taken for. */
export function matchedPlaceOf(attributes: Attributes): string {
  return String(attributes.MatchedPlace ?? DOUBT_COLUMNS.map((column) => attributes[column]).find(Boolean) ?? '');
}

/** The changes that take a row's doubt away. */
export function withoutDoubt(attributes: Attributes, check: 'confirmed' | null): Record<string, Cell> {
  const stored = DOUBT_COLUMNS.filter((column) => attributes[column]).map((column) => [column, null]);
  return { ...Object.fromEntries(stored), PlaceCheck: check, MatchedPlace: null };
}

const SEPARATOR = ' | ';
const POINT_TEXT = /^-?\d+\.\d{5}, -?\d+\.\d{5}$/;

export function pointText(geometry: Geometry | null): string {
  return geometry && 'x' in geometry ? `${geometry.y.toFixed(5)}, ${geometry.x.toFixed(5)}` : '';
}

/** The address and the point that a row had before it was put right, as far as it was. */
export function formerPlaces({ CorrectedFrom }: Attributes): string[] {
  return CorrectedFrom ? String(CorrectedFrom).split(SEPARATOR) : [];
}

/** Only the first address and the first point are kept, since those are what the user's file will bring again. */
export function withFormerPlaces(attributes: Attributes, ...places: string[]): Cell {
  const all = [...formerPlaces(attributes), ...places].filter(Boolean).map((place) => place.replaceAll('|', ' '));
  const firsts = [all.find((place) => !POINT_TEXT.test(place)), all.find((place) => POINT_TEXT.test(place))];
  return firsts.filter(Boolean).join(SEPARATOR) || null;
}

/** The changes to a row whose point somebody sets by hand. */
export function movedByHand({ attributes, geometry }: Row, street?: string): Record<string, Cell> {
  return {
    ...withoutDoubt(attributes, 'confirmed'),
    AccessStreet: street || null,
    CorrectedFrom: withFormerPlaces(attributes, pointText(geometry)),
  };
}
