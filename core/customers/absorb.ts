// Customers from a list, a backup or earlier days into the book.
import isEqual from 'fast-deep-equal/es6/index.js';
import { metresBetween } from '../geo/distance.ts';
import type { Book } from './book.ts';
import { type Customer, spellingOf } from './customer.ts';
import { mergeCustomers } from './merge.ts';

/** Namesakes in the High Streets of two towns are farther apart than a point is ever corrected. */
const OTHER_TOWN_METRES = 20_000;

function isFarApart({ place }: Customer, other: Customer): boolean {
  return place !== null && other.place !== null && metresBetween(place.point, other.place.point) > OTHER_TOWN_METRES;
}

/** Only a sure match counts, since a wrong merge is hard to notice. */
function twinOf(book: Book, customer: Customer): { twin: Customer; isSameDoor: boolean } | null {
  const own = book.get(customer.id);
  if (own) return { twin: own, isSameDoor: own.address === customer.address };
  const found = book.find({ ...spellingOf(customer), point: customer.place?.point ?? null });
  if (!found.customer || found.by === 'respelling') return null;
  if (found.by !== 'number' && isFarApart(found.customer, customer)) return null;
  // Two flats of one house may be two addresses of one number.
  return found.site === 'respelt' ? null : { twin: found.customer, isSameDoor: found.site !== 'former' };
}

/** A list that has standing orders for a customer has all of them. Those that are unchanged stay as they are. */
function updated(twin: Customer, customer: Customer, isMetAgain: boolean): Customer {
  const merged = { ...mergeCustomers(customer, twin, true), id: twin.id };
  if (customer.standingOrders.length === 0) return merged;
  return {
    ...merged,
    standingOrders: isMetAgain ? mergeCustomers(twin, customer, true).standingOrders : customer.standingOrders,
  };
}

const contentOf = (customer: Customer): Customer => ({
  ...customer,
  standingOrders: customer.standingOrders.map((order) => ({ ...order, id: '' })),
});

/** `winner` says whose word counts for a customer that the book has. */
export function absorb(
  book: Book,
  incoming: Customer[],
  winner: 'book' | 'incoming',
): { added: Customer[]; changed: Customer[] } {
  const before = new Map<string, Customer | undefined>();
  for (const customer of incoming) {
    const { twin, isSameDoor = false } = twinOf(book, customer) ?? {};
    const isMetAgain = twin !== undefined && before.has(twin.id);
    if (!isMetAgain) before.set((twin ?? customer).id, twin);
    if (!twin) book.put(customer);
    else if (winner === 'incoming' && isSameDoor) book.put(updated(twin, customer, isMetAgain));
    else book.put(mergeCustomers(twin, customer, isSameDoor));
  }
  const [added, changed] = [[] as Customer[], [] as Customer[]];
  for (const [id, old] of before) {
    const now = book.get(id) as Customer;
    if (!old) added.push(now);
    else if (!isEqual(contentOf(old), contentOf(now))) changed.push(now);
  }
  return { added, changed };
}
