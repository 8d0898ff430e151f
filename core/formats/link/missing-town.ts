// A navigation app looks an address up in the whole world, so one without its town leads astray.
import { metresBetween } from '../../geo/distance.ts';
import { addressLine } from '../../scenario/contact.ts';
import type { Row } from '../../scenario/types.ts';
import { partOf } from '../import/places/query.ts';
import { addressOfRow } from '../import/places/row-address.ts';

const SAME_TOWN_METRES = 2000;
/** A word after the street and its number, as in "12, rue Haute, Caen" or "Hauptstr. 5 10115 Berlin". */
const ENDS_IN_TOWN =
  /\p{L}{3}.*,(?!\s*(unit|suite|flat|apt|apto|piso|local|bât|bat|gate|porte)\b)[^,]*\p{L}{3}[^,\d]*(,|$)|\p{L}.*\b\d{5},? \p{L}{3}|, *\d{5}\b/iu;

function ownPart({ attributes }: Row, part: 'postcode' | 'city'): string {
  return partOf(addressOfRow(attributes) ?? '', part);
}

function neighboursTown({ geometry }: Row, places: Row[]): string | undefined {
  if (!geometry || !('x' in geometry)) return undefined;
  const metres = ({ geometry: other }: Row): number =>
    other && 'x' in other ? metresBetween([geometry.x, geometry.y], [other.x, other.y]) : Number.POSITIVE_INFINITY;
  const near = places.filter((row) => metres(row) < SAME_TOWN_METRES).sort((a, b) => metres(a) - metres(b));
  return near.map((row) => ownPart(row, 'city')).find(Boolean);
}

/** What to add to the row's address: its own postcode and town, or else a neighbour's town, or else the map's name. */
export function missingTown(row: Row, places: Row[], regionName: string): string {
  const line = addressLine(row);
  const parts = line.toLowerCase().split(/\s*,\s*/);
  const lacking = (...words: string[]): string =>
    words.filter((word) => word && !parts.includes(word.toLowerCase())).join(' ');
  const own = [ownPart(row, 'postcode'), ownPart(row, 'city')];
  if (own.some(Boolean)) return lacking(...own);
  return line === '' || ENDS_IN_TOWN.test(line) ? '' : lacking(neighboursTown(row, places) ?? regionName);
}
