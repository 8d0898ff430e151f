// One order, completed from the book.
import { addressColumnsOf } from '../formats/import/places/row-address.ts';
import { metresBetween } from '../geo/distance.ts';
import type { Bounds } from '../geo/types.ts';
import { pointText, withFormerPlaces } from '../scenario/place-check.ts';
import type { Row } from '../scenario/types.ts';
import type { Book, Match, Miss } from './book.ts';
import { COLUMN_LABELS } from './columns.ts';
import type { Customer, CustomerPlace } from './customer.ts';
import { type DayWording, type Detail, lackedDetails } from './details.ts';
import { type Identity, identityOf, type OrderCells } from './match/identity.ts';
import { textOfPoint } from './match/judge.ts';

/** A sheet's point that is farther than this from the confirmed one is worth a word. */
const FAR_METRES = 100;

export interface Day extends DayWording {
  /** Of its map. */
  bounds?: Bounds;
}

export type RemarkKind = Exclude<Miss['why'], 'new'> | 'respelling' | 'name-alone' | 'corrected' | 'other-point';

export interface Completion {
  identity: Identity;
  found: Match | Miss;
  /** Changes to the row. */
  cells: Row['attributes'];
  place: CustomerPlace | null;
  /** It has been given an address other than its own. */
  address: string | null;
  taken: Detail[];
  remark: { kind: RemarkKind; others: Customer[] } | null;
}

export function placeCells({ isConfirmed, middleOf, street }: CustomerPlace): Row['attributes'] {
  return { PlaceCheck: isConfirmed ? 'confirmed' : null, MatchedPlace: middleOf || null, AccessStreet: street || null };
}

/** The sheet's own point stays, unless it is the very one that was put right. */
function lackedPlace({ point, address }: Identity, { customer: { place }, site }: Match): CustomerPlace | null {
  if (!place) return null;
  if (point) return place.formerPoints.includes(textOfPoint(point)) ? place : null;
  if (site === 'unknown') return address ? null : place;
  // The map may have better house numbers by now.
  return place.isConfirmed || site !== 'same' ? place : null;
}

function addressCells(attributes: Row['attributes'], address: string, { language }: Day): Row['attributes'] {
  const { address: column = COLUMN_LABELS.address[language], ...parts } = addressColumnsOf(attributes);
  return { ...Object.fromEntries(Object.values(parts).map((part) => [part, null])), [column]: address };
}

function remarkOn({ point }: Identity, match: Match, isPlaced: boolean): RemarkKind | null {
  const { place } = match.customer;
  if (point && !isPlaced && place?.isConfirmed && metresBetween(point, place.point) > FAR_METRES) return 'other-point';
  if (match.site === 'former' && (isPlaced || !point)) return 'corrected';
  if (match.by === 'name-alone') return 'name-alone';
  return match.by === 'respelling' || match.site === 'respelt' ? 'respelling' : null;
}

/** `mayPlace` is false for a row whose place the user is settling by hand. */
export function complete(book: Book, row: OrderCells, day: Day, mayPlace = true): Completion {
  const identity = identityOf(row);
  const found = book.find(identity, day.bounds);
  const { attributes } = row;
  if (!found.customer) {
    const place = mayPlace && !identity.point ? book.placeAt(identity.address, day.bounds) : null;
    const remark = found.why === 'new' ? null : { kind: found.why, others: found.others };
    const cells = place ? placeCells(place) : {};
    return { identity, found, cells, place, address: null, taken: place ? ['place'] : [], remark };
  }
  const { customer } = found;
  const { cells, taken } = lackedDetails(attributes, customer, day);
  const place = mayPlace ? lackedPlace(identity, found) : null;
  const kind = remarkOn(identity, found, place !== null);
  const lacksAddress = !identity.address && (place !== null || !identity.point || found.site === 'same');
  const address = (mayPlace && (lacksAddress || kind === 'corrected') && customer.address) || null;
  if (place)
    Object.assign(cells, placeCells(place), attributes.AccessStreet && { AccessStreet: attributes.AccessStreet });
  if (address) Object.assign(cells, addressCells(attributes, address, day));
  const former = [address ? identity.address : '', place && identity.point ? pointText(row.geometry) : ''];
  if (former.some(Boolean)) cells.CorrectedFrom = withFormerPlaces(attributes, ...former);
  if (!identity.name && customer.name) cells[COLUMN_LABELS.name[day.language]] = customer.name;
  if (place || (address && !identity.point)) taken.push('place');
  return { identity, found, cells, place, address, taken, remark: kind && { kind, others: [customer] } };
}
