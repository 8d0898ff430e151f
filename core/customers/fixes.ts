// A place that was put right, into the book, with the address and the point that a sheet will bring again.
import { isDemoOrder } from '../demo/orders.ts';
import type { Bounds, LonLat } from '../geo/types.ts';
import { formerPlaces } from '../scenario/place-check.ts';
import type { Scenario } from '../scenario/types.ts';
import { Book } from './book.ts';
import { type Customer, newCustomer, spellingOf } from './customer.ts';
import { customerOfRow, hasFix, placeOfRow } from './learn.ts';
import { identityOf, type OrderCells } from './match/identity.ts';
import { textOfPoint } from './match/judge.ts';
import { withSpellings } from './merge.ts';

const MOST_FORMER_POINTS = 4;

function formerOf({ attributes }: OrderCells): { address: string; point: LonLat | null } {
  const places = formerPlaces(attributes);
  const point = places.find((text) => /^-?[\d.]+, -?[\d.]+$/.test(text));
  const [lat, lon] = point?.split(', ').map(Number) ?? [];
  return { address: places.find((text) => text !== point) ?? '', point: point ? [lon, lat] : null };
}

/** Its address is known to be a good one, so an order that is sent elsewhere does not move it. */
function isEstablished({ place, handouts }: Customer): boolean {
  return place !== null && (place.isConfirmed || handouts.length > 0);
}

export interface Fix {
  customer: Customer;
  /** The customer at the address that was typed over. Whether it has moved, only the user knows. */
  left: Customer | null;
}

/** `from` is the point that the row had just before. `null` unless the row holds a fix. */
export function fixOf(book: Book, row: OrderCells, bounds?: Bounds, from: LonLat | null = null): Fix | null {
  const place = hasFix(row) && placeOfRow(row);
  if (!place) return null;
  const [identity, former] = [identityOf(row), formerOf(row)];
  const tries = [identity.point, from, former.point].map((point) => book.find({ ...identity, point }, bounds));
  const here = tries.find((found) => found.customer && found.by !== 'name-alone')?.customer;
  const there = former.address
    ? book.find({ ...identity, address: former.address, point: null }, bounds).customer
    : null;
  const left = there && there !== here && (here || isEstablished(there)) ? there : null;
  const known = here ?? (left ? null : there);
  const isOnlyPoint = !identity.address && former.point !== null;
  const customer =
    known ?? customerOfRow(book, row, bounds) ?? (isOnlyPoint ? newCustomer(spellingOf(identity)) : null);
  if (!customer) return null;

  const old = known?.place;
  const keepsPlace = old?.isConfirmed && !place.isConfirmed && known === here;
  const points = [former.point, known === here ? old?.point : null].flatMap((point) =>
    point ? textOfPoint(point) : [],
  );
  const formerPoints = [...new Set([...(old?.formerPoints ?? []), ...(left ? [] : points)])]
    .filter((text) => text !== textOfPoint(place.point))
    .slice(-MOST_FORMER_POINTS);
  const fixed: Customer = {
    ...customer,
    number: customer.number || identity.number,
    address: identity.address || customer.address,
    place: keepsPlace ? old : { ...place, formerPoints },
  };
  const retyped = former.address && !left ? [{ ...spellingOf(identity), address: former.address }] : [];
  return { customer: withSpellings(fixed, retyped), left };
}

/** The customers whose places were put right on these days, which come oldest first. */
export async function fixesOfDays(days: AsyncIterable<Scenario> | Scenario[]): Promise<Customer[]> {
  const books = new Map<Scenario['region'], Book>();
  for await (const { region, tables } of days) {
    const book = books.get(region) ?? new Book();
    books.set(region, book);
    for (const row of tables.orders) {
      const fix = !isDemoOrder(row) && fixOf(book, row);
      if (fix) book.put(fix.customer);
    }
  }
  return [...books.values()].flatMap((book) => book.all());
}
